package org.gridledger.report.files;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.util.Matrix;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.Drawing.Group;
import org.gridledger.report.drawing.Drawing.Label;
import org.gridledger.report.drawing.Drawing.Patch;
import org.gridledger.report.drawing.Drawing.Shape;
import org.gridledger.report.drawing.Drawing.Strokes;
import org.gridledger.report.drawing.Drawing.Xy;
import org.gridledger.report.markup.MarkupEscaper;

/** A drawing for paper: vector shapes, under labels that are set like any other text, in any script. */
final class PdfDrawing {
    /** About 270 dots an inch, across A4. */
    private static final float PNG_SCALE = 2.5f;
    /** A figure cannot break, so a taller one is shrunk to fit a page. */
    static final double MAX_HEIGHT = 1000;

    /** The baseline's distance from the top of a double-height line, in font sizes. */
    private static final double BASELINE_EMS = 1.39;

    private PdfDrawing() {}

    static String html(Drawing drawing, double pointsPerPixel) {
        double scale = pointsPerPixel * Math.min(1, MAX_HEIGHT / drawing.height());
        String size = "width:" + points(drawing.width() * scale) + ";height:" + points(drawing.height() * scale);
        StringBuilder html =
                new StringBuilder("<div style=\"position:relative;white-space:nowrap;line-height:2;font-size:"
                        + points(Drawing.TEXT_SIZE * scale) + ";" + size + "\">");
        html.append("<img style=\"display:block;" + size + "\" alt=\"" + MarkupEscaper.escape(drawing.description())
                        + "\" src=\"data:application/pdf;base64,")
                .append(Base64.getEncoder().encodeToString(shapes(drawing)))
                .append("\"/>");
        flat(drawing.shapes()).forEach(shape -> {
            if (shape instanceof Label label) {
                html.append(label(label, drawing.width(), scale));
            }
        });
        return html + "</div>";
    }

    /** The same drawing as a picture, made without the machine's fonts. */
    static byte[] png(Drawing drawing) throws IOException {
        double height = Math.min(drawing.height(), MAX_HEIGHT);
        String page = "<style>@page { margin: 0; size: " + points(drawing.width()) + " "
                + points(height + 2 * Drawing.TEXT_SIZE) + "; } body { margin: 0; }</style>";
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(HtmlToPdf.print(page, html(drawing, 1), false));
                ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            BufferedImage sheet = new PDFRenderer(pdf).renderImage(0, PNG_SCALE);
            ImageIO.write(sheet.getSubimage(0, 0, sheet.getWidth(), (int) (height * PNG_SCALE)), "png", out);
        }
        return png.toByteArray();
    }

    /** A box that has the label's anchor at its left, its middle or its right. */
    private static String label(Label label, double width, double scale) {
        double either = Math.min(label.x(), width - label.x());
        String box = switch (label.anchor()) {
            case START -> "left:" + points(label.x() * scale);
            case MIDDLE ->
                "text-align:center;left:" + points((label.x() - either) * scale) + ";width:"
                        + points(2 * either * scale);
            case END -> "text-align:right;left:0;width:" + points(label.x() * scale);
        };
        return "<div style=\"position:absolute;top:" + points((label.y() - BASELINE_EMS * Drawing.TEXT_SIZE) * scale)
                + ";"
                + box + String.format(Locale.ROOT, ";color:#%06x", label.colour())
                + (label.bold() ? ";font-weight:bold" : "") + "\">" + MarkupEscaper.escape(label.text()) + "</div>";
    }

    private static byte[] shapes(Drawing drawing) {
        try (PDDocument pdf = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            pdf.addPage(page);
            try (PDPageContentStream pen = new PDPageContentStream(pdf, page)) {
                pen.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
                for (Shape shape : flat(drawing.shapes()).toList()) {
                    draw(pen, shape);
                }
            }
            pdf.setDocumentId(0L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void draw(PDPageContentStream pen, Shape shape) throws IOException {
        if (shape instanceof Patch patch) {
            pen.setNonStrokingColor(new Color(patch.colour()));
            trace(pen, patch.corners());
            pen.fill();
        } else if (shape instanceof Strokes strokes && !strokes.lines().isEmpty()) {
            float[] dashes = new float[strokes.dashes().size()];
            for (int i = 0; i < dashes.length; i++) {
                dashes[i] = strokes.dashes().get(i);
            }
            pen.setStrokingColor(new Color(strokes.colour()));
            pen.setLineWidth((float) strokes.width());
            pen.setLineDashPattern(dashes, 0);
            for (List<Xy> line : strokes.lines()) {
                trace(pen, line);
            }
            pen.stroke();
        }
    }

    private static void trace(PDPageContentStream pen, List<Xy> points) throws IOException {
        pen.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Xy point : points.subList(1, points.size())) {
            pen.lineTo((float) point.x(), (float) point.y());
        }
    }

    private static Stream<Shape> flat(List<Shape> shapes) {
        return shapes.stream().flatMap(shape -> shape instanceof Group group ? flat(group.shapes()) : Stream.of(shape));
    }

    private static String points(double points) {
        return String.format(Locale.ROOT, "%.2fpt", points);
    }
}
