package org.gridledger.importing.io.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.parquet.column.values.bitpacking.BytePacker;
import org.apache.parquet.column.values.bitpacking.Packer;

/** Reads Parquet's runs of repeated and bit-packed integers into an array. The library's own decoder gives one at a time, which is several times slower. */
final class RunLengthDecoder {
    private static final int GROUP = 8;

    private final ByteBuffer in;
    private final int bitWidth;
    private final BytePacker packer;
    private final byte[] packed;
    private final int[] group = new int[GROUP];

    /** How many values of the present run are left, and the one that it repeats, if it is not packed. */
    private long left;

    private boolean isPacked;
    private int repeated;

    RunLengthDecoder(ByteBuffer in, int bitWidth) {
        this.in = in;
        this.bitWidth = bitWidth;
        this.packer = Packer.LITTLE_ENDIAN.newBytePacker(bitWidth);
        this.packed = new byte[bitWidth];
    }

    @SuppressWarnings("deprecation") // Its successor, for a ByteBuffer, cannot read a last group that is cut short.
    void read(int[] values, int count) {
        for (int filled = 0; filled < count; ) {
            while (left == 0) {
                startRun();
            }
            int taken;
            if (isPacked) {
                int used = (int) (-left & (GROUP - 1));
                if (used == 0) {
                    in.get(packed, 0, Math.min(bitWidth, Math.max(in.remaining(), 1)));
                    packer.unpack8Values(packed, 0, group, 0);
                }
                taken = Math.min(GROUP - used, count - filled);
                System.arraycopy(group, used, values, filled, taken);
            } else {
                taken = (int) Math.min(left, count - filled);
                Arrays.fill(values, filled, filled + taken, repeated);
            }
            filled += taken;
            left -= taken;
        }
    }

    /** A run starts with its length, seven bits to a byte. The lowest bit says that it is a count of packed groups. */
    private void startRun() {
        int header = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = in.get();
            header |= (next & 0x7f) << shift;
        }
        isPacked = (header & 1) == 1;
        left = (long) (header >>> 1) * (isPacked ? GROUP : 1);
        repeated = 0;
        for (int shift = 0; !isPacked && shift < bitWidth; shift += Byte.SIZE) {
            repeated |= (in.get() & 0xff) << shift;
        }
    }
}
