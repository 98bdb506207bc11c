package org.gridledger.importing.incidentlog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;

/** Collects what a format reads from one file. */
public final class RecordingSink implements ImportSink {
    public final List<Event> events = new ArrayList<>();
    public final List<Map<String, Object>> commands = new ArrayList<>();
    public final List<Long> lines = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final Map<String, Long> counts = new HashMap<>();

    public static RecordingSink from(FileFormat format, byte[] text) throws IOException {
        return from(format, SourceFile.ofText("file", new ByteArrayInputStream(text)));
    }

    public static RecordingSink from(FileFormat format, SourceFile source) throws IOException {
        BadInput.unless(format.recognises(source), "file: not recognised");
        RecordingSink intake = new RecordingSink();
        format.read(source, intake);
        return intake;
    }

    @Override
    public void publish(Event event, long line, Map<String, Long> rowLines) {
        events.add(event);
        lines.add(line);
    }

    @Override
    public void enter(Map<String, Object> fields, long line) {
        commands.add(fields);
        lines.add(line);
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    @Override
    public void count(String what, long more) {
        counts.merge(what, more, Long::sum);
    }

    @Override
    public void defer(Iterable<Consumer<ImportSink>> batches) {
        batches.forEach(batch -> batch.accept(this));
    }
}
