package org.unseen.formats.internal.source.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Limits;
import org.unseen.formats.internal.file.Document;

/**
 * Splits MARK's input into statements of words. A statement ends in a semicolon, and may take several lines or share
 * one. Where the first lines have no semicolon, each line is a statement.
 */
final class Statements {
    private static final int LONGEST_COMMENT = 4096;
    private static final String GAPS = " \t,\"";

    private final Document file;
    private final StringBuilder comments = new StringBuilder();
    private final boolean usesSemicolons;
    private StringTokenizer tokens = new StringTokenizer("");
    private boolean inComment;

    Statements(Document file) {
        this.file = file;
        this.usesSemicolons = file.firstLines().stream().map(this::withoutComments).toList().stream()
                        .anyMatch(code -> code.contains(";"))
                || (inComment && !file.preview().isShort());
        inComment = false;
        comments.setLength(0);
    }

    /** The start of what the comments so far say. */
    CharSequence firstComments() {
        return comments;
    }

    /** The words of the next statement, or null at the end. */
    @Nullable
    List<String> next() throws IOException {
        List<String> words = new ArrayList<>();
        while (true) {
            while (tokens.hasMoreTokens()) {
                String token = tokens.nextToken();
                if (token.equals(";") && !words.isEmpty()) {
                    return words;
                }
                if (!token.equals(";") && !GAPS.contains(token)) {
                    words.add(token);
                }
                if (words.size() > Limits.COLUMNS) {
                    throw file.refusal("a history has more than " + Limits.COLUMNS + " numbers. End each in \";\".");
                }
            }
            if (!words.isEmpty() && !usesSemicolons) {
                return words;
            }
            if (!advance(words.isEmpty())) {
                return null;
            }
        }
    }

    private boolean advance(boolean mayEnd) throws IOException {
        String line = file.nextLine();
        if (line == null && (inComment || !mayEnd)) {
            throw file.refusal((inComment ? "it ends inside a comment." : "the history does not end in \";\".")
                    + " Check that the file is not cut short.");
        }
        if (line != null) {
            tokens = new StringTokenizer(withoutComments(line), GAPS + ";", true);
        }
        return line != null;
    }

    private String withoutComments(String line) {
        StringBuilder code = new StringBuilder();
        for (int at = 0; at < line.length(); at++) {
            if (line.startsWith(inComment ? "*/" : "/*", at)) {
                inComment = !inComment;
                code.append(' ');
                remember(' ');
                at++;
            } else if (inComment) {
                remember(line.charAt(at));
            } else {
                code.append(line.charAt(at));
            }
        }
        remember('\n');
        return code.toString();
    }

    private void remember(char letter) {
        if (comments.length() < LONGEST_COMMENT) {
            comments.append(letter);
        }
    }
}
