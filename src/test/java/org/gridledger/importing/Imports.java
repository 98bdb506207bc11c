package org.gridledger.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.importing.Imports.eventsOf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.EncodedFact;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.log.EventLog;
import org.gridledger.memo.Memo;

/** Imports files for tests, keeping the facts in a list. Every value in the files made here is synthetic. */
public final class Imports implements Ledger {
    public final List<NewEvent> facts = new ArrayList<>();
    public final List<RawCommand> entries = new ArrayList<>();
    private final Set<Event> held = new HashSet<>();

    public Importer importer() {
        return new Importer(this, (given, options) -> {
            entries.addAll(given);
            return new RecordedLog(new CommitResult(given.size(), 0, size()), List.of());
        });
    }

    public FileResult add(String name, byte[] file, ImportOptions options) {
        return importer().importStream(name, new ByteArrayInputStream(file), options);
    }

    public FileResult add(String text) {
        return add("test.csv", utf8(text), ImportOptions.DEFAULT);
    }

    public List<Event> events() {
        return facts.stream().map(NewEvent::event).toList();
    }

    public static List<Event> eventsOf(String text) {
        return eventsOf(utf8(text));
    }

    public static List<Event> eventsOf(byte[] file) {
        Imports imports = new Imports();
        imports.add("test.csv", file, ImportOptions.DEFAULT);
        return imports.events();
    }

    /** A whole MMS file of one table, such as {@code DISPATCH,PRICE,5}. */
    public static String mms(String table, String columns, String... rows) {
        return "C,NEMP.WORLD,SYNTHETIC,AEMO,PUBLIC\nI," + table + "," + columns + "\n"
                + Arrays.stream(rows)
                        .map(row -> "D," + table + "," + row + "\n")
                        .collect(Collectors.joining())
                + "C,\"END OF REPORT\"," + (rows.length + 3) + "\n";
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2025, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] file) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(file);
        }
        return bytes.toByteArray();
    }

    @Override
    public CommitResult publish(Iterable<EncodedFact> given, boolean dryRun) {
        List<NewEvent> all = new ArrayList<>();
        given.forEach(encoded -> all.add(encoded.fact()));
        // A real ledger indexes each fact and a timeline describes it, so neither may fail.
        all.forEach(fact -> assertThat(fact.tags() + fact.event().describe()).isNotBlank());
        List<NewEvent> added =
                all.stream().filter(fact -> held.add(fact.event())).toList();
        facts.addAll(added);
        return new CommitResult(added.size(), (long) all.size() - added.size(), size());
    }

    @Override
    public long size() {
        return facts.size();
    }

    @Override
    public EventLog at(long position) {
        throw new UnsupportedOperationException("importing reads no events");
    }

    @Override
    public <T> T write(Function<PendingCommit, T> work) {
        throw new UnsupportedOperationException("importing only publishes");
    }

    @Override
    public Hash root(long position) {
        throw new UnsupportedOperationException("importing reads no hashes");
    }

    @Override
    public void close() {}

    /** What a table with these columns is read as, under a plain header. */
    public static List<String> tablesFitting(List<String> columns) {
        return FileFormats.readers(Optional.empty()).stream()
                .map(TableReader::shape)
                .filter(shape -> shape.fitsPlain(columns))
                .map(TableSignature::name)
                .toList();
    }

    @Override
    public Memo memo() {
        return new Memo(this::at);
    }
}
