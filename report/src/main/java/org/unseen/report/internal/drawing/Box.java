package org.unseen.report.internal.drawing;

import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    public static Box of(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Position centre() {
        return new Position((left + right) / 2, (top + bottom) / 2);
    }

    public List<Position> corners() {
        return List.of(
                new Position(left, top),
                new Position(right, top),
                new Position(right, bottom),
                new Position(left, bottom));
    }
}
