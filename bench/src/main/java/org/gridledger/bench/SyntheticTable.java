package org.gridledger.bench;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Invented values in the layout of AEMO's monthly archives. A figure depends only on its interval and row, so the
 * right answer to any question can be worked out without the product.
 */
enum SyntheticTable {
    CONSTRAINTS(
            "CONSTRAINT,5",
            903,
            "CONSTRAINTID",
            "RHS,MARGINALVALUE,VIOLATIONDEGREE,LASTCHANGED,DUID,GENCONID_EFFECTIVEDATE,GENCONID_VERSIONNO,LHS"),
    PRICES(
            "PRICE,5",
            5,
            "REGIONID",
            "RRP,EEP,ROP,APCFLAG,MARKETSUSPENDEDFLAG,LASTCHANGED,"
                    + each(
                            "%1$sRRP,%1$sROP,%1$sAPCFLAG",
                            "RAISE6SEC RAISE60SEC RAISE5MIN RAISEREG LOWER6SEC LOWER60SEC LOWER5MIN LOWERREG")
                    + ",PRICE_STATUS," + each("PRE_AP_%s_PRICE", Names.CAPPED) + ","
                    + each("CUMUL_PRE_AP_%s_PRICE", Names.CAPPED) + ",OCD_STATUS,MII_STATUS,"
                    + each("%1$sRRP,%1$sROP,%1$sAPCFLAG", "RAISE1SEC LOWER1SEC") + ","
                    + each("%1$s_RAISE1_PRICE,%1$s_LOWER1_PRICE", "PRE_AP CUMUL_PRE_AP")),
    FLOWS(
            "INTERCONNECTORRES,3",
            6,
            "INTERCONNECTORID",
            "METEREDMWFLOW,MWFLOW,MWLOSSES,MARGINALVALUE,VIOLATIONDEGREE,LASTCHANGED,EXPORTLIMIT,IMPORTLIMIT,MARGINALLOSS,"
                    + "EXPORTGENCONID,IMPORTGENCONID,FCASEXPORTLIMIT,FCASIMPORTLIMIT");

    /** Figures are whole numbers of this part of a dollar or a megawatt, as AEMO gives five decimals. */
    static final int DECIMALS = 5;

    static final List<String> REGIONS = List.of("NSW1", "QLD1", "SA1", "TAS1", "VIC1");

    private static final long UNIT = 100_000;
    private static final int ONE_BINDS_IN = 45;
    private static final DateTimeFormatter AEMO_TIME =
            DateTimeFormatter.ofPattern("'\"'uuuu/MM/dd HH:mm:ss'\"'", Locale.ROOT);

    private static final class Names {
        static final String CAPPED = "ENERGY RAISE6 RAISE60 RAISE5MIN RAISEREG LOWER6 LOWER60 LOWER5MIN LOWERREG";
        static final List<String> LINKS =
                List.of("N-Q-MNSP1", "NSW1-QLD1", "T-V-MNSP1", "V-S-MNSP1", "V-SA", "VIC1-NSW1");
    }

    private final String label;
    private final int rowsAnInterval;
    private final String columns;

    SyntheticTable(String label, int rowsAnInterval, String key, String columns) {
        this.label = label;
        this.rowsAnInterval = rowsAnInterval;
        this.columns = "SETTLEMENTDATE,RUNNO," + key + ",DISPATCHINTERVAL,INTERVENTION," + columns;
    }

    List<String> columns() {
        return List.of(columns.split(","));
    }

    /** The row's marginal value, price or flow. */
    long figure(int interval, int row) {
        long random = random(interval, row, 0);
        return switch (this) {
            case CONSTRAINTS -> random(interval, row, 1) % ONE_BINDS_IN == 0 ? -1 - random % (300 * UNIT) : 0;
            case PRICES -> random % (330 * UNIT) - 30 * UNIT;
            case FLOWS -> random % (1200 * UNIT) - 600 * UNIT;
        };
    }

    /** How many figures an import should keep, and their sum. */
    String expected(IntervalDays days) {
        LongSummaryStatistics kept = IntStream.range(days.firstInterval(), days.firstInterval() + days.intervals())
                .boxed()
                .flatMapToLong(interval -> IntStream.range(0, rowsAnInterval).mapToLong(row -> figure(interval, row)))
                .filter(figure -> figure != 0 || this != CONSTRAINTS)
                .summaryStatistics();
        return kept.getCount() + " " + kept.getSum();
    }

    /** The file is on disk when this returns, so that writing it does not slow what is measured next. */
    void write(Path file, IntervalDays days) throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            StringBuilder text = new StringBuilder(
                    "C,SETP.WORLD,SYNTHETIC,NOT_AEMO,PUBLIC,2026/01/01,00:00:00,1,MONTHLY_ARCHIVE,1\r\n");
            text.append("I,DISPATCH,").append(label).append(',').append(columns).append("\r\n");
            for (int i = 0; i < days.intervals(); i++) {
                writeInterval(days.firstInterval() + i, text);
                out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
                text.setLength(0);
            }
            out.write(("C,\"END OF REPORT\"," + ((long) days.intervals() * rowsAnInterval + 3) + "\r\n")
                    .getBytes(StandardCharsets.ISO_8859_1));
            out.getFD().sync();
        }
    }

    private void writeInterval(int interval, StringBuilder text) {
        LocalDateTime end = IntervalDays.endOf(interval);
        String start = "D,DISPATCH," + label + "," + AEMO_TIME.format(end) + ",1,";
        String run = "," + dispatchIntervalOf(end) + ",0";
        String changed = "," + AEMO_TIME.format(end.minusSeconds(298));
        for (int row = 0; row < rowsAnInterval; row++) {
            text.append(start);
            switch (this) {
                case CONSTRAINTS ->
                    constraint(
                            interval,
                            row,
                            changed,
                            text.append("SYNTH>>NIL_LINE_").append(1000 + row).append(run));
                case PRICES ->
                    price(interval, row, changed, text.append(REGIONS.get(row)).append(run));
                case FLOWS ->
                    flow(
                            interval,
                            row,
                            changed,
                            text.append(Names.LINKS.get(row)).append(run));
            }
            text.append("\r\n");
        }
    }

    /** AEMO numbers the intervals of a trading day from the one that ends at 04:05. */
    static String dispatchIntervalOf(LocalDateTime end) {
        LocalDateTime sinceFour = end.minusHours(4).minusMinutes(5);
        long day = Long.parseLong(DateTimeFormatter.BASIC_ISO_DATE.format(sinceFour));
        return Long.toString(day * 1000 + sinceFour.toLocalTime().toSecondOfDay() / 300 + 1);
    }

    private void constraint(int interval, int row, String changed, StringBuilder text) {
        long rhs = random(interval, row, 2) % (2000 * UNIT);
        long marginalValue = figure(interval, row);
        cells(text, rhs, marginalValue, 0).append(changed).append(",,\"2014/08/21 00:00:00\",1");
        cells(text, marginalValue != 0 ? rhs : rhs - random(interval, row, 3) % (500 * UNIT));
    }

    private void price(int interval, int row, String changed, StringBuilder text) {
        long price = figure(interval, row);
        long[] fcas = IntStream.range(0, 10)
                .mapToLong(service -> random(interval, row, service + 1) % 1200 * (UNIT / 100))
                .toArray();
        cells(text, price, 0, price, 0, 0).append(changed);
        Arrays.stream(fcas, 0, 8).forEach(service -> cells(text, service, service, 0));
        cells(cells(text.append(",FIRM"), price), Arrays.copyOf(fcas, 8));
        cells(text, random(interval, row, 11) % (200_000 * UNIT));
        Arrays.stream(fcas, 0, 8).forEach(service -> cells(text, 97 * service));
        cells(
                text.append(",NOT_OCD,NOT_MII"),
                fcas[8],
                fcas[8],
                0,
                fcas[9],
                fcas[9],
                0,
                fcas[8],
                fcas[9],
                97 * fcas[8],
                97 * fcas[9]);
    }

    private void flow(int interval, int row, String changed, StringBuilder text) {
        long flow = figure(interval, row);
        long room = random(interval, row, 1) % (400 * UNIT);
        cells(text, flow + room / 20, flow, Math.abs(flow) / 17, 0, 0).append(changed);
        cells(text, flow + room, flow - room, UNIT + room / 4000).append(",SYNTH>>NIL_1,SYNTH^^NIL_2,2399,-2299");
    }

    private static StringBuilder cells(StringBuilder text, long... figures) {
        for (long figure : figures) {
            text.append(figure < 0 ? ",-" : ",").append(Math.abs(figure) / UNIT);
            long fraction = Math.abs(figure) % UNIT;
            text.append(fraction == 0 ? "" : ".");
            for (; fraction != 0; fraction = fraction * 10 % UNIT) {
                text.append((char) ('0' + fraction * 10 / UNIT));
            }
        }
        return text;
    }

    private static long random(int interval, int row, int draw) {
        return new SplittableRandom((long) interval << 20 | row << 5 | draw).nextLong() >>> 1;
    }

    private static String each(String form, String words) {
        return Arrays.stream(words.split(" ")).map(form::formatted).collect(Collectors.joining(","));
    }
}
