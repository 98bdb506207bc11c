package org.gridledger.web.schema;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.apache.commons.io.IOUtils;
import org.gridledger.binding.Field;

/** What each field of the API means. Most names mean one thing everywhere, so they are described once, in one file. */
public final class FieldDescriptions {
    private static final String FILE = "/api/field-descriptions.properties";
    private static final Properties BY_KEY = new Properties();

    static {
        try {
            BY_KEY.load(new StringReader(IOUtils.resourceToString(FILE, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FieldDescriptions() {}

    /** The field's own {@link Doc}, or else the entry for it in this schema, or else that for its name. Empty if it has none. */
    public static String of(String schema, Field field) {
        return field.doc().isEmpty()
                ? BY_KEY.getProperty(schema + "." + field.name(), BY_KEY.getProperty(field.name(), ""))
                : field.doc();
    }
}
