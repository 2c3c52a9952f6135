package org.unseen.report.internal.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as one page of vector PDF, with its font embedded. The same drawing gives the same bytes. */
final class Pdf implements Surface {
    private static final int ROUND_JOIN = 1;

    private final PDPageContentStream page;
    private final PDFont font;
    private final Typeface typeface;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    private Pdf(PDPageContentStream page, PDFont font, Typeface typeface) {
        this.page = page;
        this.font = font;
        this.typeface = typeface;
    }

    static void write(Drawing drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            float height = (float) drawing.height();
            PDPage page = new PDPage(new PDRectangle((float) drawing.width(), height));
            document.addPage(page);
            document.getDocumentInformation().setTitle(drawing.title());
            document.setDocumentId(0L);
            PDFont font = PDType0Font.load(document, Typeface.builtInFont(), true);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(1, 0, 0, -1, 0, height));
                content.setLineJoinStyle(ROUND_JOIN);
                drawing.paintOn(new Pdf(content, font, drawing.typeface()));
            }
            // Object streams need PDF 1.5, which some publishers' tools do not read.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    @Override
    public void line(List<Position> points, Pen pen) {
        paintIn(pen.colour(), () -> {
            page.setLineWidth((float) pen.width());
            page.setLineDashPattern(pen.pattern(), 0);
            trace(Outlines.line(points));
            page.stroke();
        });
    }

    @Override
    public void area(List<List<Position>> polygons, Colour colour, double opacity) {
        fill(Outlines.area(polygons), colour, opacity);
    }

    @Override
    public void disc(Position centre, double radius, Colour colour) {
        fill(Outlines.disc(centre, radius), colour, 1);
    }

    /** The user's own font is drawn as shapes, since not every kind can be embedded. */
    @Override
    public void text(Lettering lettering) {
        if (!typeface.isBuiltIn(lettering.text())) {
            fill(typeface.outline(lettering), lettering.colour(), 1);
            return;
        }
        Position start = typeface.start(lettering);
        float x = (float) start.x();
        float y = (float) start.y();
        paintIn(lettering.colour(), () -> {
            if (lettering.isBold()) {
                page.setLineWidth((float) (Lettering.BOLD_STROKE * lettering.size()));
                page.setRenderingMode(RenderingMode.FILL_STROKE);
            }
            page.beginText();
            page.setFont(font, (float) lettering.size());
            page.setTextMatrix(lettering.isTurned() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
            page.showText(lettering.text());
            page.endText();
        });
    }

    private void fill(Shape shape, Colour colour, double opacity) {
        paintIn(colour, () -> {
            if (opacity < 1) {
                page.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, Pdf::translucent));
            }
            trace(shape);
            page.fill();
        });
    }

    private static PDExtendedGraphicsState translucent(double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant((float) opacity);
        return state;
    }

    private void trace(Shape shape) throws IOException {
        float[] at = new float[6];
        // PDF has no quadratic curves; chords within a hundredth of a point serve as well.
        for (PathIterator path = shape.getPathIterator(null, 0.01); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                default -> page.closePath();
            }
        }
    }

    private interface Painting {
        void paint() throws IOException;
    }

    private void paintIn(Colour colour, Painting painting) {
        float red = colour.red() / 255f;
        float green = colour.green() / 255f;
        float blue = colour.blue() / 255f;
        try {
            page.saveGraphicsState();
            page.setStrokingColor(red, green, blue);
            page.setNonStrokingColor(red, green, blue);
            painting.paint();
            page.restoreGraphicsState();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
