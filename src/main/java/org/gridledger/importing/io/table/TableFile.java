package org.gridledger.importing.io.table;

import org.gridledger.importing.io.text.NumberAndDateFormat;

/** What the tables of one file share. */
final class TableFile {
    private final String place;
    private final char delimiter;
    private final NumberAndDateFormat conventions;
    private boolean whole;

    TableFile(String place, char delimiter) {
        this.place = place;
        this.delimiter = delimiter;
        this.conventions = new NumberAndDateFormat(delimiter);
    }

    String place() {
        return place;
    }

    char delimiter() {
        return delimiter;
    }

    NumberAndDateFormat conventions() {
        return conventions;
    }

    boolean isWhole() {
        return whole;
    }

    void markWhole() {
        whole = true;
    }
}
