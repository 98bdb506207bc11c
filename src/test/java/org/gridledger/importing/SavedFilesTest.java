package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.importing.Imports.eventsOf;
import static org.gridledger.importing.Imports.utf8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A table as people save it gives the clean file's events, or a message that names the ambiguity. */
class SavedFilesTest {
    private static final String COLUMNS = "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP";
    private static final String[] ROWS = {"2024/03/14 10:05:00,NSW1,0,1234.5", "2024/03/02 10:10:00,SA1,0,-7.125"};
    private static final String PLAIN = COLUMNS + "\n" + String.join("\n", ROWS) + "\n";
    private static final String MMS = Imports.mms("DISPATCH,PRICE,5", COLUMNS, ROWS);

    static Stream<Named<Function<String, byte[]>>> savings() {
        return Stream.of(
                text("as it is", file -> file),
                text("byte-order mark", file -> "\ufeff" + file),
                Named.of("UTF-16", file -> file.getBytes(StandardCharsets.UTF_16)),
                Named.of("UTF-16LE, no mark", file -> file.getBytes(StandardCharsets.UTF_16LE)),
                Named.of(
                        "Windows-1252",
                        file -> ("Prix d’été\n" + file.replace("SA1", "SA1\u00a0"))
                                .getBytes(Charset.forName("windows-1252"))),
                text("CR LF", file -> file.replace("\n", "\r\n")),
                text("CR", file -> file.replace("\n", "\r")),
                text("no last line end", String::strip),
                text("tabs", file -> file.replace(',', '\t')),
                text(
                        "semicolons and decimal commas",
                        file -> file.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2")),
                text("quoted thousands", file -> file.replace("1234.5", "\"1,234.50\"")),
                text("every cell quoted", file -> file.replace("\"", "").replaceAll("[^,\n]+", "\"$0\"")),
                text("spaces after commas", file -> file.replace(",", ", ")),
                text(
                        "header case and spaces",
                        file -> file.replace(COLUMNS, " Settlement Date,region_id,Intervention,rrp ")),
                text("empty rows", file -> file.replace("\n", "\n,,\n\n")),
                text("padding", file -> file.replace("\n", ",,,\n")),
                text("a title", file -> "Prices, March\n\n" + file),
                text("Excel's dates", file -> file.replaceAll("2024/03/0?(\\d+) (\\d+:\\d+):00", "$1/03/2024 $2")),
                text("UTC", file -> file.replaceAll("2024/03/(\\d+) 10(:\\d+:00)", "2024-03-$1T00$2Z")),
                text("joined to itself", file -> file + file));
    }

    private static Named<Function<String, byte[]>> text(String name, UnaryOperator<String> change) {
        return Named.of(name, file -> utf8(change.apply(file)));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void givesTheSameEventsWithNoWarning(Function<String, byte[]> saving) {
        for (String file : List.of(PLAIN, MMS)) {
            Imports imports = new Imports();

            assertThat(imports.add("test.csv", saving.apply(file), ImportOptions.DEFAULT)
                            .warnings())
                    .isEmpty();
            assertThat(imports.events()).hasSize(2).isEqualTo(eventsOf(MMS));
        }
    }

    @Test
    void monthFirstDatesAreRefused() {
        assertThatThrownBy(() -> eventsOf(PLAIN.replaceAll("2024/03/(\\d+)", "03/$1/2024")))
                .hasMessageContainingAll("test.csv:2", "month first");
        assertThatThrownBy(() -> eventsOf(PLAIN.replace("03/14", "03/01").replaceAll("2024/03/(\\d+)", "03/$1/2024")))
                .hasMessageContaining("look month first");
    }

    @Test
    void datesThatCouldBeEitherWayAreReadDayFirstWithAWarning() {
        Imports imports = new Imports();

        assertThat(imports.add(COLUMNS + "\n02/03/2024 10:10,SA1,0,-7.125\n").warnings())
                .singleElement()
                .asString()
                .contains("02/03/2024", "day first");
        assertThat(imports.events()).containsExactly(eventsOf(MMS).get(0));
    }

    @Test
    void aSeparatorThatCouldMarkDecimalsOrThousandsIsRefused() {
        String header = COLUMNS.replace(',', ';') + "\n2024/03/14 10:05:00;NSW1;0;";

        assertThatThrownBy(() -> eventsOf(header + "1,234\n"))
                .hasMessageContainingAll("test.csv:2: column RRP", "ambiguous");
        assertThatThrownBy(() -> eventsOf(header + "1.234\n2024/03/14 10:05:00;SA1;0;5,5\n"))
                .hasMessageContaining("ambiguous");
    }

    @Test
    void anUnquotedCommaIsRefusedAndNotReadAsAShorterNumber() {
        assertThatThrownBy(() -> eventsOf(PLAIN.replace("1234.5", "1,234.5")))
                .hasMessageContainingAll("test.csv:2", "5 cells");
    }

    @Test
    void aMissingOrRepeatedColumnIsNamed() {
        assertThatThrownBy(() -> eventsOf(PLAIN.replace("RRP", "PRICE"))).hasMessageContaining("lacks the column RRP");
        assertThatThrownBy(() -> eventsOf(MMS.replace("RRP", "PRICE")))
                .hasMessageContainingAll("test.csv:2", "lacks RRP");
        assertThatThrownBy(() -> eventsOf(COLUMNS + ",rrp\n" + ROWS[0] + ",1\n"))
                .hasMessageContaining("two columns named RRP");
    }

    @Test
    void aDownloadCutAnywhereIsRefusedOrWarnedOfAndNeverGivesAWrongPrice() {
        ImportOptions incomplete = new ImportOptions(false, true, List.of(), null, null);
        for (int length = MMS.indexOf('\n'); length < MMS.indexOf("REPORT"); length++) {
            String cut = MMS.substring(0, length);
            Imports imports = new Imports();

            assertThatThrownBy(() -> eventsOf(cut)).hasMessageContaining("cut short");
            assertThat(imports.add("test.csv", utf8(cut), incomplete).warnings())
                    .anyMatch(warning -> warning.contains("END OF REPORT"));
            assertThat(eventsOf(MMS)).containsAll(imports.events());
        }
    }
}
