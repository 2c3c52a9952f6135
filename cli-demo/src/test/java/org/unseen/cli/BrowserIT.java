package org.unseen.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The local page, as a user meets it. */
class BrowserIT {
    private static final String FIELD_SHEET = """
            Parcela;Altitud;Año;Quercus ilex;Pinus nigra;Acer opalus;Taxus baccata;Ilex aquifolium;Sorbus aria;Tilia cordata
            P1;812;2021;14;1;0;1;2;1;0
            P2;934;2021;6;0;1;2;0;1;3
            P3;1105;2022;0;9;2;1;1;0;1
            P4;1240;2022;1;12;0;0;2;1;1
            """;
    private static final String SETTLED = "#reading:not(.stale) ";

    private static BrowserTab tab;

    @TempDir
    Path folder;

    private OpenPage page;

    @BeforeAll
    static void startBrowser(@TempDir Path home) throws IOException {
        tab = BrowserTab.open(home);
    }

    @AfterAll
    static void stopBrowser() {
        tab.close();
    }

    @BeforeEach
    void openPage() throws IOException {
        page = OpenPage.start(
                folder, "--plugins", Run.ROOT.resolve("examples/plugin/target").toString());
        tab.driver().get(page.address());
    }

    @AfterEach
    void closePage() {
        try {
            assertThat(tab.errors()).isEmpty();
        } finally {
            // A page that outlived its server would leave its failed requests to the next test.
            tab.driver().get("about:blank");
            page.close();
        }
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    private void getReport() {
        tab.find(SETTLED + ".answer");
        tab.find("#run").click();
        tab.find("iframe");
    }

    private void enterReport() {
        tab.driver().switchTo().frame(tab.find("iframe"));
        tab.find(".answer");
    }

    /** Pastes the command that the page shows into a shell, in the folder of the data. */
    private void runTheCommandShown() throws IOException, InterruptedException {
        Path script = file("pasted.sh", tab.find("#command").getDomProperty("textContent"));
        ProcessBuilder shell = new ProcessBuilder("bash", script.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed.txt").toFile());
        shell.environment().put("PATH", Run.JAVA.getParent() + File.pathSeparator + System.getenv("PATH"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        assertThat(shell.start().waitFor())
                .as(Files.readString(folder.resolve("printed.txt")))
                .isZero();
    }

    @Test
    void dropQuestionAnswerReportAndDownloadGiveTheCommandLinesNumbers() throws Exception {
        Path sheet = file("Ana's plots.csv", FIELD_SHEET);
        tab.drop(sheet);
        assertThat(tab.find(".question").getText()).contains("Altitud", "Año");
        assertThat(tab.find("#column-2").getText()).isEqualTo("in doubt");
        assertThat(tab.shows("#run")).isFalse();

        tab.find(".offers button").click();
        tab.awaitText(SETTLED + "#column-2", "left out");
        tab.find("#other-estimators-title").click();
        tab.find("[value=zelterman]").click();
        tab.find("[data-flag='--level']").sendKeys("90", Keys.TAB);
        getReport();

        Path saved = tab.download("#save-report", "Ana's plots-report.html");
        runTheCommandShown();
        assertThat(saved).hasSameBinaryContentAs(folder.resolve("Ana's plots-report.html"));
        assertThat(Files.readAllBytes(tab.download("#save-workbook", "Ana's plots-report.xlsx")))
                .startsWith('P', 'K');

        enterReport();
        Run expected = Run.of("richness PATH --ignore-columns Altitud,Año --level 0.9 -e chao1 -f csv", "", sheet);
        String tables =
                tab.download("a[download='richness.csv']", "richness.csv").toString();
        Run shown = new Run(0, Files.readString(Path.of(tables)).replace("\uFEFF", ""), "");
        assertThat(shown.column("estimator")).contains("zelterman");
        assertThat(shown.rows()).containsAll(expected.rows());
        String figure = tab.find("figure").getDomAttribute("id");
        assertThat(tab.download("figure .save button", figure + ".svg"))
                .content()
                .startsWith("<svg");
    }

    @Test
    void namesFromFilesStayTextOnThePageAndInTheCommand() throws Exception {
        String markup = "<img src=x onerror=alert(1)>";
        String command = "$(touch made) & 'b'";
        tab.drop(file(
                "-<i>.csv",
                "species," + markup + ",c," + command
                        + "\nQuercus robur,1,2,0\nAcer opalus,2,1,1\nTilia cordata,4,0,3\n"));
        assertThat(tab.find(SETTLED + ".answer").getText()).contains(markup);
        tab.find("#column-4").click();
        tab.find("#roles button").click();
        tab.awaitText(SETTLED + "#chosen", command);
        getReport();

        runTheCommandShown();
        assertThat(folder.resolve("made")).doesNotExist();
        assertThat(tab.driver().findElements(By.cssSelector("main img, main i")))
                .isEmpty();
        enterReport();
        assertThat(tab.find("body").getText())
                .contains(markup, "Left out: " + command)
                .containsOnlyOnce(command);
    }

    @Test
    void theKeyboardAloneGoesFromPastedCellsToTheReport() {
        tabTo("paste");
        tab.press(
                Keys.ENTER,
                "species,north,south,east\nQuercus robur,1,2,1\nAcer opalus,2,1,0\nTilia cordata,5,0,1",
                Keys.TAB,
                Keys.ENTER);
        tab.awaitText(SETTLED + ".answer", "3 samples");
        tabTo("column-1");
        tab.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ENTER, Keys.ENTER);
        tab.awaitText(SETTLED + ".answer", "2 samples: north, east");
        assertThat(focused()).isEqualTo("column-3");
        tabTo("run");
        tab.press(Keys.ENTER);
        tab.awaitText("#command", "report pasted.csv --ignore-columns south");
    }

    private String focused() {
        return String.valueOf(tab.driver().switchTo().activeElement().getDomAttribute("id"));
    }

    private void tabTo(String id) {
        for (int presses = 0; presses < 40 && !focused().equals(id); presses++) {
            tab.press(Keys.TAB);
        }
        assertThat(focused()).isEqualTo(id);
    }

    @Test
    void severalFilesAreGroupedByTheirMetadata() throws Exception {
        tab.drop(
                file("a.csv", "species,A1,A2\nQuercus robur,1,2\nAcer opalus,2,1\nTilia cordata,4,0\n"),
                file("b.csv", "species,B1,B2\nQuercus robur,3,0\nAcer opalus,1,1\nTaxus baccata,1,5\n"),
                file("sites.csv", "site,use\nA1,grazed\nA2,mown\nB1,grazed\nB2,mown\n"));
        tab.find("[aria-label='Use sites.csv as metadata']").click();
        tab.awaitText(SETTLED + ".answer", "4 samples");
        tab.find("[data-flag='--by'] [value=use]").click();
        getReport();
        assertThat(tab.find("#command").getText()).contains("report a.csv b.csv --metadata sites.csv --by use");
        runTheCommandShown();
        assertThat(tab.download("#save-report", "unseen-report.html"))
                .hasSameBinaryContentAs(folder.resolve("unseen-report.html"));
    }

    @Test
    void anErrorOrAReloadLosesNoChoiceAndAChangeWithdrawsTheReport() throws IOException {
        tab.find("[data-example='rabbits.csv']").click();
        tab.awaitText(SETTLED + ".answer", "76 species in 18 sampling units");
        tab.find("[data-flag='--level']").sendKeys("120", Keys.TAB);
        tab.find("#run").click();
        assertThat(tab.find("#report .problem").getText()).contains("level");

        Path sparse = folder.resolve("huge.csv");
        try (RandomAccessFile huge = new RandomAccessFile(sparse.toFile(), "rw")) {
            huge.setLength((2L << 30) + 1);
        }
        tab.drop(sparse);
        tab.awaitText("#data .problem", "huge.csv is larger than the page's limit of 2 GB");

        tab.driver().navigate().refresh();
        tab.awaitText(SETTLED + ".answer", "76 species in 18 sampling units");
        assertThat(tab.find("[data-flag='--level']").getDomProperty("value")).isEqualTo("120");
        tab.find("[data-flag='--level']").clear();
        getReport();
        tab.find("[value=individuals]").click();
        tab.awaitText(SETTLED + ".answer", "142 individuals");
        assertThat(tab.shows("#result")).isFalse();
    }

    @Test
    void longWorkShowsItsProgressAndCanBeCancelled() throws IOException {
        String header =
                IntStream.range(0, 400).mapToObj(sample -> ",S" + sample).collect(joining("", "species", "\n"));
        String rows = IntStream.range(1, 300)
                .mapToObj(species -> IntStream.range(0, 400)
                        .mapToObj(sample -> "," + (species * 31 + sample * sample) % (2 + 900 / species))
                        .collect(joining("", "OTU_" + species, "\n")))
                .collect(joining());
        tab.drop(file("many.csv", header + rows));
        tab.find(SETTLED + ".answer");
        tab.find("#other-estimators-title").click();
        tab.find("[value=npmle]").click();
        // Were cancelled work to go on, there would be no room for the third.
        for (int attempt = 0; attempt < 3; attempt++) {
            tab.find("#run").click();
            tab.find("#report progress[value]");
            tab.find("#report .working button").click();
            tab.awaitText("#report .status", "Cancelled.");
        }
        assertThat(tab.shows("#result")).isFalse();
    }

    @Test
    void quitEndsTheProgramAndRemovesTheUploads() throws InterruptedException {
        tab.find("[data-example='two-woods.csv']").click();
        tab.find(SETTLED + ".answer");
        tab.find("#quit").click();
        tab.find("#stopped");
        assertThat(page.process().waitFor()).isZero();
        assertThat(page.temporary()).isEmptyDirectory();
    }
}
