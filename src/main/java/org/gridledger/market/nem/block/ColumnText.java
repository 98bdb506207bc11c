package org.gridledger.market.nem.block;

import java.util.Arrays;

/**
 * A column as a block stores it: its values with a space between, and {@code value*N} for N in a row. An empty cell has no
 * value, and always has its count. A time or a line is written as its difference from the last one that was not empty.
 * The same rows give the same text, so a block's hash depends on no compressor.
 */
final class ColumnText {
    private ColumnText() {}

    static String write(long[] cells, int size, BlockColumn.Kind kind) {
        StringBuilder text = new StringBuilder();
        boolean differences = isOfDifferences(kind);
        long last = 0;
        for (int start = 0, end; start < size; start = end) {
            long cell = cells[start];
            boolean empty = cell == BlockColumn.NONE;
            long step = differences && !empty ? cell - last : 0;
            end = start + 1;
            while (end < size && cells[end] == cells[end - 1] + step) {
                end++;
            }
            text.append(start == 0 ? "" : " ");
            if (!empty) {
                if (kind == BlockColumn.Kind.NUMBER) {
                    FixedPoint.write(cell, text);
                } else {
                    text.append(differences ? step : cell);
                }
                last = cells[end - 1];
            }
            if (empty || end - start > 1) {
                text.append('*').append(end - start);
            }
        }
        return text.toString();
    }

    static long[] read(String text, int size, BlockColumn.Kind kind) {
        long[] cells = new long[size];
        boolean differences = isOfDifferences(kind);
        long last = 0;
        int filled = 0;
        for (int at = 0; at < text.length(); at++) {
            int start = at;
            int point = -1;
            long digits = 0;
            for (char next; at < text.length() && (next = text.charAt(at)) != ' ' && next != '*'; at++) {
                if (next == '.') {
                    point = at;
                } else if (next != '-') {
                    digits = 10 * digits + next - '0';
                }
            }
            if (kind == BlockColumn.Kind.NUMBER) {
                for (int places = point < 0 ? 0 : at - point - 1; places < FixedPoint.PLACES; places++) {
                    digits *= 10;
                }
            }
            long value = at == start ? BlockColumn.NONE : text.charAt(start) == '-' ? -digits : digits;
            int count = 1;
            if (at < text.length() && text.charAt(at) == '*') {
                for (count = 0, at++; at < text.length() && text.charAt(at) != ' '; at++) {
                    count = 10 * count + text.charAt(at) - '0';
                }
            }
            if (differences && value != BlockColumn.NONE) {
                for (int row = filled; row < filled + count; row++) {
                    last += value;
                    cells[row] = last;
                }
            } else {
                Arrays.fill(cells, filled, filled + count, value);
            }
            filled += count;
        }
        if (filled != size) {
            throw new IllegalStateException("a block of " + size + " rows has a column of " + filled);
        }
        return cells;
    }

    private static boolean isOfDifferences(BlockColumn.Kind kind) {
        return kind == BlockColumn.Kind.TIME || kind == BlockColumn.Kind.COUNT;
    }
}
