package org.unseen.report.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The kinds of file that a drawing can become. */
public enum ImageFormat {
    SVG,
    PDF,
    PNG;

    public static final int DEFAULT_DOTS_PER_INCH = 300;

    /** Only PNG has a resolution. */
    public void write(Drawing drawing, int dotsPerInch, OutputStream out) throws IOException {
        switch (this) {
            case SVG -> out.write(Svg.of(drawing).getBytes(UTF_8));
            case PDF -> Pdf.write(drawing, out);
            case PNG -> Png.write(drawing, dotsPerInch, out);
        }
    }

    /** The texts in which a box would stand for some character. An SVG leaves all text to its viewer's fonts. */
    public List<String> undrawable(Drawing drawing) {
        return drawing.texts().stream()
                .map(Lettering::text)
                .filter(text -> this != SVG && !drawing.typeface().canDraw(text))
                .distinct()
                .toList();
    }
}
