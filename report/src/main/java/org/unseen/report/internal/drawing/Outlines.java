package org.unseen.report.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** The geometry that PDF and PNG are both painted from. */
final class Outlines {
    private Outlines() {}

    static Path2D line(List<Position> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }

    static Shape area(List<List<Position>> polygons) {
        Path2D path = new Path2D.Double();
        for (List<Position> polygon : polygons) {
            path.append(line(polygon), false);
            path.closePath();
        }
        return path;
    }

    static Shape disc(Position centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
}
