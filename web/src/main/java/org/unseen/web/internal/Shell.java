package org.unseen.web.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes words so that a shell gives them back unchanged, whatever a name from a file holds. */
enum Shell {
    POSIX("a terminal", "[\\w./,:+@-][\\w./,:+@=-]*") {
        @Override
        String quote(String word) {
            // Pasted as they are, control characters would be keys to the terminal, within quotes too.
            return "'"
                    + CONTROL.matcher(word.replace("'", "'\\''"))
                            .replaceAll(control -> Matcher.quoteReplacement(String.format(
                                    "'$'\\x%02x''", (int) control.group().charAt(0))))
                    + "'";
        }
    },

    COMMAND_PROMPT("Command Prompt", "[\\w./\\\\:+-]+") {
        @Override
        String quote(String word) {
            // A percent sign can be escaped only outside quotes, and a backslash is an escape only before one.
            return Splitter.on('%')
                    .splitToStream(CONTROL.matcher(word).replaceAll(" "))
                    .map(part -> part.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\""))
                    .map(part -> part.isEmpty() && !word.isEmpty() ? "" : "\"" + part + "\"")
                    .collect(joining("^%"));
        }
    };

    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final String title;
    private final Pattern plain;

    Shell(String title, String plain) {
        this.title = title;
        this.plain = Pattern.compile(plain);
    }

    static Shell ofThisSystem() {
        return File.separatorChar == '\\' ? COMMAND_PROMPT : POSIX;
    }

    /** As in "Run it in ...". */
    String title() {
        return title;
    }

    String line(List<String> words) {
        return words.stream()
                .map(word -> plain.matcher(word).matches() ? word : quote(word))
                .collect(joining(" "));
    }

    abstract String quote(String word);
}
