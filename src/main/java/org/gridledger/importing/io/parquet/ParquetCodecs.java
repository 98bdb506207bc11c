package org.gridledger.importing.io.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Unpacks Parquet's pages in plain Java. The library's own codecs need Hadoop for gzip, and native code for the rest. */
final class ParquetCodecs implements CompressionCodecFactory {
    /** Writers aim for pages of 1 MB. */
    private static final int MAX_PAGE_BYTES = 32 << 20;

    private final Supplier<BadInput> unknownCodec;

    ParquetCodecs(Supplier<BadInput> unknownCodec) {
        this.unknownCodec = unknownCodec;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new PageDecompressor(
                switch (codec) {
                    case UNCOMPRESSED -> (packed, size) -> packed.readAllBytes();
                    case GZIP ->
                        (packed, size) -> {
                            try (InputStream gzip = new GZIPInputStream(packed)) {
                                return gzip.readNBytes(size);
                            }
                        };
                    case SNAPPY -> inOneBlock(new SnappyDecompressor());
                    case ZSTD -> inOneBlock(new ZstdDecompressor());
                    case LZ4_RAW -> inOneBlock(new Lz4Decompressor());
                    case LZ4 -> ParquetCodecs::olderLz4;
                    default -> throw unknownCodec.get();
                });
    }

    private static Codec inOneBlock(Decompressor decompressor) {
        return (packed, size) -> {
            byte[] input = packed.readAllBytes();
            byte[] page = new byte[size];
            int length = decompressor.decompress(input, 0, input.length, page, 0, size);
            return length == size ? page : Arrays.copyOf(page, length);
        };
    }

    /** Spark and older Arrow wrote this codec as Hadoop frames it, and fastparquet writes it as one bare block. */
    private static byte[] olderLz4(InputStream packed, int size) throws IOException {
        byte[] input = packed.readAllBytes();
        try {
            return hadoopLz4(input, size);
        } catch (RuntimeException notFramed) {
            return inOneBlock(new Lz4Decompressor()).unpack(new ByteArrayInputStream(input), size);
        }
    }

    /** Each frame gives its unpacked size, and then one or more blocks, each after its packed size. */
    private static byte[] hadoopLz4(byte[] input, int size) {
        ByteBuffer in = ByteBuffer.wrap(input);
        Decompressor lz4 = new Lz4Decompressor();
        byte[] page = new byte[size];
        for (int filled = 0; filled < size; ) {
            int frameEnd = filled + in.getInt();
            Objects.checkFromToIndex(filled + 1, frameEnd, size);
            while (filled < frameEnd) {
                int length = in.getInt();
                filled += lz4.decompress(input, in.position(), length, page, filled, frameEnd - filled);
                in.position(in.position() + length);
            }
        }
        return page;
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}

    private interface Codec {
        byte[] unpack(InputStream packed, int size) throws IOException;
    }

    private record PageDecompressor(Codec codec) implements BytesInputDecompressor {
        @Override
        public BytesInput decompress(BytesInput packed, int size) throws IOException {
            if (size > MAX_PAGE_BYTES) {
                throw new IOException("a Parquet page passes the limit of " + Text.megabytes(MAX_PAGE_BYTES));
            }
            byte[] page = size == 0 ? new byte[0] : codec.unpack(packed.toInputStream(), size);
            if (page.length != size) {
                throw new IOException("a Parquet page is not of its stated size");
            }
            return BytesInput.from(page);
        }

        @Override
        public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) throws IOException {
            page.put(decompress(BytesInput.from(packed.slice(packed.position(), packedSize)), size)
                    .toInputStream()
                    .readAllBytes());
        }

        @Override
        public void release() {}
    }
}
