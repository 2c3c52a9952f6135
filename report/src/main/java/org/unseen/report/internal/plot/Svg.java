package org.unseen.report.internal.plot;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import com.google.errorprone.annotations.FormatMethod;
import java.util.List;
import java.util.Locale;
import org.unseen.internal.Fields;
import org.unseen.report.internal.text.Words;

/** A drawing of lines, shapes and text. All text is escaped, and every style is an attribute, so editors keep it. */
final class Svg {
    static final String INK = "#222222";
    static final String GRID = "#e4e4e4";
    static final String SOLID = "none";
    static final String DASHED = "6 4";
    static final String DOTTED = "1.5 3";

    /** A generous width for a character of the 13-pixel font, for making room. */
    static final double CHARACTER_WIDTH = 7.6;

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    record Point(double x, double y) {}

    private final StringBuilder body = new StringBuilder();

    void line(double x1, double y1, double x2, double y2, String colour, double width, String dashes) {
        line(List.of(new Point(x1, y1), new Point(x2, y2)), colour, width, dashes);
    }

    void line(List<Point> points, String colour, double width, String dashes) {
        element(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-dasharray=\"%s\"/>",
                coordinates(points), colour, width, dashes);
    }

    void area(List<Point> outline, String colour, double opacity) {
        element("<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"%.2f\"/>", coordinates(outline), colour, opacity);
    }

    void circle(double x, double y, double radius, String fill, String outline) {
        element("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" stroke=\"%s\"/>", x, y, radius, fill, outline);
    }

    /** Text whose baseline is a little below y, so that it is centred on it. */
    void text(double x, double y, Anchor anchor, String text) {
        element(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
                x, y + 4.5, Fields.word(anchor), escape(text));
    }

    void heading(double x, double y, String text) {
        element("<text x=\"%.1f\" y=\"%.1f\" font-weight=\"bold\">%s</text>", x, y + 4.5, escape(text));
    }

    void uprightText(double x, double y, String text) {
        element(
                "<text transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"middle\">%s</text>",
                x, y, escape(text));
    }

    /** The whole document, with a title for those who cannot see it. */
    String finish(double width, double height, String title) {
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"%3$s\">\n<title>%4$s</title>\n"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"#ffffff\"/>\n%5$s</svg>\n",
                width,
                height,
                INK,
                escape(title),
                body);
    }

    @FormatMethod
    private void element(String template, Object... values) {
        body.append(String.format(Locale.ROOT, template, values)).append('\n');
    }

    private static String coordinates(List<Point> points) {
        return points.stream()
                .map(point -> Math.round(point.x * 10) / 10.0 + "," + Math.round(point.y * 10) / 10.0)
                .collect(joining(" "));
    }

    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(Words.printable(text));
    }
}
