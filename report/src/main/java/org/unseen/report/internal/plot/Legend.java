package org.unseen.report.internal.plot;

import java.util.List;
import org.unseen.report.internal.text.Words;

/** Symbols with their meanings, flowing in rows under a plot. */
final class Legend {
    private static final double MARGIN = 14;
    private static final double SYMBOL_WIDTH = 24;
    private static final double ROW_HEIGHT = 20;
    private static final int MAX_LABEL = 48;

    private final Svg svg;
    private final double width;
    private double x = MARGIN;
    private double y;

    Legend(Svg svg, double top, double width) {
        this.svg = svg;
        this.width = width;
        this.y = top + ROW_HEIGHT / 2;
    }

    void line(String label, String colour, String dashes) {
        double left = next(label);
        svg.line(left, y, left + SYMBOL_WIDTH, y, colour, 2, dashes);
    }

    void series(String label, Style style) {
        double left = next(label);
        svg.line(left, y, left + SYMBOL_WIDTH, y, style.colour(), 2, Svg.SOLID);
        style.mark(svg, left + SYMBOL_WIDTH / 2, y, 4.5);
    }

    void dot(String label, String fill, String outline) {
        double left = next(label);
        svg.circle(left + SYMBOL_WIDTH / 2, y, 4, fill, outline);
    }

    void band(String label, String colour, double opacity) {
        double left = next(label);
        double right = left + SYMBOL_WIDTH;
        svg.area(
                List.of(
                        new Svg.Point(left, y - 6),
                        new Svg.Point(right, y - 6),
                        new Svg.Point(right, y + 6),
                        new Svg.Point(left, y + 6)),
                colour,
                opacity);
    }

    void newRow() {
        if (x > MARGIN) {
            x = MARGIN;
            y += ROW_HEIGHT;
        }
    }

    double bottom() {
        return y + ROW_HEIGHT;
    }

    /** Writes a label, and returns the left edge of the room for its symbol. */
    private double next(String label) {
        String text = Words.shorten(label, MAX_LABEL);
        double length = SYMBOL_WIDTH + 6 + text.length() * Svg.CHARACTER_WIDTH;
        if (x + length > width) {
            newRow();
        }
        double left = x;
        svg.text(left + SYMBOL_WIDTH + 6, y, Svg.Anchor.START, text);
        x += length + 10;
        return left;
    }
}
