package org.unseen.report.internal.drawing;

import java.util.List;

/** What a file format must be able to paint. */
public interface Surface {
    void line(List<Position> points, Pen pen);

    /** Fills some polygons as one shape, so that no seam shows where they meet. */
    void area(List<List<Position>> polygons, Colour colour, double opacity);

    void disc(Position centre, double radius, Colour colour);

    void text(Lettering lettering);
}
