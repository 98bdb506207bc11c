package org.gridledger.web.lookup;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Texts that are much alike. Each is deflated with the longest as its dictionary, so that it can be had alone. */
final class CompressedJsonArray {
    private static final ThreadLocal<Inflater> INFLATER = ThreadLocal.withInitial(() -> new Inflater(true));

    private final byte[] dictionary;
    private final byte[] packed;
    private final int[] offsets;
    private final int[] lengths;

    CompressedJsonArray(List<byte[]> texts) {
        dictionary = Collections.max(texts, Comparator.comparingInt(text -> text.length));
        offsets = new int[texts.size() + 1];
        lengths = texts.stream().mapToInt(text -> text.length).toArray();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] block = new byte[4096];
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            for (int i = 0; i < texts.size(); i++) {
                deflater.reset();
                deflater.setDictionary(dictionary);
                deflater.setInput(texts.get(i));
                deflater.finish();
                while (!deflater.finished()) {
                    all.write(block, 0, deflater.deflate(block));
                }
                offsets[i + 1] = all.size();
            }
        } finally {
            deflater.end();
        }
        packed = all.toByteArray();
    }

    boolean isEmpty(int index) {
        return lengths[index] == 0;
    }

    /** One text, after a prefix. */
    byte[] after(byte[] prefix, int index) {
        byte[] whole = Arrays.copyOf(prefix, prefix.length + lengths[index]);
        Inflater inflater = INFLATER.get();
        inflater.reset();
        inflater.setDictionary(dictionary);
        inflater.setInput(packed, offsets[index], offsets[index + 1] - offsets[index]);
        try {
            inflater.inflate(whole, prefix.length, lengths[index]);
        } catch (DataFormatException e) {
            throw new IllegalStateException("this class deflated it", e);
        }
        return whole;
    }

    long bytes() {
        return dictionary.length + packed.length + 2L * Integer.BYTES * lengths.length;
    }
}
