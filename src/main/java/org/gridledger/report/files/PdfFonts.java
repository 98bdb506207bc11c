package org.gridledger.report.files;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The bundled DejaVu Sans; and, only for characters that it lacks, any Chinese, Japanese or Korean font that is installed. */
final class PdfFonts {
    private record Face(String family, int weight, URL file, CmapLookup characters) {
        static Face of(String family, int weight, URL file) {
            try (TrueTypeFont font = read(file)) {
                return new Face(family, weight, file, font.getUnicodeCmapLookup());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        boolean has(int character) {
            return characters.getGlyphId(character) != 0;
        }
    }

    private static final List<String> USUAL_FILES = List.of(
            "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf",
            "/usr/share/fonts/google-droid-sans-fonts/DroidSansFallbackFull.ttf",
            "/usr/share/fonts/truetype/nanum/NanumGothic.ttf",
            "/System/Library/Fonts/Supplemental/Arial Unicode.ttf",
            "C:/Windows/Fonts/simhei.ttf",
            "C:/Windows/Fonts/malgun.ttf");
    private static final Face TEXT = bundled("text", 400, "DejaVuSansCondensed");
    private static final List<Face> BUNDLED =
            List.of(TEXT, bundled("text", 700, "DejaVuSansCondensed-Bold"), bundled("wide", 400, "DejaVuSans"));

    /** A face that is loaded only for a document that has all of some elements. */
    private record StyledFace(List<String> elements, String family, int weight, FontStyle style, String name) {}

    private static final List<StyledFace> STYLED = List.of(
            new StyledFace(List.of("<em>"), "text", 400, FontStyle.ITALIC, "DejaVuSansCondensed-Oblique"),
            new StyledFace(
                    List.of("<em>", "<strong>"), "text", 700, FontStyle.ITALIC, "DejaVuSansCondensed-BoldOblique"),
            new StyledFace(List.of("<code>"), "code", 400, FontStyle.NORMAL, "DejaVuSansMono"));

    /** Read only if some text needs them. */
    private static final class Installed {
        static final List<Face> FACES = IntStream.range(0, USUAL_FILES.size())
                .filter(i -> Files.isReadable(Path.of(USUAL_FILES.get(i))))
                .mapToObj(i -> {
                    try {
                        return Face.of(
                                "installed" + i,
                                400,
                                Path.of(USUAL_FILES.get(i)).toUri().toURL());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    static {
        // Otherwise PDFBox reads every font on the machine, and writes a cache in the user's home.
        TrueTypeFont standIn = read(TEXT.file());
        FontMappers.set(new FontMapper() {
            @Override
            public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(standIn, false);
            }

            @Override
            public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
                return new FontMapping<>(standIn, false);
            }

            @Override
            public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
                return new CIDFontMapping(null, standIn, false);
            }
        });
    }

    private PdfFonts() {}

    /** Every family, in the order that they are tried. */
    static String families() {
        return IntStream.range(0, USUAL_FILES.size())
                .mapToObj(i -> "installed" + i)
                .collect(Collectors.joining(", ", "text, wide, ", ""));
    }

    static void addTo(PdfRendererBuilder builder, PDDocument pdf, String text) throws IOException {
        List<Face> faces = new ArrayList<>(BUNDLED);
        if (!text.codePoints().allMatch(PdfFonts::isBundled)) {
            faces.addAll(Installed.FACES);
        }
        for (StyledFace face : STYLED) {
            if (face.elements().stream().allMatch(text::contains)) {
                builder.useFont(
                        new PDFontSupplier(PDType0Font.load(pdf, read(bundledFile(face.name())), true)),
                        face.family(),
                        face.weight(),
                        face.style(),
                        true);
            }
        }
        for (Face face : faces) {
            builder.useFont(
                    new PDFontSupplier(PDType0Font.load(pdf, read(face.file()), true)),
                    face.family(),
                    face.weight(),
                    FontStyle.NORMAL,
                    true);
        }
    }

    /** Loads a font with its ligatures off. The "fi" ligature would keep a search from finding "confirmed". */
    private static TrueTypeFont read(URL file) {
        try (InputStream in = file.openStream()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces each character that no font has with its code, such as [U+0E01], so that none is lost or shown as a box. */
    static String spelled(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (isBundled(character) || Installed.FACES.stream().anyMatch(face -> face.has(character))) {
                shown.appendCodePoint(character);
            } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", character));
            }
        });
        return shown.toString();
    }

    private static boolean isBundled(int character) {
        return character < 0x7f
                || BUNDLED.stream().anyMatch(face -> face.weight() == TEXT.weight() && face.has(character));
    }

    private static Face bundled(String family, int weight, String name) {
        return Face.of(family, weight, bundledFile(name));
    }

    private static URL bundledFile(String name) {
        return Objects.requireNonNull(
                PdfFonts.class.getResource("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf"), name);
    }
}
