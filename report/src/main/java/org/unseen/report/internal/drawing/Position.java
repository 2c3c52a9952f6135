package org.unseen.report.internal.drawing;

/** A place on a drawing. */
public record Position(double x, double y) {
    public Position moved(double right, double down) {
        return new Position(x + right, y + down);
    }
}
