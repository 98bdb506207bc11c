package org.gridledger.importing.incidentlog;

import java.io.IOException;
import java.util.regex.Pattern;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;

/** An incident log: commands as YAML, JSON or JSON Lines, or one to a row in a delimited file or a workbook. */
public final class IncidentLogFormat implements FileFormat {
    private static final RowFileReader COMMANDS = new RowFileReader("command");

    /** A field named command, wherever YAML or JSON could put one. A broken log still has it, and gets its errors. */
    private static final Pattern COMMAND_FIELD = Pattern.compile(
            "(?:^[ \\t-]{0,40}+(?:&\\w++ )?|[{,]\\s{0,40}+)[\"']?command[\"']?[ \\t]{0,40}+:",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    /** A list of maps, even if none of them names its command. */
    private static final Pattern TIMED_ITEM = Pattern.compile("^[-\\[{ ]++.{0,200}?\\bat\"?:", Pattern.MULTILINE);

    @Override
    public boolean recognises(SourceFile source) {
        return source.isWorkbook()
                || COMMANDS.layoutOf(source).isPresent()
                || COMMAND_FIELD.matcher(source.headText()).find()
                || TIMED_ITEM.matcher(source.headText()).find();
    }

    @Override
    public void read(SourceFile source, ImportSink intake) throws IOException {
        COMMANDS.read(source, intake::warn).forEach(command -> intake.enter(command.fields(), command.line()));
    }
}
