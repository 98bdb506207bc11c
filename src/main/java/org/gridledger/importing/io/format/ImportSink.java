package org.gridledger.importing.io.format;

import java.util.Map;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.TableRows;

/** Takes what is read from one file. Its name, hash and warnings are added to each event's origin later. */
public interface ImportSink {
    /** A fact that AEMO published. */
    default void publish(Event event, long line) {
        publish(event, line, Map.of());
    }

    /** A fact that may hold {@linkplain TableRows several rows}, with the line of each row by its name. */
    void publish(Event event, long line, Map<String, Long> rowLines);

    /** A command as it was typed: strings, or lists and maps of them, by field name. */
    void enter(Map<String, Object> fields, long line);

    /** Something doubtful about the file. Give no place: it is added. */
    void warn(String warning);

    /** Adds to a named count in the summary, such as {@code notices not understood}. */
    void count(String what, long more);

    /** Facts too many to hold, made a batch at a time while they are committed, perhaps more than once. */
    void defer(Iterable<Consumer<ImportSink>> batches);
}
