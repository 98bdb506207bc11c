package org.gridledger.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.gridledger.app.cache.CacheUpdater;

/**
 * Run once by the launcher, in a folder of its cache. It exercises the usual verbs so that the JVM can archive their
 * classes, and unpacks SQLite's native library, which would otherwise be unpacked on every start.
 */
final class ClassCacheWarmup {
    private static final String SYNTHETIC_DISPATCH = """
        C,SETP.WORLD,SYNTHETIC
        I,DISPATCH,PRICE,5,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,RAISEREGRRP,APCFLAG,MII_STATUS
        D,DISPATCH,PRICE,5,"1998/01/01 00:05:00",NSW1,0,1.5,1,0,NOT_MII
        I,DISPATCH,CONSTRAINT,5,SETTLEMENTDATE,CONSTRAINTID,MARGINALVALUE,LASTCHANGED
        D,DISPATCH,CONSTRAINT,5,"1998/01/01 00:05:00",SYNTHETIC,-1.5,"1998/01/01 00:00:02"
        C,"END OF REPORT",6
        """;

    private ClassCacheWarmup() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        String library = org.sqlite.util.LibraryLoaderUtil.getNativeLibName();
        String resource = org.sqlite.util.LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library;
        try (InputStream packed =
                Objects.requireNonNull(ClassCacheWarmup.class.getResourceAsStream(resource), resource)) {
            Files.copy(packed, folder.resolve(library));
        }
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Map.of(), false);
        Path ledger = folder.resolve("warmup.db");
        String dispatch = Files.writeString(folder.resolve("warmup.csv"), SYNTHETIC_DISPATCH)
                .toString();
        String prices = Files.writeString(folder.resolve("prices.csv"), syntheticPrices())
                .toString();
        for (List<String> words : List.of(
                List.of("demo"),
                List.of("import", dispatch, prices),
                List.of("episodes"),
                List.of("interval", "1998-01-01 00:05"),
                List.of("interval", "2014-05-22T09:00"),
                List.of("--format", "json", "interval", "2014-05-22T09:00"),
                List.of("assess", "mt-piper-2014"),
                List.of("verify"))) {
            Main.run(
                    silent,
                    Stream.concat(Stream.of("--ledger", ledger.toString()), words.stream())
                            .toArray(String[]::new));
        }
        Files.deleteIfExists(ledger);
        PathUtils.deleteDirectory(folder.resolve("warmup.db-cache"));
        Files.delete(Path.of(dispatch));
        Files.delete(Path.of(prices));
    }

    /** Enough prices for a cache to be kept, with one spike. */
    private static String syntheticPrices() {
        StringBuilder csv = new StringBuilder("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n");
        LocalDateTime start = LocalDateTime.of(2022, 1, 1, 0, 0);
        for (int interval = 1; interval <= CacheUpdater.MIN_LEDGER_EVENTS; interval++) {
            csv.append("SA1,")
                    .append(start.plusMinutes(5L * interval))
                    .append(",1500.5,")
                    .append(interval == 500 ? "9000.5" : "50.5")
                    .append(",TRADE\n");
        }
        return csv.toString();
    }
}
