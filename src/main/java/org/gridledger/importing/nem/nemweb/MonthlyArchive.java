package org.gridledger.importing.nem.nemweb;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * AEMO's zip of a whole month, such as {@code MMSDM_2014_05.zip}. It holds every table in several forms, with scripts and documents, and unpacks to tens of gigabytes. So here, and only here, files are passed over by name.
 */
public final class MonthlyArchive {
    /** The tables that are read, by their names in AEMO's archives. */
    static final Set<String> TABLES = Stream.concat(
                    OptionalData.allTables(),
                    Stream.of(
                            "APEVENT",
                            "APEVENTREGION",
                            "DISPATCHCONSTRAINT",
                            "DISPATCHINTERCONNECTORRES",
                            "DISPATCHPRICE",
                            "DISPATCHREGIONSUM",
                            "DISPATCH_PRICE_REVISION",
                            "GENCONDATA",
                            "GENCONSET",
                            "GENCONSETINVOKE",
                            "MARKETNOTICEDATA",
                            "MARKET_PRICE_THRESHOLDS",
                            "MARKET_SUSPEND_REGIME_SUM",
                            "MARKET_SUSPEND_REGION_SUM",
                            "NEGATIVE_RESIDUE",
                            "NETWORK_OUTAGECONSTRAINTSET",
                            "NETWORK_OUTAGEDETAIL",
                            "SPDCONNECTIONPOINTCONSTRAINT",
                            "SPDINTERCONNECTORCONSTRAINT",
                            "SPDREGIONCONSTRAINT",
                            "TRADINGINTERCONNECT",
                            "TRADINGPRICE"))
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern INSIDE = Pattern.compile("(?i)(?:^|[/!])MMSDM_Historical_Data_\\w+/([^!]*)$");
    private static final Pattern TABLE_FILE =
            Pattern.compile("(?i)PUBLIC_(?:DVD_(\\w+)_|ARCHIVE#(\\w+)(?:#ALL)?#FILE\\d+#)\\d{12}\\.(?:zip|csv)");
    private static final String DATA_FOLDER = "DATA/";

    private MonthlyArchive() {}

    /** Whether a path in a zip is, in such an archive, outside the data folder or the file of a table that is not read. */
    public static boolean isUnneeded(String entry) {
        Matcher inside = INSIDE.matcher(entry);
        if (!inside.find()) {
            return false;
        }
        String path = inside.group(1).toUpperCase(Locale.ROOT);
        return !path.startsWith(DATA_FOLDER)
                || tableIn(path.substring(DATA_FOLDER.length()))
                        .filter(table -> !TABLES.contains(table))
                        .isPresent();
    }

    /** The table that a monthly file holds. They were renamed in August 2024, and since then a table can come in parts. */
    static Optional<String> tableIn(String fileName) {
        Matcher name = TABLE_FILE.matcher(fileName);
        return name.matches()
                ? Optional.of(
                        Objects.requireNonNullElse(name.group(1), name.group(2)).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }
}
