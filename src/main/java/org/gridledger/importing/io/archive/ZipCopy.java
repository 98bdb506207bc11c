package org.gridledger.importing.io.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.gridledger.importing.io.format.TempFiles;

/** A zip's own list of its files is at its end, and only that shows it is whole, so it is copied before it is read. */
final class ZipCopy {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int DIRECTORY_ENTRY = 0x504b0102;

    private ZipCopy() {}

    static SeekableByteChannel of(InputStream zip, UnpackLimit unpackLimit) throws IOException {
        byte[] block = zip.readNBytes(BLOCK_BYTES);
        if (block.length < BLOCK_BYTES) {
            return new SeekableInMemoryByteChannel(block);
        }
        SeekableByteChannel copy = TempFiles.file();
        try {
            long entries = 0;
            int lastFour = 0;
            for (int count = block.length; count > 0; count = zip.readNBytes(block, 0, BLOCK_BYTES)) {
                for (int i = 0; i < count; i++) {
                    lastFour = lastFour << Byte.SIZE | (block[i] & 0xff);
                    entries += lastFour == DIRECTORY_ENTRY ? 1 : 0;
                }
                unpackLimit.foresee(entries);
                TempFiles.write(ByteBuffer.wrap(block, 0, count), copy);
            }
            return copy;
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }
}
