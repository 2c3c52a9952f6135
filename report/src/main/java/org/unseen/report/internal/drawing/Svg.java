package org.unseen.report.internal.drawing;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import org.unseen.internal.Fields;
import org.unseen.report.internal.text.Words;

/** Writes a drawing as SVG. Text stays text, and every style is an attribute, so that editors keep both. */
public final class Svg implements Surface {
    private final StringBuilder markup = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        svg.open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("width", number(drawing.width() / Drawing.POINTS_PER_MILLIMETRE) + "mm")
                .set("height", number(drawing.height() / Drawing.POINTS_PER_MILLIMETRE) + "mm")
                .set("viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()))
                .set("role", "img")
                .set("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif")
                .set("stroke-linejoin", "round")
                .end(">\n<title>" + escape(Words.printable(drawing.title())) + "</title>");
        drawing.paintOn(svg);
        return svg.markup.append("</svg>\n").toString();
    }

    @Override
    public void line(List<Position> points, Pen pen) {
        open("path")
                .set("d", path(points))
                .set("fill", "none")
                .set("stroke", pen.colour().hex())
                .set("stroke-width", number(pen.width()));
        float[] dashes = pen.pattern();
        if (dashes.length > 0) {
            set("stroke-dasharray", number(dashes[0]) + " " + number(dashes[1]));
        }
        end("/>");
    }

    @Override
    public void area(List<List<Position>> polygons, Colour colour, double opacity) {
        StringBuilder outline = new StringBuilder();
        polygons.forEach(polygon -> outline.append(path(polygon)).append('Z'));
        open("path").set("d", outline.toString()).set("fill", colour.hex());
        if (opacity < 1) {
            set("fill-opacity", number(opacity));
        }
        end("/>");
    }

    @Override
    public void disc(Position centre, double radius, Colour colour) {
        open("circle")
                .set("cx", number(centre.x()))
                .set("cy", number(centre.y()))
                .set("r", number(radius))
                .set("fill", colour.hex())
                .end("/>");
    }

    @Override
    public void text(Lettering lettering) {
        Position baseline = lettering.baseline(0);
        String x = number(baseline.x());
        String y = number(baseline.y());
        open("text")
                .set("x", x)
                .set("y", y)
                .set("font-size", number(lettering.size()))
                .set("text-anchor", Fields.word(lettering.anchor()))
                .set("fill", lettering.colour().hex());
        if (lettering.isBold()) {
            set("font-weight", "bold");
        }
        if (lettering.isTurned()) {
            set("transform", "rotate(-90 " + x + " " + y + ")");
        }
        end(">" + escape(lettering.text()) + "</text>");
    }

    private Svg open(String element) {
        markup.append('<').append(element);
        return this;
    }

    private Svg set(String attribute, String value) {
        markup.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    private void end(String rest) {
        markup.append(rest).append('\n');
    }

    private static String path(List<Position> points) {
        StringBuilder path = new StringBuilder();
        for (Position point : points) {
            path.append(path.isEmpty() ? 'M' : 'L')
                    .append(number(point.x()))
                    .append(' ')
                    .append(number(point.y()));
        }
        return path.toString();
    }

    private static String number(double value) {
        long hundredths = Math.round(100 * value);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }
}
