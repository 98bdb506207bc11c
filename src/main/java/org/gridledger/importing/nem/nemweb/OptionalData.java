package org.gridledger.importing.nem.nemweb;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.binding.ValueParser;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The kinds of data that are taken only when asked for. All but the registry are large. */
@SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
public enum OptionalData {
    OUTPUT(new Report("Dispatch_SCADA", 1, false, "DISPATCH_UNIT_SCADA")),
    TARGETS(new Report("Next_Day_Dispatch", 0, true, "DISPATCHLOAD")),
    /** The offers that dispatch used. */
    OFFERS(new Report("Bidmove_Complete", 0, true, "BIDDAYOFFER_D", "BIDPEROFFER_D")),
    /** Every offer of energy that was made, with its reason. */
    REBIDS(new Report(
            "Next_Day_Offer_Energy_SPARSE",
            0,
            true,
            "BIDDAYOFFER",
            "BIDOFFERPERIOD|BIDPEROFFER|BIDPEROFFER1|BIDPEROFFER2")),
    FORECASTS(
            new Report("P5_Reports", 1, false, "P5MIN_REGIONSOLUTION", "P5MIN_INTERCONNECTORSOLN"),
            new Report(
                    "PredispatchIS_Reports",
                    7,
                    false,
                    "PREDISPATCHPRICE",
                    "PREDISPATCHREGIONSUM",
                    "PREDISPATCHINTERCONNECTORRES")),
    PRICE_SETTERS,
    REGISTRY;

    static final List<String> REGISTRY_TABLES =
            List.of("DUDETAILSUMMARY", "DUDETAIL", "DUALLOC", "GENUNITS", "STATION");

    /**
     * One of NEMWEB's reports, and the monthly tables that hold the same rows.
     *
     * @param archivedDays how many days each file in its archive holds; 0 if that is a month, and so no smaller than the tables
     * @param byTradingDay whether a file is for a trading day, and not for a time
     * @param tables a bar separates the names that one has had
     */
    record Report(String folder, int archivedDays, boolean byTradingDay, List<String> tables) {
        Report(String folder, int archivedDays, boolean byTradingDay, String... tables) {
            this(folder, archivedDays, byTradingDay, List.of(tables));
        }

        /** Where a month's archive keeps the tables. Its DATA folder has only the last run of pre-dispatch for each half hour. */
        String monthlyFolder() {
            return tables.get(0).startsWith("PREDISPATCH") ? "PREDISP_ALL_DATA" : "DATA";
        }

        String live() {
            return "Reports/CURRENT/" + folder + "/";
        }

        String archive() {
            return "Reports/ARCHIVE/" + folder + "/";
        }
    }

    private final List<Report> reports;

    OptionalData(Report... reports) {
        this.reports = List.of(reports);
    }

    /** None for a kind that is only in the monthly archives. */
    List<Report> reports() {
        return reports;
    }

    public boolean isOnlyArchived() {
        return reports.isEmpty();
    }

    /** Reads the names that a user gave. {@code units} stands for output, targets and the registry. */
    public static Set<OptionalData> named(List<String> names) {
        Set<OptionalData> kinds = EnumSet.noneOf(OptionalData.class);
        for (String name : names) {
            if (Text.folded(name).equals("units")) {
                kinds.addAll(List.of(OUTPUT, TARGETS, REGISTRY));
            } else {
                kinds.add(Stream.of(values())
                        .filter(kind -> Text.folded(kind.name()).equals(Text.folded(name)))
                        .findFirst()
                        .orElseThrow(() -> new BadInput("--with: " + Text.quoted(name) + " is not one of units, "
                                + String.join(", ", ValueParser.choices(OptionalData.class)) + ".")));
            }
        }
        return kinds;
    }

    /** The monthly tables that hold any of these kinds. */
    static Stream<String> allTables() {
        return Stream.concat(
                REGISTRY_TABLES.stream(),
                Stream.of(values())
                        .flatMap(kind -> kind.reports.stream())
                        .flatMap(report -> report.tables.stream())
                        .flatMap(names -> Stream.of(names.split("\\|"))));
    }
}
