package org.gridledger.app.demo;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.nem.prices.HalfHourPrice;

/**
 * The invented detail of the synthetic week's Wednesday evening in Victoria, for {@code explain} to work on. Two coal units trip, a gas unit
 * rebids, and the limit on imports falls. Changing a figure would add rivals to an existing demo ledger.
 */
public final class SyntheticEvening {
    private static final OffsetDateTime DAY = SyntheticWeek.start().plusDays(2);
    private static final OffsetDateTime TRIP = DAY.withHour(16).withMinute(52);
    private static final OffsetDateTime REBID = DAY.withHour(16).withMinute(57);
    private static final OffsetDateTime FIRST_OFFER = DAY.minusHours(14);
    private static final List<DispatchInterval> INTERVALS =
            new IntervalRange(DAY.withHour(14), DAY.withHour(23)).intervals();

    /** The first interval of the spike. */
    public static final DispatchInterval SPIKE =
            DispatchInterval.ending(DAY.withHour(17).withMinute(5));

    private static final int IMPORT_LIMIT_MW = 900;
    private static final int LOWER_IMPORT_LIMIT_MW = 550;

    /** A unit's offer has three bands, and {@code rebidMw} replaces {@code mw} from its rebid. */
    private record Unit(
            String id,
            String station,
            String fuel,
            List<Integer> prices,
            List<Integer> mw,
            List<Integer> rebidMw,
            String reason) {
        boolean rebids() {
            return !reason.isEmpty();
        }

        List<Integer> mwIn(DispatchInterval interval) {
            return rebids() && interval.start().isAfter(REBID) ? rebidMw : mw;
        }
    }

    private static final List<Unit> UNITS = List.of(
            coal("EXCREEK1"),
            coal("EXCREEK2"),
            new Unit(
                    "SAMPLE1",
                    "Sample Valley",
                    "Brown coal",
                    List.of(5, 15, 410),
                    List.of(3600, 1000, 100),
                    List.of(),
                    ""),
            new Unit(
                    "DEMOGT1",
                    "Demo Point",
                    "Natural Gas (Pipeline)",
                    List.of(95, 1900, 3800),
                    List.of(450, 50, 0),
                    List.of(150, 50, 300),
                    "1655 Change in forecast prices (synthetic)"),
            new Unit(
                    "TRIALH1",
                    "Trial Falls",
                    "Hydro",
                    List.of(120, 4200, 4950),
                    List.of(300, 400, 600),
                    List.of(),
                    ""));

    private final StringBuilder csv = new StringBuilder("C,SYNTHETIC,every figure in this file is invented\n");
    private int rows = 1;
    private String table = "";

    private SyntheticEvening() {}

    private static Unit coal(String id) {
        return new Unit(
                id,
                "Example Creek",
                "Brown coal",
                List.of(5, 15, 25),
                List.of(350, 100, 0),
                List.of(0, 0, 0),
                "1652 Unit trip (synthetic)");
    }

    /** Several tables, in the layout of AEMO's reports. */
    static String report() {
        SyntheticEvening report = new SyntheticEvening();
        report.addRegistry();
        report.addDispatch();
        report.addOffers();
        report.addForecasts();
        return report.csv
                .append("C,\"END OF REPORT\"," + (report.rows + 1) + "\n")
                .toString();
    }

    private void addRegistry() {
        table(
                "PARTICIPANT_REGISTRATION,DUDETAILSUMMARY",
                "DUID,START_DATE,END_DATE,REGIONID,CONNECTIONPOINTID,STATIONID,DISPATCHTYPE,SCHEDULE_TYPE,TRANSMISSIONLOSSFACTOR,DISTRIBUTIONLOSSFACTOR");
        UNITS.forEach(unit -> row(
                unit.id,
                SyntheticWeek.start(),
                SyntheticWeek.start().plusWeeks(1),
                "VIC1",
                "V" + unit.id,
                unit.station,
                "GENERATOR",
                "SCHEDULED",
                1,
                1));
        table("PARTICIPANT_REGISTRATION,GENUNITS", "GENSETID,CO2E_ENERGY_SOURCE");
        UNITS.forEach(unit -> row(unit.id, unit.fuel));
    }

    private void addDispatch() {
        table("DISPATCH,PRICE", "SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,LASTCHANGED");
        INTERVALS.forEach(interval -> row(interval.end(), "VIC1", 0, price(interval), interval.start()));
        table(
                "DISPATCH,REGIONSUM",
                "SETTLEMENTDATE,REGIONID,INTERVENTION,TOTALDEMAND,AVAILABLEGENERATION,UIGF,LASTCHANGED");
        INTERVALS.forEach(interval ->
                row(interval.end(), "VIC1", 0, demandMw(interval), availableMw(interval), 0, interval.start()));
        table(
                "DISPATCH,INTERCONNECTORRES",
                "SETTLEMENTDATE,INTERCONNECTORID,INTERVENTION,MWFLOW,EXPORTLIMIT,IMPORTLIMIT,IMPORTGENCONID,LASTCHANGED");
        for (DispatchInterval interval : INTERVALS) {
            boolean lowered = !interval.isBefore(SPIKE);
            row(
                    interval.end(),
                    "VIC1-NSW1",
                    0,
                    price(interval) > SyntheticWeek.usualPrice(Region.VIC1, halfHourOf(interval))
                            ? -LOWER_IMPORT_LIMIT_MW
                            : -100,
                    1000,
                    lowered ? -LOWER_IMPORT_LIMIT_MW : -IMPORT_LIMIT_MW,
                    lowered ? "V>>SYNTHETIC_OUTAGE" : "V>>SYNTHETIC_NIL",
                    interval.start());
        }
        table("DISPATCH,UNIT_SCADA", "SETTLEMENTDATE,DUID,SCADAVALUE");
        INTERVALS.forEach(interval -> UNITS.forEach(unit -> row(interval.end(), unit.id, outputMw(unit, interval))));
    }

    /** Coal runs at all that it offered until it trips. The others hold their first band, so that only the trip is a fall. */
    private static int outputMw(Unit unit, DispatchInterval interval) {
        if (!unit.fuel.contains("coal")) {
            return Math.min(unit.mw.get(0), unit.rebids() ? unit.rebidMw.get(0) : Integer.MAX_VALUE);
        }
        return unit.rebids() && interval.start().isAfter(TRIP) ? 0 : sum(unit.mw);
    }

    private void addOffers() {
        table(
                "BID,BIDDAYOFFER_D",
                "SETTLEMENTDATE,DUID,BIDTYPE,OFFERDATE,PRICEBAND1,PRICEBAND2,PRICEBAND3,ENTRYTYPE,REBIDEXPLANATION");
        for (Unit unit : UNITS) {
            row(DAY, unit.id, "ENERGY", FIRST_OFFER, cells(unit.prices), "DAILY", "");
            if (unit.rebids()) {
                row(DAY, unit.id, "ENERGY", REBID, cells(unit.prices), "REBID", unit.reason);
            }
        }
        table(
                "BID,BIDPEROFFER_D",
                "INTERVAL_DATETIME,DUID,BIDTYPE,OFFERDATE,MAXAVAIL,BANDAVAIL1,BANDAVAIL2,BANDAVAIL3");
        INTERVALS.forEach(interval -> UNITS.forEach(unit -> row(
                interval.end(),
                unit.id,
                "ENERGY",
                unit.mwIn(interval).equals(unit.mw) ? FIRST_OFFER : REBID,
                sum(unit.mwIn(interval)),
                cells(unit.mwIn(interval)))));
    }

    /** A run foresees the spike only once the spike has begun, and puts demand a little low. */
    private void addForecasts() {
        table(
                "P5MIN,REGIONSOLUTION",
                "RUN_DATETIME,INTERVAL_DATETIME,REGIONID,RRP,TOTALDEMAND,AVAILABLEGENERATION,UIGF,LASTCHANGED");
        INTERVALS.forEach(interval -> row(
                interval.start(),
                interval.end(),
                "VIC1",
                forecast(interval, interval.plus(-1)),
                interval.plus(-1).start().plusSeconds(30)));
        table(
                "PREDISPATCH,REGION_SOLUTION",
                "PREDISPATCHSEQNO,DATETIME,REGIONID,RRP,TOTALDEMAND,AVAILABLEGENERATION,UIGF,LASTCHANGED");
        for (DispatchInterval interval : INTERVALS.stream()
                .filter(each -> each.endSecond() == HalfHourPrice.endOf(each))
                .toList()) {
            for (int hours : List.of(1, 4, 12)) {
                DispatchInterval label = interval.plus(-12L * hours);
                TradingDay day = TradingDay.of(label);
                row(
                        String.format(
                                Locale.ROOT,
                                "%s%02d",
                                DateTimeFormatter.BASIC_ISO_DATE.format(day.date()),
                                day.periodOf(label) / 6),
                        interval.end(),
                        "VIC1",
                        forecast(interval, label.plus(-5)),
                        label.end().minusMinutes(28));
            }
        }
    }

    private static String forecast(DispatchInterval interval, DispatchInterval madeIn) {
        return cells(List.of(
                madeIn.isBefore(SPIKE) ? SyntheticWeek.usualPrice(Region.VIC1, halfHourOf(interval)) : price(interval),
                demandMw(interval) - 60,
                availableMw(madeIn),
                0));
    }

    private static int halfHourOf(DispatchInterval interval) {
        return (int) Duration.between(SyntheticWeek.start(), interval.start()).toMinutes() / 30;
    }

    private static int price(DispatchInterval interval) {
        return SyntheticWeek.price(Region.VIC1, halfHourOf(interval));
    }

    private static int demandMw(DispatchInterval interval) {
        return SyntheticWeek.demandMw(Region.VIC1, halfHourOf(interval));
    }

    private static int availableMw(DispatchInterval interval) {
        return UNITS.stream().mapToInt(unit -> sum(unit.mwIn(interval))).sum();
    }

    private static int sum(List<Integer> mw) {
        return mw.stream().mapToInt(Integer::intValue).sum();
    }

    private static String cells(List<?> values) {
        return values.stream()
                .map(value ->
                        value instanceof OffsetDateTime time ? SyntheticWeek.STAMP.format(time) : value.toString())
                .collect(Collectors.joining(","));
    }

    private void table(String name, String columns) {
        table = name + ",1,";
        csv.append("I," + table + columns + "\n");
        rows++;
    }

    private void row(Object... values) {
        csv.append("D," + table + cells(List.of(values)) + "\n");
        rows++;
    }
}
