package org.unseen.report.internal.drawing;

import java.util.HexFormat;

/** An sRGB colour, with channels from 0 to 255. */
public record Colour(int red, int green, int blue) {
    public static final Colour WHITE = of(0xffffff);
    public static final Colour INK = of(0x222222);
    public static final Colour GREY = of(0x6b6b6b);
    public static final Colour FAINT = of(0xe6e6e6);

    public static Colour of(int rgb) {
        return new Colour(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** The colour that lies a share of the way to another. */
    public Colour towards(Colour other, double share) {
        return new Colour(mix(red, other.red, share), mix(green, other.green, share), mix(blue, other.blue, share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }

    String hex() {
        return "#" + HexFormat.of().formatHex(new byte[] {(byte) red, (byte) green, (byte) blue});
    }
}
