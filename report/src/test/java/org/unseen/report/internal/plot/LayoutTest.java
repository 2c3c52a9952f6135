package org.unseen.report.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.report.internal.drawing.Drawing.POINTS_PER_MILLIMETRE;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Estimators;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.drawing.Drawing;
import org.unseen.report.internal.drawing.Lettering;
import org.unseen.report.internal.drawing.Typeface;
import org.unseen.report.internal.html.Report;

/** Sets the text of every kind of figure in our own font and in a much wider one, and looks for clipping and overlap. */
class LayoutTest {
    private static final String WIDE_FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    private static final List<TrueTypeFont> FONTS =
            List.of(font("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"), font(WIDE_FONT));

    private static final List<String> NAMES = List.of(
            "Forêt de Fontainebleau parcelle douze (lisière sud-ouest) relevé de printemps après la coupe rase",
            "東京湾の干潟と河口域の底生動物群集",
            "Широколиственный лес",
            "WWWWMMMMWWWW",
            "trtrtrtr rift (r=1)",
            "Δάσος",
            "مرج الزهور",
            "b");

    private static TrueTypeFont font(String resource) {
        try (InputStream in = LayoutTest.class.getResourceAsStream(resource)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    private static Map<String, Figure> figures(int samples, double scale, int groups) throws InputException {
        List<String> names = IntStream.range(0, samples)
                .mapToObj(i -> NAMES.get(i % NAMES.size()) + " " + i)
                .toList();
        Random random = new Random(samples);
        StringBuilder table = new StringBuilder("species," + String.join(",", names));
        for (int species = 1; species <= 40; species++) {
            double mean = 3 + scale / Math.pow(species, 4);
            table.append("\nsp").append(species).append(',');
            table.append(names.stream()
                    .map(name -> Long.toString((long) (mean * random.nextDouble())))
                    .collect(joining(",")));
        }
        Dataset data = SampleReader.create()
                .read(new ByteArrayInputStream(table.toString().getBytes(UTF_8)), "made-up");
        return figures(data, groups);
    }

    private static Map<String, Figure> figures(Dataset data, int groups) throws InputException {
        List<String> names = data.names();
        Map<String, String> groupsBySample = new LinkedHashMap<>();
        for (int i = 0; i < names.size() && groups > 0; i++) {
            groupsBySample.put(names.get(i), NAMES.get(i % groups));
        }
        Settings settings = new Settings(
                new Confidence(0.95, false), 1, Optional.of(10), Optional.empty(), Optional.empty(), Optional.of(1));
        Grouping grouping = new Grouping("habitat", groupsBySample);
        Optional<ComparisonDesign> design =
                ComparisonDesign.atCommonCoverage(data).map(common -> common.by(grouping));
        Report.Choices choices = new Report.Choices("made-up", List.of(), design, grouping, Optional.empty(), false);
        return Report.of(data, choices, Estimators.load(), settings, (task, done) -> {})
                .figures();
    }

    @ParameterizedTest
    @CsvSource({"1, 50, 0", "2, 50, 0", "3, 5e6, 0", "8, 500, 0", "8, 500, 2", "26, 5e4, 0", "26, 500, 8", "60, 50, 3"})
    void noTextIsClippedOrCollides(int samples, double scale, int groups) throws InputException, IOException {
        Map<String, Figure> figures = figures(samples, scale, groups);
        assertThat(figures).containsKeys("richness", "curves");
        if (samples > 1) {
            assertThat(figures).containsKeys("comparison", "coverage-curves", "similarity");
        }
        assertLegible(figures);
    }

    @Test
    void norWithFiguresInTheBillions() throws InputException, IOException {
        String counts = "frequency,reads,kmers\n1,4000000000,900000000\n2,900000000,300000000\n3,300000000,200000000\n";
        assertLegible(
                figures(SampleReader.create().read(new ByteArrayInputStream(counts.getBytes(UTF_8)), "made-up"), 0));
    }

    private static void assertLegible(Map<String, Figure> figures) throws IOException {
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            List<PageSetup> setups = new ArrayList<>(List.of(PageSetup.standard()));
            IntStream.of(70, 89, 120, 180, 300)
                    .forEach(width -> setups.add(PageSetup.standard().withWidth(width * POINTS_PER_MILLIMETRE)));
            for (PageSetup setup : setups) {
                Drawing drawing = figure.getValue().draw(setup);
                for (TrueTypeFont font : FONTS) {
                    assertThat(faults(drawing, font))
                            .as("%s, %.0f points wide, in %s", figure.getKey(), drawing.width(), font.getName())
                            .isEmpty();
                }
            }
        }
    }

    private static List<String> faults(Drawing drawing, TrueTypeFont font) throws IOException {
        Rectangle2D page = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        List<Lettering> texts = drawing.texts();
        assertThat(texts).isNotEmpty();
        List<Rectangle2D> boxes = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Lettering text : texts) {
            Rectangle2D box = box(text, font);
            if (!page.contains(box)) {
                faults.add("clipped: " + text.text());
            }
            IntStream.range(0, boxes.size())
                    .filter(other -> boxes.get(other).intersects(box))
                    .forEach(other -> faults.add(
                            text.text() + " touches " + texts.get(other).text()));
            boxes.add(box);
        }
        return faults;
    }

    /** A character that the font lacks comes from another, and is an em wide if it is Chinese or Japanese. */
    private static Rectangle2D box(Lettering text, TrueTypeFont font) throws IOException {
        double ems = 0;
        for (int character : text.text().codePoints().toArray()) {
            int glyph = font.getUnicodeCmapLookup().getGlyphId(character);
            ems += glyph == 0 ? 1 : (double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
        }
        double length = ems * text.size() * (text.isBold() ? 1.15 : 1);
        double before = text.anchor().share() * length;
        double x = text.at().x();
        double y = text.at().y();
        return text.isTurned()
                ? new Rectangle2D.Double(x - text.size() / 2, y + before - length, text.size(), length)
                : new Rectangle2D.Double(x - before, y - text.size() / 2, length, text.size());
    }

    @Test
    void aFontOfTheUsersAddsItsScriptsButNotThoseThatJoinTheirLetters(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("wide.ttf");
        try (InputStream in = LayoutTest.class.getResourceAsStream(WIDE_FONT)) {
            Files.copy(in, file);
        }
        String georgian = "ტყე";
        assertThat(Typeface.standard().canDraw(georgian)).isFalse();
        assertThat(Typeface.withFallback(file).canDraw(georgian)).isTrue();
        assertThat(Typeface.withFallback(file).canDraw("مرج")).isFalse();
    }
}
