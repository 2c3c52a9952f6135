package org.unseen.report.internal.drawing;

import java.text.Normalizer;
import org.unseen.report.internal.text.Words;

/**
 * One line of text.
 *
 * @param at where its anchor lies, at half the height of a capital
 * @param isTurned whether it reads from the bottom up
 */
public record Lettering(
        String text, Position at, Anchor anchor, double size, Colour colour, boolean isBold, boolean isTurned) {
    private static final double HALF_CAPITAL = 0.35;

    /** Where the font has no bold face, a stroke this wide, in ems, around each letter stands for it. */
    static final double BOLD_STROKE = 0.045;

    /** Which part of the text lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** How much of a text's width comes before its position. */
        public double share() {
            return switch (this) {
                case START -> 0;
                case MIDDLE -> 0.5;
                case END -> 1;
            };
        }
    }

    public Lettering {
        text = Normalizer.normalize(Words.printable(text), Normalizer.Form.NFC);
    }

    public static Lettering of(String text, Position at, Anchor anchor, double size) {
        return new Lettering(text, at, anchor, size, Colour.INK, false, false);
    }

    public Lettering in(Colour other) {
        return new Lettering(text, at, anchor, size, other, isBold, isTurned);
    }

    public Lettering bold() {
        return new Lettering(text, at, anchor, size, colour, true, isTurned);
    }

    public Lettering turned() {
        return new Lettering(text, at, anchor, size, colour, isBold, true);
    }

    /** The point of the baseline that lies some way before the anchor. */
    Position baseline(double before) {
        return isTurned ? at.moved(HALF_CAPITAL * size, before) : at.moved(-before, HALF_CAPITAL * size);
    }
}
