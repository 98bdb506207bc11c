package org.gridledger.commands;

import java.util.Map;
import org.gridledger.events.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A command as it was typed, before it is checked: one entry of an incident log, one {@code record}, one request.
 *
 * @param fields strings, or lists and maps of them, by name
 * @param origin its place in a file, if it came from one
 */
public record RawCommand(
        Map<String, Object> fields, @Nullable Origin origin) {}
