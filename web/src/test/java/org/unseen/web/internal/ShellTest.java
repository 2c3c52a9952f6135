package org.unseen.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ShellTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashGivesEveryWordBack() throws Exception {
        List<String> words = List.of(
                "",
                "a b",
                "it's",
                "$(echo x)",
                "`echo x`",
                "a;b",
                "*",
                "~",
                "#",
                "{a,b}",
                "a\\,b",
                "!!",
                "=ls",
                "Año",
                "\"",
                "two\nlines",
                "a\tb",
                "\033[201~'");
        String line = Shell.POSIX.line(words);
        assertThat(line).doesNotContainPattern("\\p{Cntrl}");

        Process bash = new ProcessBuilder("bash").start();
        try (OutputStream typed = bash.getOutputStream()) {
            typed.write(("printf '%s\\0' " + line).getBytes(UTF_8));
        }
        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(String.join("\0", words) + "\0");
    }

    @Test
    void plainWordsStayPlain() {
        assertThat(Shell.POSIX.line(List.of("./unseen", "a-1.csv", "--estimators", "ace:cutoff=12,chao1")))
                .isEqualTo("./unseen a-1.csv --estimators ace:cutoff=12,chao1");
    }

    @Test
    void commandPromptExpandsAndRunsNothing() {
        assertThat(Shell.COMMAND_PROMPT.line(List.of("C:\\a.csv", "a,b & c", "5\" & x", "%PATH%", "a b\\")))
                .isEqualTo("C:\\a.csv \"a,b & c\" \"5\"\" & x\" ^%\"PATH\"^% \"a b\\\\\"");
    }
}
