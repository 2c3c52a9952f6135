package org.unseen.report.internal.drawing;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import com.google.common.io.Resources;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.text.Words;

/**
 * Measures and outlines text in Liberation Sans, whose letters are as wide as Helvetica's and Arial's, and which has the
 * Latin, Greek and Cyrillic alphabets. The user may add a font for other scripts.
 */
public final class Typeface {
    private static final String BUILT_IN_FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final Supplier<Typeface> STANDARD = Suppliers.memoize(Typeface::load);
    private static final int PLACEHOLDER = '□';

    /** Others are written from the right, or join and reorder their letters, and glyph after glyph would misspell them. */
    private static final Set<UnicodeScript> UNJOINED_SCRIPTS = Sets.immutableEnumSet(
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.ETHIOPIC,
            UnicodeScript.CANADIAN_ABORIGINAL,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL);

    // The viewer of an SVG picks the font. These leave room for DejaVu Sans, the widest in common use.
    private static final double STRETCH = 1.08;
    private static final double EMS_BETWEEN = 0.07;
    private static final double EMS_OF_UNKNOWN = 1.05;
    private static final double EMS_OF_EMOJI = 1.3;

    private final List<FontFile> fonts;

    private Typeface(List<FontFile> fonts) {
        this.fonts = fonts;
    }

    public static Typeface standard() {
        return STANDARD.get();
    }

    private static Typeface load() {
        try {
            return new Typeface(List.of(new FontFile(builtInBytes())));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private static byte[] builtInBytes() throws IOException {
        return Resources.toByteArray(Resources.getResource(Typeface.class, BUILT_IN_FILE));
    }

    /** A copy of its own for a PDF to embed, since embedding is not safe across threads. */
    static TrueTypeFont builtInFont() throws IOException {
        return FontFile.parse(builtInBytes());
    }

    /** With a font for the characters that the built-in one lacks. */
    public static Typeface withFallback(Path file) {
        if (!Files.isRegularFile(file)) {
            throw Failure.input("Cannot read the font " + file + ": there is no such file.");
        }
        try {
            return new Typeface(List.of(standard().fonts.get(0), new FontFile(Files.readAllBytes(file))));
        } catch (IOException | RuntimeException unreadable) {
            throw Failure.input("Cannot read " + file + " as a TrueType or OpenType font (.ttf, .otf or .ttc).");
        }
    }

    /** The width to leave for a text, so that it fits in whichever font it is shown. */
    public double room(String text, double size) {
        return size * text.codePoints().mapToDouble(this::room).sum();
    }

    private double room(int character) {
        FontFile builtIn = fonts.get(0);
        if (builtIn.has(character)) {
            return STRETCH * builtIn.advance(character) + EMS_BETWEEN;
        }
        return Character.isBmpCodePoint(character) ? EMS_OF_UNKNOWN : EMS_OF_EMOJI;
    }

    /** The text, with as much cut from its middle as it takes to fit. */
    public String shortened(String text, double size, double width) {
        int length = Math.min(text.codePointCount(0, text.length()), (int) (width / (EMS_BETWEEN * size)));
        while (length > 1 && room(Words.shorten(text, length), size) > width + 1e-6) {
            length--;
        }
        return Words.shorten(text, Math.max(1, length));
    }

    /** Whether every character has a glyph. In {@link #outline}, a box stands for each that has none. */
    public boolean canDraw(String text) {
        return text.codePoints().allMatch(character -> fontOf(character).isPresent());
    }

    boolean isBuiltIn(String text) {
        return canDraw(text) && text.codePoints().allMatch(fonts.get(0)::has);
    }

    private Optional<FontFile> fontOf(int character) {
        return UNJOINED_SCRIPTS.contains(UnicodeScript.of(character))
                ? fonts.stream().filter(font -> font.has(character)).findFirst()
                : Optional.empty();
    }

    private record Glyph(FontFile font, int character) {
        double advance() {
            return font.advance(character);
        }
    }

    private List<Glyph> glyphs(String text) {
        return text.codePoints()
                .mapToObj(character -> fontOf(character)
                        .map(font -> new Glyph(font, character))
                        .orElseGet(() -> new Glyph(fonts.get(0), PLACEHOLDER)))
                .toList();
    }

    /** Where the baseline of a text starts. */
    Position start(Lettering lettering) {
        double ems =
                glyphs(lettering.text()).stream().mapToDouble(Glyph::advance).sum();
        return lettering.baseline(lettering.anchor().share() * ems * lettering.size());
    }

    /** The shapes of a text's letters, in their place on the drawing. */
    Path2D outline(Lettering lettering) {
        Position start = start(lettering);
        AffineTransform place = AffineTransform.getTranslateInstance(start.x(), start.y());
        place.quadrantRotate(lettering.isTurned() ? -1 : 0);
        place.scale(lettering.size(), lettering.size());
        Path2D letters = new Path2D.Double();
        for (Glyph glyph : glyphs(lettering.text())) {
            letters.append(glyph.font.outline(glyph.character).getPathIterator(place), false);
            place.translate(glyph.advance(), 0);
        }
        return letters;
    }
}
