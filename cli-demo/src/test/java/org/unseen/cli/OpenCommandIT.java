package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OpenCommandIT {
    private static final String WOODS =
            Run.ROOT.resolve("examples/data/two-woods.csv").toString();

    @TempDir
    Path folder;

    private static String send(OpenPage page, String method, String path, String body) throws Exception {
        URI address = URI.create(page.address());
        HttpRequest request = HttpRequest.newBuilder(address.resolve(path))
                .header("Origin", "http://" + address.getAuthority())
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process can only be killed there")
    void aSignalRemovesTheUploads() throws Exception {
        OpenPage page = OpenPage.start(folder);
        try (page) {
            assertThat(send(page, "POST", "files?name=a.csv", "1\n2\n")).contains("\"id\"");
            assertThat(page.temporary()).isDirectoryRecursivelyContaining("glob:**a.csv");
        }
        assertThat(page.temporary()).isEmptyDirectory();
    }

    @Test
    void thePageStartsWithTheCommandLinesFileAndOptions() throws Exception {
        try (OpenPage page =
                OpenPage.start(folder, WOODS, "--incidence", "--ignore-rows", "a\\,b", "--ignore-rows", "c")) {
            assertThat(send(page, "GET", "start", ""))
                    .contains("two-woods.csv", "[\"--incidence\",\"--ignore-rows=a\\\\,b,c\"]");
        }
    }

    @Test
    void aMissingFileIsRefusedBeforeAnythingIsServed() {
        Run run = Run.of("open --no-browser DATA/none.csv");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("none.csv: there is no such file");
    }

    @Test
    void otherCommandsLoadNothingOfTheServer() throws Exception {
        Run run = Run.java(
                folder,
                List.of("-Xlog:class+load:file=loaded.txt", "-jar", Run.jar(), "report", WOODS, "-o", "woods.html"));
        assertThat(run.exit()).isZero();
        assertThat(Files.readString(folder.resolve("loaded.txt")))
                .contains("ReportCommand")
                .doesNotContain("org.unseen.web", "httpserver");
    }
}
