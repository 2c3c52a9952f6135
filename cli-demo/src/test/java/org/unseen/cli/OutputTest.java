package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.cli.internal.io.OutputFile;
import org.w3c.dom.Document;

class OutputTest {
    private static final String HOSTILE = "<script>\"x\" & y</script>";
    private static final String AWKWARD_NAMES =
            "species,=1+1,\"<script>\"\"x\"\" & y</script>\"\nsp1,1,2\nsp2,1,1\nsp3,1,1\nsp4,2,5\nsp5,7,0\n";

    @TempDir
    Path folder;

    private static ListMultimap<String, String> valuesByKey(String json) throws IOException {
        ListMultimap<String, String> values = ArrayListMultimap.create();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(String.valueOf(parser.currentName()), parser.getText());
                }
            }
        }
        return values;
    }

    private static Document parse(Path svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
    }

    @Test
    void jsonIsValidWithInfinitiesAndRecordsItsSettings() throws IOException {
        var values = valuesByKey(
                Run.of("richness - -e chao1 --one-sided --level 0.9 --bootstrap 20 --seed 5 -f json", AWKWARD_NAMES)
                        .out());
        assertThat(values.get("sample")).containsExactly("=1+1", HOSTILE);
        assertThat(values.get("upper")).containsOnly("Inf");
        assertThat(Stream.of("seed", "replicates", "level")
                        .map(key -> values.get(key).get(0)))
                .containsExactly("5", "20", "0.9");
        assertThat(values.get("version")).hasSize(1);
    }

    @Test
    void aNameNeverBecomesAFormula() {
        assertThat(Run.of("richness - -e chao1 -f csv", AWKWARD_NAMES).column("sample"))
                .containsExactly("'=1+1", HOSTILE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=A1", "+A1", "-A1", "@SUM(A1)"})
    void everyStartOfAFormulaIsEscaped(String name) {
        assertThat(Run.of("richness - -e chao1 -f csv", "species,b," + name + "\nsp1,1,2\nsp2,3,1\nsp3,1,1\n")
                        .column("sample"))
                .containsExactly("b", "'" + name);
    }

    @Test
    void theLocaleChangesNothing() {
        Locale before = Locale.getDefault();
        Supplier<List<String>> outputs = () -> Stream.of("table", "csv", "json")
                .map(format -> Run.of("richness DATA/tomato.csv -f " + format).out())
                .toList();
        List<String> expected = outputs.get();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(outputs.get()).isEqualTo(expected).allMatch(text -> text.contains("888.9"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aFailedRunLeavesAnExistingFileUntouched() throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "earlier results");
        assertThat(Run.of("richness - -o PATH", "species,a\nsp1,-3\n", output).exit())
                .isEqualTo(1);
        assertThatThrownBy(() -> OutputFile.write(output, out -> {
                    out.write('a');
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(output).hasContent("earlier results");
        assertThat(folder.toFile().list()).containsExactly("out.csv");

        assertThat(Run.of("richness - -o PATH", AWKWARD_NAMES, output).out()).isEmpty();
        assertThat(Files.readString(output)).startsWith("sample,estimator,");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("survey.csv"), AWKWARD_NAMES);
        assertThat(Run.of("richness PATH -o PATH", "", input, input).exit()).isEqualTo(2);
        assertThat(Files.readString(input)).isEqualTo(AWKWARD_NAMES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"effort", "coverage"})
    void theCurvePlotHasAPanelPerOrderAndEscapedNames(String axis) throws Exception {
        Path plot = folder.resolve("curves.svg");
        Run.of("curve - -q 0,2 --at 3 -f csv --x-axis " + axis + " --plot PATH", AWKWARD_NAMES, plot)
                .rows();
        assertThat(parse(plot).getDocumentElement().getTextContent())
                .contains(
                        "(q = 0)",
                        "(q = 2)",
                        HOSTILE,
                        "95% interval",
                        axis.equals("effort") ? "individuals" : "coverage")
                .doesNotContain("(q = 1)");
        assertThat(Files.readString(plot)).contains("stroke-dasharray").doesNotContain("NaN");
    }

    @Test
    void theLogRatioPlotHasAPointPerCount() throws Exception {
        Path plot = folder.resolve("ratios.svg");
        Run.of("diagnose DATA/rabbits.csv --units 18 -f csv --plot PATH", "", plot)
                .rows();
        // Six counts and the legend's symbol, each with a white rim.
        assertThat(parse(plot).getElementsByTagName("circle").getLength()).isEqualTo(2 * 7);
    }

    @Test
    void theReportIsSelfContainedAndEscaped() throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(Run.of("report - --seed 9 -o PATH", AWKWARD_NAMES, report).exit())
                .isZero();
        assertThat(Files.readString(report))
                .containsSubsequence(
                        "at least about",
                        "Estimates",
                        "<svg",
                        "Accumulation curves",
                        "Diagnostics",
                        "Shared species",
                        "wary",
                        "Methods",
                        "Chao 1984",
                        "seed was 9")
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "src=", "href=", "url(", "NaN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,a,b\nsp1,0,1\n",
                "species,a\nsp1,900\n",
                "species,a,b\nsampling_units,1,2\nsp1,1,2\nsp2,1,0\n",
                "species,a\nsp1,4000000000000\nsp2,1\nsp3,1\n"
            })
    void theReportSurvivesDegenerateSamples(String input) throws IOException {
        Path report = folder.resolve("report.html");
        Run run = Run.of("report - -o PATH", input, report);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Files.readString(report)).contains("Methods").doesNotContain("NaN", "Infinity", "estimator-failed");
    }
}
