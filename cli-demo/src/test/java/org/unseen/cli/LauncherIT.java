package org.unseen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"1.8.0_392, false", "11.0.21, false", "16, true", "1.8.0_392, true"})
    void aJavaThatIsTooOldIsNamed(String version, boolean hasReleaseFile) throws Exception {
        Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
        Files.writeString(
                java, "#!/bin/sh\n" + (hasReleaseFile ? "" : "echo 'openjdk version \"" + version + "\"' >&2\n"));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        if (hasReleaseFile) {
            Files.writeString(home.resolve("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + version + "\"\n");
        }

        ProcessBuilder builder = new ProcessBuilder(Run.ROOT.resolve("unseen").toString(), "--version");
        builder.environment().put("JAVA_HOME", home.toString());
        Process launcher = builder.start();
        assertThat(new String(launcher.getErrorStream().readAllBytes(), UTF_8))
                .hasLineCount(1)
                .contains("Java 17 or later is needed", "bin/java is Java " + version + ".");
        assertThat(launcher.waitFor()).isEqualTo(1);
    }
}
