package org.gridledger.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Invented units in AEMO's layouts, over the days of {@link SpikyYears}. A quarter each are coal, gas, wind and batteries. A coal
 * unit trips every fifth day, and the batteries and farms fall about 130 times a day, as the real ones do.
 */
final class SyntheticUnits {
    static final int UNITS = 560;
    static final List<String> DISPATCH_COLUMNS =
            List.of(("SETTLEMENTDATE,RUNNO,DUID,TRADETYPE,DISPATCHINTERVAL,INTERVENTION,CONNECTIONPOINTID,"
                            + "DISPATCHMODE,AGCSTATUS,INITIALMW,TOTALCLEARED,RAMPDOWNRATE,RAMPUPRATE,LOWER5MIN,LOWER60SEC,LOWER6SEC,RAISE5MIN,RAISE60SEC,RAISE6SEC,"
                            + "DOWNEPF,UPEPF,MARGINAL5MINVALUE,MARGINAL60SECVALUE,MARGINAL6SECVALUE,MARGINALVALUE,VIOLATION5MINDEGREE,VIOLATION60SECDEGREE,"
                            + "VIOLATION6SECDEGREE,VIOLATIONDEGREE,LASTCHANGED,LOWERREG,RAISEREG,AVAILABILITY,RAISE6SECFLAGS,RAISE60SECFLAGS,RAISE5MINFLAGS,"
                            + "RAISEREGFLAGS,LOWER6SECFLAGS,LOWER60SECFLAGS,LOWER5MINFLAGS,LOWERREGFLAGS,RAISEREGAVAILABILITY,RAISEREGENABLEMENTMAX,"
                            + "RAISEREGENABLEMENTMIN,LOWERREGAVAILABILITY,LOWERREGENABLEMENTMAX,LOWERREGENABLEMENTMIN,RAISE6SECACTUALAVAILABILITY,"
                            + "RAISE60SECACTUALAVAILABILITY,RAISE5MINACTUALAVAILABILITY,RAISEREGACTUALAVAILABILITY,LOWER6SECACTUALAVAILABILITY,"
                            + "LOWER60SECACTUALAVAILABILITY,LOWER5MINACTUALAVAILABILITY,LOWERREGACTUALAVAILABILITY,SEMIDISPATCHCAP")
                    .split(","));

    private static final DateTimeFormatter AEMO_TIME =
            DateTimeFormatter.ofPattern("'\"'uuuu/MM/dd HH:mm:ss'\"'", Locale.ROOT);
    private static final List<String> FUELS =
            List.of("Black coal", "Natural Gas (Pipeline)", "Wind", "Battery Storage");
    private static final int DAYS_BETWEEN_TRIPS = 5;
    private static final int TRIP_INTERVAL = 100;

    /** One reading of a farm or a battery in this many is a fall. */
    private static final int ONE_FALLS_IN = 620;

    private SyntheticUnits() {}

    static String name(int unit) {
        return "SYN" + (1000 + unit);
    }

    static int trips(IntervalDays days) {
        return (days.count() + DAYS_BETWEEN_TRIPS - 1) / DAYS_BETWEEN_TRIPS;
    }

    /** In kilowatts. A gas unit is off, and a tripped coal unit comes back at midnight. */
    private static long output(int interval, int unit) {
        long random = new SplittableRandom((long) interval << 10 | unit).nextLong() >>> 1;
        int day = interval / IntervalDays.INTERVALS_A_DAY;
        boolean tripped = day % DAYS_BETWEEN_TRIPS == 0
                && unit == 4 * (day % (UNITS / 4))
                && interval % IntervalDays.INTERVALS_A_DAY >= TRIP_INTERVAL;
        return switch (unit % 4) {
            case 0 -> tripped ? 0 : 500_000 + random % 20_000;
            case 1 -> 0;
            default -> (random >> 32) % ONE_FALLS_IN == 0 ? 20_000 : 150_000 + random % 40_000;
        };
    }

    static void writeRegistry(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "I,PARTICIPANT_REGISTRATION,DUDETAILSUMMARY,5,DUID,START_DATE,DISPATCHTYPE,CONNECTIONPOINTID,REGIONID,STATIONID,TRANSMISSIONLOSSFACTOR,DISTRIBUTIONLOSSFACTOR,SECONDARY_TLF,SCHEDULE_TYPE\n");
            // AEMO's table has a row for each financial year, and so about as many as this.
            for (int row = 0; row < 24 * UNITS; row++) {
                int unit = row % UNITS;
                out.write("D,PARTICIPANT_REGISTRATION,DUDETAILSUMMARY,5," + name(unit) + "," + (1999 + row / UNITS)
                        + "/07/01 00:00:00,"
                        + (unit % 4 == 3 ? "BIDIRECTIONAL" : "GENERATOR") + ",CP" + unit + ","
                        + SyntheticTable.REGIONS.get(unit % 5) + ",STATION" + unit / 8
                        + ",0.95,1,0.97," + (unit % 4 == 2 ? "SEMI-SCHEDULED" : "SCHEDULED") + "\n");
            }
            out.write("I,PARTICIPANT_REGISTRATION,GENUNITS,2,GENSETID,CO2E_ENERGY_SOURCE\n");
            for (int unit = 0; unit < UNITS; unit++) {
                out.write("D,PARTICIPANT_REGISTRATION,GENUNITS,2," + name(unit) + "," + FUELS.get(unit % 4) + "\n");
            }
            out.write("C,\"END OF REPORT\"," + (25 * UNITS + 3) + "\n");
        }
    }

    /** DISPATCHLOAD; or, without targets, DISPATCH_UNIT_SCADA. */
    static void write(Path file, IntervalDays days, boolean targets) throws IOException {
        String label = targets ? "DISPATCH,UNIT_SOLUTION,2," : "DISPATCH,UNIT_SCADA,1,";
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
            out.write("C,SETP.WORLD,SYNTHETIC,NOT_AEMO,PUBLIC,2026/01/01,00:00:00,1,MONTHLY_ARCHIVE,1\r\n");
            out.write("I," + label + (targets ? String.join(",", DISPATCH_COLUMNS) : "SETTLEMENTDATE,DUID,SCADAVALUE")
                    + "\r\n");
            for (int interval = 0; interval < days.intervals(); interval++) {
                LocalDateTime end = SpikyYears.endOf(interval);
                String start = "D," + label + AEMO_TIME.format(end);
                String changed = AEMO_TIME.format(end.minusSeconds(298 - interval % 5));
                String number = SyntheticTable.dispatchIntervalOf(end);
                for (int unit = 0; unit < UNITS; unit++) {
                    out.write(
                            !targets
                                    ? start + "," + name(unit) + "," + megawatts(output(interval, unit)) + "\r\n"
                                    : start + ",1," + name(unit) + ",0," + number + ",0,CP" + unit + ",0,1,"
                                            + megawatts(output(interval, unit)) + ","
                                            + megawatts(output(interval + 1, unit)) + ",720,720,0,0,0,0,0,0,,,,,,,,,,,"
                                            + changed + ",0,0,"
                                            + (unit % 4 == 2 ? megawatts(output(interval + 1, unit)) : "600")
                                            + ",0,0,0,1,0,0,0,1,0,97.25,15,0,97.25,15,0,0,0,0,0,0,0,0,0\r\n");
                }
            }
            out.write("C,\"END OF REPORT\"," + ((long) days.intervals() * UNITS + 3) + "\r\n");
        }
    }

    /** How many readings the days have, and their sum in kilowatts. */
    static String expected(IntervalDays days) {
        long sum = 0;
        for (int interval = 0; interval < days.intervals(); interval++) {
            for (int unit = 0; unit < UNITS; unit++) {
                sum += output(interval, unit);
            }
        }
        return (long) days.intervals() * UNITS + " " + sum;
    }

    private static String megawatts(long kilowatts) {
        return kilowatts == 0
                ? "0"
                : BigDecimal.valueOf(kilowatts, 3).stripTrailingZeros().toPlainString();
    }
}
