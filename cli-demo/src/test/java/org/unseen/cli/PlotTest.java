package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unseen.cli.OutputTest.AWKWARD_NAMES;
import static org.unseen.cli.OutputTest.HOSTILE;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.cli.internal.Main;
import org.unseen.report.internal.text.Words;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
    private static final String WOODS = "DATA/two-woods.csv";

    @TempDir
    Path folder;

    private static Document parse(Path svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
    }

    private static Stream<Element> elements(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }

    private static List<double[]> vertices(Element path) {
        return Pattern.compile("[ML](\\S+) ([\\d.]+)")
                .matcher(path.getAttribute("d"))
                .results()
                .map(match -> new double[] {Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))})
                .toList();
    }

    /** Reads the figure as a reader would: by the grid lines at 0 and at the highest label. */
    private static double valueAt(Document svg, double y) {
        List<Double> grid = elements(svg, "path")
                .filter(path -> path.getAttribute("stroke").equals("#e6e6e6"))
                .map(path -> vertices(path).get(0)[1])
                .toList();
        List<String> labels = elements(svg, "text").map(Element::getTextContent).toList();
        int last = grid.size() - 1;
        return Double.parseDouble(labels.get(last)) * (grid.get(0) - y) / (grid.get(0) - grid.get(last));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--x-axis coverage --coverage 0.9,0.97",
                "--x-axis coverage",
                "--at 30,150",
                "--x-axis log-effort"
            })
    void everyIntervalOfTheTableIsACrossSectionOfItsBand(String options) throws Exception {
        Path plot = folder.resolve("curves.svg");
        List<Map<String, String>> rows = Run.of("curve " + WOODS + " -f csv --plot PATH " + options, "", plot)
                .rows();
        Document svg = parse(plot);
        List<Element> bands = elements(svg, "path")
                .filter(path -> path.hasAttribute("fill-opacity"))
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(4);
        for (Map<String, String> row : rows) {
            List<double[]> band = vertices(bands.get(row.get("sample").equals("north") ? 0 : 1));
            // A band runs back along its lower edge, then out along its upper one.
            assertThat(IntStream.range(0, band.size() / 2)).as(row.toString()).anySatisfy(i -> {
                double[] lower = band.get(i);
                double[] upper = band.get(band.size() - 1 - i);
                assertThat(lower[0]).isEqualTo(upper[0]);
                assertThat(valueAt(svg, lower[1])).isCloseTo(Double.parseDouble(row.get("lower")), within(0.01));
                assertThat(valueAt(svg, upper[1])).isCloseTo(Double.parseDouble(row.get("upper")), within(0.01));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--coverage 0.97 --at 40,inf"})
    void drawingChangesNothingInTheTable(String options) {
        String command = "curve " + WOODS + " -q 0,1 -f csv " + options;
        assertThat(Run.of(command + " --plot PATH", "", folder.resolve("curves.svg"))
                        .rows())
                .isEqualTo(Run.of(command).rows());
    }

    @Test
    void aRowSaysWhichPartOfTheCurveItIsAndWhatCoverageWasAsked() {
        Run run = Run.of("curve DATA/birds.csv --units 50 --at 20,50 --coverage 0.99 -f csv");
        assertThat(run.column("part")).containsExactly("rarefied", "observed", "extrapolated");
        assertThat(run.column("asked-coverage")).containsExactly("", "", "0.99");
    }

    @Test
    void theCurvePlotHasALetteredPanelPerOrderAndEscapedNames() throws Exception {
        Path plot = folder.resolve("curves.svg");
        Run.of("curve - -q 0,2 --at 3 -f csv --letters upper --plot PATH", AWKWARD_NAMES, plot)
                .rows();
        assertThat(elements(parse(plot), "text").map(Element::getTextContent))
                .containsSubsequence(
                        "A", "Species richness (q = 0)", "B", "Simpson diversity (q = 2)", HOSTILE, "95% interval")
                .doesNotContain("C");
    }

    @Test
    void curvesAreColouredByGroupAndStillNamed() throws Exception {
        Path plot = folder.resolve("curves.svg");
        Run.of("curve - --by fire -f csv --plot PATH", MethodsTest.PLOTS, plot).rows();
        Document svg = parse(plot);
        assertThat(elements(svg, "path")
                        .filter(path -> path.hasAttribute("fill-opacity"))
                        .limit(6)
                        .map(band -> band.getAttribute("fill")))
                .containsExactly("#0072b2", "#0072b2", "#0072b2", "#d55e00", "#d55e00", "#d55e00");
        assertThat(elements(svg, "text").map(Element::getTextContent)).contains("burnt", "spared", "p1", "p6");
    }

    @Test
    void aHeatMapsCellsAreThePairsOfItsRowsAndColumns() throws Exception {
        Path plot = folder.resolve("similarity.svg");
        String command = "similarity - --by fire --samples p4,p1,p5,p2 -e bray-curtis --bootstrap 0 -f csv --plot PATH";
        Run run = Run.of(command, MethodsTest.PLOTS, plot);
        // Groups are brought together, so the order is p4, p5, p1, p2.
        Stream<String> byRow = Stream.of("p4 & p5", "p4 & p1", "p1 & p5", "p4 & p2", "p5 & p2", "p1 & p2")
                .map(pair -> Words.number(run.figure(run.column("sample").indexOf(pair), "estimate"), 2));
        assertThat(elements(parse(plot), "text").map(Element::getTextContent))
                .startsWith(Stream.concat(byRow, Stream.of("p4", "p5", "p5", "p1", "p1", "p2"))
                        .toArray(String[]::new));
    }

    @Test
    void theLogRatioPlotHasAPointPerCount() throws Exception {
        Path plot = folder.resolve("ratios.svg");
        Run.of("diagnose DATA/rabbits.csv --units 18 -f csv --plot PATH", "", plot)
                .rows();
        // Six counts, and the legend's symbol.
        assertThat(elements(parse(plot), "circle")
                        .filter(mark -> !mark.getAttribute("fill").equals("#ffffff")))
                .hasSize(7);
    }

    @Test
    void aPdfHasItsSizeItsTextAndItsFontAndIsRepeatable() throws IOException {
        Path plot = folder.resolve("woods.pdf");
        Path again = folder.resolve("again.pdf");
        String command = "richness - --size 5x3in --plot PATH";
        String table = "species,Δάσος,Łąka\nsp1,1,2\nsp2,1,1\nsp3,2,1\n";
        assertThat(Run.of(command, table, plot).err()).doesNotContain("boxes");
        Run.of(command, table, again);
        assertThat(plot).hasSameBinaryContentAs(again);
        try (PDDocument pdf = Loader.loadPDF(plot.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().toString()).isEqualTo("[0.0,0.0,360.0,216.0]");
            assertThat(new PDFTextStripper().getText(pdf)).contains("Δάσος", "Łąka", "Number of species");
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames())
                    .singleElement()
                    .satisfies(name ->
                            assertThat(resources.getFont(name).isEmbedded()).isTrue());
        }
    }

    @Test
    void aPngHasItsSizeItsResolutionAndItsCurves() throws IOException {
        Path plot = folder.resolve("woods.png");
        Run.of("curve " + WOODS + " --size 4x3in --dpi 254 --plot PATH", "", plot);
        BufferedImage image = ImageIO.read(plot.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1016, 762);
        assertThat(image.getRGB(0, 0, 1016, 762, null, 0, 1016)).contains(0xffffffff, 0xff0072b2, 0xffd55e00);
        byte[] bytes = Files.readAllBytes(plot);
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4))
                .as("dots per metre")
                .isEqualTo(10_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"東京湾", "יער"})
    void aNameThatCannotBeDrawnIsPointedOut(String name) {
        String table = "species," + name + ",b\nsp1,1,2\nsp2,1,1\nsp3,2,1\n";
        for (String file : List.of("a.png", "a.pdf")) {
            assertThat(Run.of("richness - --plot PATH", table, folder.resolve(file))
                            .err())
                    .contains("boxes", "'" + name + "'", "--font");
        }
        assertThat(Run.of("richness - --plot PATH", table, folder.resolve("a.svg"))
                        .err())
                .doesNotContain("boxes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "pdf"})
    void theSystemsFontsAreNeverLookedFor(String format) throws IOException, InterruptedException {
        Run run = Run.java(
                folder,
                List.of(
                        "-Xlog:class+load:file=classes.log",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "richness",
                        Run.ROOT.resolve("examples/data/tomato.csv").toString(),
                        "--plot",
                        "plot." + format));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("fontbox"))
                .noneMatch(line -> line.contains("FontManager") || line.contains("FontMapperImpl"));
    }

    @Test
    void aSizeTooSmallIsRefusedWithOneThatWorks() {
        Path plot = folder.resolve("woods.svg");
        String command = "richness " + WOODS + " -e all --bootstrap 0 --plot PATH --size 150x";
        Run refused = Run.of(command + 50, "", plot);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(plot).doesNotExist();
        String least = refused.err().replaceAll("(?s).*at least (\\d+) mm.*", "$1");
        assertThat(Run.of(command + least, "", plot).exit()).isZero();
    }
}
