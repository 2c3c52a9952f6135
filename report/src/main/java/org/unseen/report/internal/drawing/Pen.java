package org.unseen.report.internal.drawing;

/** How a line is drawn. */
public record Pen(Colour colour, double width, Dashes dashes) {
    public enum Dashes {
        SOLID,
        DASHED,
        DOTTED
    }

    public static Pen solid(Colour colour, double width) {
        return new Pen(colour, width, Dashes.SOLID);
    }

    public Pen dashed() {
        return new Pen(colour, width, Dashes.DASHED);
    }

    public Pen dotted() {
        return new Pen(colour, width, Dashes.DOTTED);
    }

    /** The lengths of a dash and of a gap; empty for a solid line. */
    float[] pattern() {
        return switch (dashes) {
            case SOLID -> new float[0];
            case DASHED -> new float[] {3.5f, 2};
            case DOTTED -> new float[] {0.8f, 1.6f};
        };
    }
}
