package org.unseen.report.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.unseen.report.internal.drawing.Colour;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Position;

/** How a series is told from the others: by a colour that the colour-blind can tell, and by shape as well. */
record Style(Colour colour, Symbol symbol) {
    /** Six of Okabe and Ito's, then some of Tol's. */
    private static final List<Colour> COLOURS = IntStream.of(
                    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x882255, 0x999933, 0x332288,
                    0x888888)
            .mapToObj(Colour::of)
            .toList();

    static final Style FIRST = of(0);
    static final Style PLAIN = new Style(Colour.INK, Symbol.CIRCLE);

    /** Regular polygons of about equal area. */
    enum Symbol {
        CIRCLE(0, 0, 1),
        TRIANGLE(3, 0, 1.4),
        SQUARE(4, 45, 1.25),
        DIAMOND(4, 0, 1.25),
        INVERTED_TRIANGLE(3, 180, 1.4);

        private final int corners;
        private final double turn;
        private final double reach;

        Symbol(int corners, double degrees, double reach) {
            this.corners = corners;
            this.turn = Math.toRadians(degrees);
            this.reach = reach;
        }

        void fill(Drawing drawing, Position centre, double radius, Colour colour) {
            if (this == CIRCLE) {
                drawing.disc(centre, radius, colour);
                return;
            }
            drawing.polygon(
                    IntStream.range(0, corners)
                            .mapToDouble(corner -> turn + 2 * Math.PI * corner / corners)
                            .mapToObj(angle ->
                                    centre.moved(reach * radius * Math.sin(angle), -reach * radius * Math.cos(angle)))
                            .toList(),
                    colour);
        }
    }

    /** The first 55 all differ. */
    static Style of(int series) {
        return new Style(COLOURS.get(series % COLOURS.size()), Symbol.values()[series % Symbol.values().length]);
    }

    /** A thin white rim parts it from the lines beneath. */
    void mark(Drawing drawing, Position centre, double radius) {
        symbol.fill(drawing, centre, 1.2 * radius, Colour.WHITE);
        symbol.fill(drawing, centre, radius, colour);
    }

    void markHollow(Drawing drawing, Position centre, double radius) {
        symbol.fill(drawing, centre, radius, colour);
        symbol.fill(drawing, centre, 0.62 * radius, Colour.WHITE);
    }
}
