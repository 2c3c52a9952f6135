package org.unseen.report.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.text.Words;

/** Writes a drawing as PNG. Text is painted as shapes, so Java looks for no font and no display. */
final class Png implements Surface {
    private static final long MAX_PIXELS = 150_000_000;
    private static final double METRES_PER_INCH = 0.0254;

    private final Graphics2D graphics;
    private final Typeface typeface;

    private Png(Graphics2D graphics, Typeface typeface) {
        this.graphics = graphics;
        this.typeface = typeface;
    }

    static void write(Drawing drawing, int dotsPerInch, OutputStream out) throws IOException {
        double scale = dotsPerInch / Drawing.POINTS_PER_INCH;
        int width = (int) Math.round(scale * drawing.width());
        int height = (int) Math.round(scale * drawing.height());
        if ((long) width * height > MAX_PIXELS) {
            throw Failure.usage("A PNG can have " + Words.whole(MAX_PIXELS) + " pixels, and this one would have "
                    + Words.whole(width) + " by " + Words.whole(height) + ". Lower --dpi, or write PDF or SVG.");
        }
        System.setProperty("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(width / drawing.width(), height / drawing.height());
        drawing.paintOn(new Png(graphics, drawing.typeface()));
        graphics.dispose();
        encode(image, dotsPerInch, out);
    }

    /** The file records its resolution, which gives it its size in a manuscript. */
    private static void encode(BufferedImage image, int dotsPerInch, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String dotsPerMetre = Long.toString(Math.round(dotsPerInch / METRES_PER_INCH));
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(resolution);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    @Override
    public void line(List<Position> points, Pen pen) {
        stroke(Outlines.line(points), pen);
    }

    @Override
    public void area(List<List<Position>> polygons, Colour colour, double opacity) {
        fill(Outlines.area(polygons), colour, opacity);
    }

    @Override
    public void disc(Position centre, double radius, Colour colour) {
        fill(Outlines.disc(centre, radius), colour, 1);
    }

    @Override
    public void text(Lettering lettering) {
        Shape letters = typeface.outline(lettering);
        fill(letters, lettering.colour(), 1);
        if (lettering.isBold()) {
            stroke(letters, Pen.solid(lettering.colour(), Lettering.BOLD_STROKE * lettering.size()));
        }
    }

    private void stroke(Shape shape, Pen pen) {
        float[] dashes = pen.pattern();
        BasicStroke stroke = new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0);
        use(pen.colour(), 1);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    private void fill(Shape shape, Colour colour, double opacity) {
        use(colour, opacity);
        graphics.fill(shape);
    }

    private void use(Colour colour, double opacity) {
        graphics.setColor(new Color(colour.red(), colour.green(), colour.blue(), (int) Math.round(255 * opacity)));
    }
}
