package org.unseen.report.internal.plot;

import static org.unseen.report.internal.drawing.Drawing.POINTS_PER_MILLIMETRE;

import java.util.Locale;
import java.util.OptionalDouble;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Position;
import org.unseen.report.internal.drawing.Typeface;
import org.unseen.report.internal.text.Words;

/** How the user wants a figure. Lengths are in points, and the figure chooses those that are left empty. */
public record PageSetup(OptionalDouble width, OptionalDouble height, Letters letters, Typeface typeface) {
    /** The widths of a journal's column and page. */
    public static final double COLUMN = 89 * POINTS_PER_MILLIMETRE;

    public static final double PAGE = 180 * POINTS_PER_MILLIMETRE;

    static final double MARGIN = 4;
    static final double LEAST_TEXT = 6;
    static final double SMALL_TEXT = 7;
    static final double TEXT = 8;
    static final double HEADING_HEIGHT = 16;
    private static final double LETTER_SIZE = 10;

    /** What marks the panels of a figure that has several. */
    public enum Letters {
        LOWER,
        UPPER,
        NONE;

        /** After z come aa, ab and so on. */
        String of(int panel) {
            String lower = (panel < 26 ? "" : LOWER.of(panel / 26 - 1)) + (char) ('a' + panel % 26);
            return switch (this) {
                case LOWER -> lower;
                case UPPER -> lower.toUpperCase(Locale.ROOT);
                case NONE -> "";
            };
        }
    }

    public static PageSetup standard() {
        return new PageSetup(OptionalDouble.empty(), OptionalDouble.empty(), Letters.LOWER, Typeface.standard());
    }

    public PageSetup withWidth(double points) {
        return new PageSetup(OptionalDouble.of(points), height, letters, typeface);
    }

    /** The height that the user gave, if it is enough, or else the figure's own. */
    double height(double natural, double least) {
        if (height.orElse(least) < least) {
            throw Failure.usage("At this width the figure needs a height of at least "
                    + Words.whole(Math.ceil(least / POINTS_PER_MILLIMETRE))
                    + " mm. Give --size more, or a width alone.");
        }
        return height.orElse(Math.max(natural, least));
    }

    double room(String text, double size) {
        return typeface.room(text, size);
    }

    double room(Iterable<String> texts, double size) {
        double widest = 0;
        for (String text : texts) {
            widest = Math.max(widest, room(text, size));
        }
        return widest;
    }

    /** Text of at most some width: in smaller type if that is enough, and otherwise shortened too. */
    Lettering fitted(String text, Position at, Lettering.Anchor anchor, double size, double width) {
        double fitting = Math.max(LEAST_TEXT, Math.min(size, Math.floor(2 * width / room(text, 1)) / 2));
        return Lettering.of(typeface.shortened(text, fitting, width), at, anchor, fitting);
    }

    /** Writes a panel's heading between two edges, after its letter if it is one of several. */
    void heading(Drawing drawing, int panel, int panels, String heading, Position topLeft, double right) {
        String letter = panels > 1 ? letters.of(panel) : "";
        Position start = topLeft.moved(0, LETTER_SIZE / 2);
        drawing.text(
                Lettering.of(letter, start, Lettering.Anchor.START, LETTER_SIZE).bold());
        Position after = start.moved(letter.isEmpty() ? 0 : 1.1 * room(letter, LETTER_SIZE) + 5, 0.7);
        drawing.text(fitted(heading, after, Lettering.Anchor.START, TEXT, right - after.x()));
    }
}
