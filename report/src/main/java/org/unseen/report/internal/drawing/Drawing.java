package org.unseen.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A surface that remembers what was painted on it, to paint it again in any format. */
public final class Drawing implements Surface {
    public static final double POINTS_PER_INCH = 72;
    public static final double POINTS_PER_MILLIMETRE = POINTS_PER_INCH / 25.4;

    private final String title;
    private final double width;
    private final double height;
    private final Typeface typeface;
    private final List<Consumer<Surface>> steps = new ArrayList<>();
    private final List<Lettering> texts = new ArrayList<>();

    /** The title is for those who cannot see the drawing. */
    public Drawing(String title, double width, double height, Typeface typeface) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.typeface = typeface;
    }

    public String title() {
        return title;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public Typeface typeface() {
        return typeface;
    }

    public List<Lettering> texts() {
        return List.copyOf(texts);
    }

    @Override
    public void line(List<Position> points, Pen pen) {
        if (points.size() > 1) {
            steps.add(surface -> surface.line(points, pen));
        }
    }

    public void line(double fromX, double fromY, double toX, double toY, Pen pen) {
        line(List.of(new Position(fromX, fromY), new Position(toX, toY)), pen);
    }

    @Override
    public void area(List<List<Position>> polygons, Colour colour, double opacity) {
        steps.add(surface -> surface.area(polygons, colour, opacity));
    }

    public void polygon(List<Position> corners, Colour colour) {
        area(List.of(corners), colour, 1);
    }

    @Override
    public void disc(Position centre, double radius, Colour colour) {
        steps.add(surface -> surface.disc(centre, radius, colour));
    }

    @Override
    public void text(Lettering lettering) {
        if (!lettering.text().isBlank()) {
            texts.add(lettering);
        }
    }

    /** Paints a white ground, then the shapes in their order, then the text. */
    public void paintOn(Surface surface) {
        surface.area(List.of(Box.of(0, 0, width, height).corners()), Colour.WHITE, 1);
        steps.forEach(step -> step.accept(surface));
        texts.forEach(surface::text);
    }
}
