package org.unseen.report.internal.drawing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The glyphs of a TrueType or OpenType font, in ems. Reading them needs nothing of the system. */
final class FontFile {
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    FontFile(byte[] bytes) throws IOException {
        this.font = parse(bytes);
        this.glyphs = font.getUnicodeCmapLookup();
        this.metrics = font.getHorizontalMetrics();
        this.unitsPerEm = font.getUnitsPerEm();
    }

    /** Of a collection, the first font is taken. */
    static TrueTypeFont parse(byte[] bytes) throws IOException {
        String tag = new String(bytes, 0, Math.min(4, bytes.length), US_ASCII);
        if (tag.equals("ttcf")) {
            List<TrueTypeFont> fonts = new ArrayList<>();
            new TrueTypeCollection(new ByteArrayInputStream(bytes)).processAllFonts(fonts::add);
            return fonts.get(0);
        }
        TrueTypeFont font =
                (tag.equals("OTTO") ? new OTFParser() : new TTFParser()).parse(new RandomAccessReadBuffer(bytes));
        font.setEnableGsub(false);
        return font;
    }

    boolean has(int character) {
        return glyphs.getGlyphId(character) != 0;
    }

    double advance(int character) {
        return metrics.getAdvanceWidth(glyphs.getGlyphId(character)) / unitsPerEm;
    }

    /** With the origin on the baseline, and y running down. */
    synchronized Path2D outline(int character) {
        try {
            return new Path2D.Double(
                    path(glyphs.getGlyphId(character)),
                    AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm));
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private Path2D path(int glyph) throws IOException {
        if (font instanceof OpenTypeFont openType && openType.isPostScript()) {
            return openType.getCFF().getFont().getType2CharString(glyph).getPath();
        }
        GlyphData data = font.getGlyph().getGlyph(glyph);
        return data == null ? new Path2D.Double() : data.getPath();
    }
}
