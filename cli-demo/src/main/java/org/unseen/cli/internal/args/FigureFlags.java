package org.unseen.cli.internal.args;

import static org.unseen.report.internal.drawing.Drawing.POINTS_PER_INCH;
import static org.unseen.report.internal.drawing.Drawing.POINTS_PER_MILLIMETRE;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unseen.report.internal.drawing.ImageFormat;
import org.unseen.report.internal.plot.PageSetup;

/** The options for the figure that {@code --plot} draws. */
public final class FigureFlags {
    private static final int MIN_MILLIMETRES = 40;
    private static final int MIN_WIDTH_MILLIMETRES = 70;
    private static final int MAX_MILLIMETRES = 5000;

    /** In points. */
    public record Size(double width, OptionalDouble height) {}

    public static final Flag<Size> SIZE = Flag.of(
            "--size",
            "WxH",
            "Width, or width and height, as in 120, 120x80mm or 7x4in (default: a journal's column or page).",
            FigureFlags::parseSize,
            "a width, or a width and height, in mm, cm or in, such as 120x80mm; from " + MIN_WIDTH_MILLIMETRES + "x"
                    + MIN_MILLIMETRES + " to " + MAX_MILLIMETRES + " mm");
    public static final Flag<Long> DPI = Flag.whole(
            "--dpi", "N", 50, 2400, "Dots per inch of a PNG (default " + ImageFormat.DEFAULT_DOTS_PER_INCH + ").");
    public static final Flag<PageSetup.Letters> LETTERS = Flag.choice(
            "--letters", "CASE", PageSetup.Letters.values(), "Panel letters: lower (default), upper or none.");
    public static final Flag<Path> FONT = Flag.path(
            "--font", "FILE", "A font for PDF and PNG, for names that are not in Latin, Greek or Cyrillic letters.");

    public static final List<Flag<?>> ALL = List.of(SIZE, DPI, LETTERS, FONT);

    private FigureFlags() {}

    private static Optional<Size> parseSize(String text) {
        Matcher size = Pattern.compile("(\\d+(?:\\.\\d+)?)(?:[x×](\\d+(?:\\.\\d+)?))?(mm|cm|in|)")
                .matcher(text.toLowerCase(Locale.ROOT));
        if (!size.matches()) {
            return Optional.empty();
        }
        double points = switch (size.group(3)) {
            case "in" -> POINTS_PER_INCH;
            case "cm" -> 10 * POINTS_PER_MILLIMETRE;
            default -> POINTS_PER_MILLIMETRE;
        };
        double width = points * Double.parseDouble(size.group(1));
        OptionalDouble height = size.group(2) == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(points * Double.parseDouble(size.group(2)));
        return isWithin(width, MIN_WIDTH_MILLIMETRES) && isWithin(height.orElse(width), MIN_MILLIMETRES)
                ? Optional.of(new Size(width, height))
                : Optional.empty();
    }

    private static boolean isWithin(double points, int leastMillimetres) {
        long millimetres = Math.round(points / POINTS_PER_MILLIMETRE);
        return millimetres >= leastMillimetres && millimetres <= MAX_MILLIMETRES;
    }
}
