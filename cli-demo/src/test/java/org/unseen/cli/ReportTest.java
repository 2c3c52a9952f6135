package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.cli.OutputTest.AWKWARD_NAMES;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    Path folder;

    private String report(String words, String input) throws IOException {
        Path page = folder.resolve("report.html");
        Run run = Run.of("report " + words + " -o PATH", input, page);
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readString(page);
    }

    private static String between(String text, String start, String end) {
        assertThat(text).contains(start);
        int from = text.indexOf(start) + start.length();
        return text.substring(from, text.indexOf(end, from));
    }

    private static String savedTable(String page, String name) {
        String link = between(page, "download=\"" + name + ".csv\"", ">");
        return new String(Base64.getDecoder().decode(between(link, "base64,", "\"")), UTF_8);
    }

    private static String withoutSavedTables(String page) {
        return page.replaceAll("href=\"data:text/csv[^\"]*\"", "");
    }

    @Test
    void theAnswerComesFirstAndDiagnosticsAreFolded() throws IOException {
        assertThat(report("DATA/two-woods.csv --seed 9", ""))
                .containsSubsequence(
                        "class=\"answer\"",
                        "How the data were read",
                        "Which is richer",
                        "How alike they are",
                        "Estimated richness",
                        "Accumulation curves",
                        "<h2>Diagnostics</h2>\n<details>",
                        "Methods",
                        "Chao1 (Chao 1984)",
                        "seed was 9",
                        "Chao 1984, Scandinavian");
    }

    @Test
    void thePageLoadsNothingAndAllowsOnlyItsOwnScriptAndStyle() throws IOException {
        String page = withoutSavedTables(report("-", AWKWARD_NAMES));
        assertThat(page).contains("&lt;script&gt;", "default-src 'none'").containsOnlyOnce("<script");
        assertThat(page).doesNotContain("src=", "href=", "url(", "style=", "unsafe-");
        for (String tag : List.of("script", "style")) {
            byte[] hash = Hashing.sha256()
                    .hashString(between(page, "<" + tag + ">", "</" + tag + ">"), UTF_8)
                    .asBytes();
            assertThat(page)
                    .contains(tag + "-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'");
        }
    }

    @Test
    void aSavedTableIsTheCommandsOwn() throws IOException {
        String page = report("DATA/two-woods.csv", "");
        assertThat(savedTable(page, "richness"))
                .isEqualTo(Run.of("richness DATA/two-woods.csv -f csv").out());
    }

    @Test
    void theComparisonIsTheCommandsOwnAndLiesOnTheBands() throws IOException {
        String page = report("DATA/two-woods.csv --coverage 0.97", "");
        assertThat(savedTable(page, "comparison"))
                .isEqualTo(Run.of("compare DATA/two-woods.csv --coverage 0.97 -f csv")
                        .out());
        List<String> compared = savedTable(page, "standardised").lines().toList();
        assertThat(compared).hasSize(3);
        assertThat(savedTable(page, "coverage-curves").lines()).containsAll(compared);
    }

    @Test
    void groupsAreComparedAndWhatWasLeftOutIsSaid() throws IOException {
        String table = MethodsTest.PLOTS + "Total,,39,17,14,8,4,5\n";
        String page = report("- --by fire", table);
        assertThat(between(page, "class=\"reading\"", "<details>")).contains("Total");
        assertThat(savedTable(page, "comparison"))
                .contains("burnt,spared")
                .isEqualTo(Run.of("compare - --by fire -f csv", table).out());
    }

    @Test
    void subsamplesAreTotalledOnlyOnRequest() throws IOException {
        assertThat(report("DATA/ants-two-methods.csv", "")).doesNotContain("barger + malaise", "subsamples");
        assertThat(savedTable(report("DATA/ants-two-methods.csv --combined", ""), "combined"))
                .isEqualTo(Run.of("combined DATA/ants-two-methods.csv -f csv").out());
    }

    @Test
    void theWorkbookHasASheetForEachTableAndTheMethods() throws IOException {
        Path book = folder.resolve("report.xlsx");
        assertThat(Run.of("report DATA/two-woods.csv -o PATH", "", book).exit()).isZero();
        try (ReadableWorkbook workbook = new ReadableWorkbook(book.toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .contains("richness", "curves", "diagnostics", "methods");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "species,a,b\nsp1,0,1\n",
                "species,a\nsp1,900\n",
                "species,a,b\nsp1,9,8\nsp2,7,6\n",
                "species,a,b\nsp1,1,1\nsp2,1,0\nsp3,1,1\n",
                "species,a,b\nsampling_units,1,2\nsp1,1,2\nsp2,1,0\n",
                "species,a\nsp1,4000000000000\nsp2,1\nsp3,1\n"
            })
    void degenerateSamplesDoNoHarm(String input) throws IOException {
        assertThat(withoutSavedTables(report("-", input)))
                .contains("Methods")
                .doesNotContain("NaN", "Infinity", "estimator-failed");
    }
}
