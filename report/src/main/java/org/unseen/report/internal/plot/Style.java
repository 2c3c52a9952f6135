package org.unseen.report.internal.plot;

import java.util.List;
import java.util.stream.IntStream;

/** How a series is told from the others: by one of Okabe and Ito's colour-blind safe colours, and by shape as well. */
record Style(int index) {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#777777");

    /** The number of series that can be told apart. */
    static final int DISTINCT = COLOURS.size();

    static final Style FIRST = new Style(0);

    String colour() {
        return COLOURS.get(index % DISTINCT);
    }

    /** A circle, triangle, square or diamond. */
    void mark(Svg svg, double x, double y, double radius) {
        int shape = index % 4;
        if (shape == 0) {
            svg.circle(x, y, radius, colour(), "#ffffff");
            return;
        }
        int corners = shape == 1 ? 3 : 4;
        double turn = shape == 2 ? Math.PI / 4 : 0;
        svg.area(
                IntStream.range(0, corners)
                        .mapToDouble(corner -> turn + 2 * Math.PI * corner / corners)
                        .mapToObj(angle ->
                                new Svg.Point(x + 1.3 * radius * Math.sin(angle), y - 1.3 * radius * Math.cos(angle)))
                        .toList(),
                colour(),
                1);
    }
}
