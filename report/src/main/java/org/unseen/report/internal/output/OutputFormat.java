package org.unseen.report.internal.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.unseen.internal.Fields;

/** The forms that results can take. */
public enum OutputFormat {
    TABLE,
    CSV,
    TSV,
    JSON;

    /** The format that a file's name asks for. */
    public static OutputFormat forFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(CSV, TSV, JSON)
                .filter(format -> name.endsWith("." + Fields.word(format)))
                .findFirst()
                .orElse(TABLE);
    }
}
