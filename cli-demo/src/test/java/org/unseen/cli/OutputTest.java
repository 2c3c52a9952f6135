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
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.cli.internal.io.OutputFile;

class OutputTest {
    static final String HOSTILE = "<script>\"x\" & y</script>";
    static final String AWKWARD_NAMES =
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
    void theReportOpensWithWhatTheUserLeftOut() throws IOException {
        Path report = folder.resolve("report.html");
        Run.of("report DATA/parcelas.csv --ignore-columns Altitud,Año -o PATH", "", report);
        assertThat(Files.readString(report)).containsSubsequence("Suma", "Left out: Altitud, Año.", "<details");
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

    @Test
    void aWorkbookKeepsNamesAsTextAndFiguresAsNumbers() throws IOException {
        Path book = folder.resolve("results.xlsx");
        String table = "species,=1+1,007,MARCH1,a_x0041_\nsp1,1,2,1,1\nsp2,1,1,3,2\nsp3,2,1,1,1\n";
        String command = "richness - -e chao1 --one-sided ";
        assertThat(Run.of(command + "-o PATH", table, book).exit()).isZero();
        try (ReadableWorkbook workbook = new ReadableWorkbook(book.toFile())) {
            List<Row> rows = workbook.getFirstSheet().read();
            Run csv = Run.of(command + "-f csv", table);
            assertThat(rows.get(0).stream().map(Cell::getText))
                    .containsExactlyElementsOf(csv.rows().get(0).keySet());
            assertThat(rows.subList(1, 5))
                    .extracting(row -> row.getCell(0).asString())
                    .containsExactly("=1+1", "007", "MARCH1", "a_x005F_x0041_");
            assertThat(rows.get(1).getCell(0).getFormula()).isNull();
            assertThat(rows.get(1).getCell(9).asNumber().doubleValue()).isEqualTo(csv.figure(0, "lower"));
            assertThat(rows.get(1).getCell(10).asString()).isEqualTo("Inf");
        }
    }
}
