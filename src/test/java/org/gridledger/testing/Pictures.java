package org.gridledger.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Synthetic pictures. */
public final class Pictures {
    private Pictures() {}

    /** Bands of colour, in the format that the file's extension names. */
    public static Path write(Path file, int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, width)
                .forEach(x ->
                        IntStream.range(0, Math.min(height, 200)).forEach(y -> image.setRGB(x, y, 0x204080 + x % 128)));
        ImageIO.write(image, file.toString().replaceFirst(".*\\.", ""), file.toFile());
        return file;
    }
}
