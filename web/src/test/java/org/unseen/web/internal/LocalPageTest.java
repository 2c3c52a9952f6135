package org.unseen.web.internal;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.Estimators;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.SampleReader;
import org.unseen.report.internal.html.Report;

class LocalPageTest {
    private static final PageChoices NOTHING = new PageChoices(List.of(), Optional.empty(), List.of());

    @TempDir
    Path temporary;

    @TempDir
    Path home;

    private final List<PageChoices> asked = new CopyOnWriteArrayList<>();
    private Path own;
    private LocalPage served;
    private Wire page;

    /** It reads with no options, and its reports never end. */
    private final class EndlessCommandLine implements CommandLine {
        @Override
        public Estimators registry() {
            return Estimators.load();
        }

        @Override
        public Dataset read(PageChoices choices) throws InputException {
            asked.add(choices);
            return SampleReader.create().read(choices.files().get(0));
        }

        @Override
        public Report report(PageChoices choices, ObjDoubleConsumer<String> progress) {
            while (true) {
                progress.accept("samples", 0.5);
                LockSupport.park();
            }
        }

        @Override
        public List<String> words(PageChoices choices, String output) {
            return List.of();
        }
    }

    @BeforeEach
    void open() throws IOException {
        own = Files.writeString(home.resolve("own.csv"), "species,count\nPrivate name,3\n");
        served = LocalPage.open(
                0, temporary, new EndlessCommandLine(), new PageChoices(List.of(own), Optional.empty(), List.of()));
        page = new Wire(served.address());
    }

    @AfterEach
    void close() {
        served.close();
    }

    private String post(String path, String body) throws IOException {
        Wire.Response response = page.send("POST", path, body);
        assertThat(response.body()).matches("\\{\"id\":\"\\d+\"}");
        return response.body().replaceAll("\\D", "");
    }

    @Test
    void thePageAllowsNothingInlineOrFromElsewhere() throws IOException {
        Wire.Response index = page.get("");
        assertThat(index.headers().get("content-security-policy"))
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'", "trusted-types 'none'")
                .doesNotContain("unsafe", "*", "http", "data:");
        assertThat(index.body()).doesNotContain("://");
    }

    @Test
    void everyFileAndExampleOfThePageIsServed() throws IOException {
        String[] files = Path.of("src/main/resources/org/unseen/web/internal/page")
                .toFile()
                .list();
        List<String> examples = Pattern.compile("data-example=\"(.*?)\"")
                .matcher(page.get("").body())
                .results()
                .map(example -> example.group(1))
                .toList();
        assertThat(files)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(page.get(file).status()).isEqualTo(200));
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(page.get("examples/" + file).body()).contains(","));
    }

    @Test
    void noPathThatARequestNamesIsRead() throws IOException {
        String path = encode(own.toString(), UTF_8);
        for (String address : List.of(
                "../Assets.class",
                "examples/../Assets.class",
                "%2e%2e/Assets.class",
                "files/" + path,
                "files/.." + own,
                "files/1")) {
            assertThat(page.get(address).status()).as(address).isEqualTo(404);
        }
        assertThat(page.send("POST", "readings", "file=" + path).status()).isEqualTo(404);
        assertThat(page.send("POST", "readings", "file=1&metadata=" + path).status())
                .isEqualTo(404);
        assertThat(page.send("POST", "files?name=" + path, "overwritten").status())
                .isEqualTo(400);
        assertThat(asked).isEmpty();
        assertThat(own).content().contains("Private name");
    }

    @Test
    void anUploadComesBackOnlyAsADownload() throws IOException {
        Wire.Response copy = page.get("files/" + post("files?name=a%22%3B+b.html", "<b>"));
        assertThat(copy.body()).isEqualTo("<b>");
        assertThat(copy.headers())
                .containsEntry("content-type", "application/octet-stream")
                .containsEntry("content-disposition", "attachment; filename*=UTF-8''a%22%3B%20b.html");
    }

    @Test
    void anUploadPastTheLimitIsRefusedBeforeAnyOfItIsSent() throws IOException {
        Wire.Response response = page.with("Content-Length", "2147483649").send("POST", "files?name=big.csv", "");
        assertThat(response.status()).isEqualTo(413);
        assertThat(response.body()).startsWith("big.csv is larger than the page's limit of 2 GB.");
    }

    @Test
    void aRefusalCallsTheFileByTheUsersName() throws IOException {
        String job = post("readings", "file=" + post("files?name=bad.csv", "species,count\noak,-3\nash,2\n"));
        String answer;
        do {
            answer = page.get("jobs/" + job).body();
        } while (answer.contains("\"result\":null"));
        assertThat(answer)
                .contains("\"problem\":\"bad.csv")
                .doesNotContain(temporary.getFileName().toString());
    }

    @Test
    void tooMuchWorkIsRefusedUntilSomeIsCancelled() throws IOException {
        String first = post("reports", "file=1");
        post("reports", "file=1");
        assertThat(page.send("POST", "readings", "file=1").status()).isEqualTo(429);

        page.send("DELETE", "jobs/" + first, "");
        assertThat(page.get("jobs/" + first).body()).contains("\"cancelled\":true", "\"result\":null");
        assertThat(page.get("jobs/" + first + "/report").status()).isEqualTo(404);
        post("readings", "file=1");
    }

    @Test
    void closingRemovesTheUploads() throws IOException {
        post("files?name=a.csv", "a");
        assertThat(temporary).isNotEmptyDirectory();
        served.close();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aPortThatIsTakenIsNamedAndLeavesNoFolder() {
        int port = URI.create(served.address()).getPort();
        assertThatThrownBy(() -> LocalPage.open(port, temporary, new EndlessCommandLine(), NOTHING))
                .hasMessageStartingWith("Cannot listen on port " + port);
        assertThat(temporary.toFile().list()).hasSize(1);
    }
}
