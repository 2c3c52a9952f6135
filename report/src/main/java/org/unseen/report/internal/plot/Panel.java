package org.unseen.report.internal.plot;

import java.util.List;
import org.unseen.report.internal.text.Words;

/** One pair of axes, whose top left corner is at a given place in a drawing. */
record Panel(double left, double top, Axis horizontal, Axis vertical) {
    static final double WIDTH = 440;
    static final double HEIGHT = 330;

    private static final double LEFT_MARGIN = 72;
    private static final double RIGHT_MARGIN = 22;
    private static final double TOP_MARGIN = 34;
    private static final double BOTTOM_MARGIN = 50;

    Svg.Point at(double x, double y) {
        return new Svg.Point(
                left + LEFT_MARGIN + horizontal.share(x) * (WIDTH - LEFT_MARGIN - RIGHT_MARGIN),
                top + HEIGHT - BOTTOM_MARGIN - vertical.share(y) * (HEIGHT - TOP_MARGIN - BOTTOM_MARGIN));
    }

    void drawAxes(Svg svg, String heading, String horizontalLabel, String verticalLabel) {
        Svg.Point origin = at(horizontal.min(), vertical.min());
        Svg.Point corner = at(horizontal.max(), vertical.max());
        for (double tick : vertical.ticks()) {
            double y = at(0, tick).y();
            svg.line(origin.x(), y, corner.x(), y, Svg.GRID, 1, Svg.SOLID);
            svg.text(origin.x() - 7, y, Svg.Anchor.END, vertical.label(tick));
        }
        for (double tick : horizontal.ticks()) {
            double x = at(tick, 0).x();
            svg.line(x, origin.y(), x, origin.y() + 4, Svg.INK, 1, Svg.SOLID);
            svg.text(x, origin.y() + 15, Svg.Anchor.MIDDLE, horizontal.label(tick));
        }
        svg.line(
                List.of(new Svg.Point(origin.x(), corner.y()), origin, new Svg.Point(corner.x(), origin.y())),
                Svg.INK,
                1,
                Svg.SOLID);
        svg.heading(origin.x(), top + 15, Words.shorten(heading, 44));
        svg.text((origin.x() + corner.x()) / 2, origin.y() + 36, Svg.Anchor.MIDDLE, horizontalLabel);
        svg.uprightText(left + 16, (origin.y() + corner.y()) / 2, verticalLabel);
    }
}
