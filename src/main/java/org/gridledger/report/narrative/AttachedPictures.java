package org.gridledger.report.narrative;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.gridledger.document.Block;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.incident.attachments.AttachmentContentQuery;
import org.gridledger.projections.incident.log.EventView;
import org.gridledger.projections.incident.narrative.NamedEntryQuery;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** The pictures that a narrative shows. They come from the ledger alone, and are limited because a report holds them all in memory. */
final class AttachedPictures {
    private static final int MAX_PICTURES = 50;
    private static final int MAX_TOTAL_BYTES = 24 << 20;
    private static final long MAX_PIXELS = 16_000_000;

    /** Every pixel is decoded to check the file, but few need be kept. */
    private static final int SAMPLING = 16;

    private final QueryRunner asker;
    private int pictures;
    private long totalBytes;

    AttachedPictures(QueryRunner asker) {
        this.asker = asker;
    }

    /** The entry of the standing document with an id or a position. */
    Optional<EventView> find(String reference) {
        return Optional.ofNullable(asker.ask(new NamedEntryQuery(reference)).standing())
                .filter(entry -> entry.data() instanceof AttachmentEvent.DocumentAttached);
    }

    /** Refuses a document that is not a whole PNG or JPEG, or that passes a limit. */
    Block.Picture read(EventView entry, String caption) {
        totalBytes += ((AttachmentEvent.DocumentAttached) entry.data()).sizeBytes();
        BadInput.unless(
                ++pictures <= MAX_PICTURES && totalBytes <= MAX_TOTAL_BYTES,
                "a narrative can show " + MAX_PICTURES + " pictures, of " + Text.megabytes(MAX_TOTAL_BYTES)
                        + " in all. Show fewer, or attach smaller copies.");
        byte[] bytes = asker.ask(new AttachmentContentQuery(entry.position())).bytes();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in);
                return checked(reader, caption, bytes);
            } finally {
                reader.dispose();
            }
        } catch (BadInput refused) {
            throw refused;
        } catch (IOException | RuntimeException e) {
            throw notAPicture();
        }
    }

    private static Block.Picture checked(ImageReader reader, String caption, byte[] bytes) throws IOException {
        String mediaType = reader.getOriginatingProvider().getMIMETypes()[0];
        if (!Set.of("image/png", "image/jpeg").contains(mediaType)) {
            throw notAPicture();
        }
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        BadInput.unless(
                (long) width * height <= MAX_PIXELS,
                "it has more than " + Text.count(MAX_PIXELS, "pixel") + ". Attach a smaller copy.");
        ImageReadParam sparsely = reader.getDefaultReadParam();
        sparsely.setSourceSubsampling(SAMPLING, SAMPLING, 0, 0);
        reader.read(0, sparsely);
        return new Block.Picture(caption, mediaType, bytes, width, height);
    }

    private static BadInput notAPicture() {
        return new BadInput(
                "it is not a PNG or JPEG that can be read. Attach a copy that is one, or cite the document in square brackets.");
    }
}
