package org.unseen.formats.internal.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/**
 * Reads capture histories as in MARK's {@code .inp}: a digit per occasion, the number of such animals in each group,
 * any covariates, and a semicolon. Animals are the species, and occasions the sampling units.
 */
public final class HistoriesLayout {
    private static final int TELLING_LETTERS = 4096;
    private static final int MOST_DIGITS = 15;

    private final ReadContext reading;
    private final StringBuilder comment = new StringBuilder();
    private final List<String> entry = new ArrayList<>();
    private final List<Frequencies.Counter> groups = new ArrayList<>();
    private final Occurrences neverCaught = new Occurrences();
    private boolean inComment;
    private boolean usesSemicolons;
    private int declaredGroups;
    private int occasions;
    private int columns;

    /** The columns before the first that holds anything but whole numbers, which must be a covariate. */
    private int wholeColumns;

    private HistoriesLayout(ReadContext reading) {
        this.reading = reading;
    }

    /** Whether a text file, of which this is the start, holds histories. */
    public static boolean fits(byte[] start, ReadContext reading) {
        if (reading.options().has(ReadOption.LAYOUT)) {
            return reading.options().layout() == Layout.HISTORIES;
        }
        String text = new String(start, 0, Math.min(start.length, TELLING_LETTERS), ISO_8859_1).stripLeading();
        if (text.startsWith("/*") || reading.fileName().toLowerCase(Locale.ROOT).endsWith(".inp")) {
            return true;
        }
        int end = text.indexOf(';');
        if (end < 0 || !(text.startsWith("0") || text.startsWith("1"))) {
            return false;
        }
        String withNumbers = "[01]{2,}[ \\t]+(?:-?\\d[-\\d.\\s]*|/\\*.*)(?:/\\*.*)?";
        String alone = "[01]{2,} *; *[\\r\\n][01;\\s]*";
        return text.substring(0, end).matches(withNumbers) || text.matches(alone);
    }

    public static Frequencies read(Grid grid, ReadContext reading) throws IOException {
        reading.honour(ReadOption.LAYOUT);
        HistoriesLayout layout = new HistoriesLayout(reading);
        for (Row row = grid.next(); row != null; row = grid.next()) {
            layout.addLine(row);
        }
        return layout.finish();
    }

    private void addLine(Row row) {
        String line = withoutComments(String.join(" ", Header.cells(row)));
        for (StringTokenizer words = new StringTokenizer(line, " \t,\";", true); words.hasMoreTokens(); ) {
            String word = words.nextToken();
            if (word.equals(";")) {
                usesSemicolons = true;
                endEntry(row);
            } else if (!" \t,\"".contains(word)) {
                entry.add(word);
            }
        }
        if (entry.isEmpty() || inComment) {
            return;
        }
        if (usesSemicolons) {
            throw new Refusal(row.place(), "the history does not end in \";\". Check that the file is not cut short.");
        }
        boolean isHeader = occasions == 0 && List.of("ch", "history").contains(Wording.key(entry.get(0)));
        if (isHeader) {
            entry.clear();
        }
        endEntry(row);
    }

    private String withoutComments(String line) {
        StringBuilder code = new StringBuilder();
        for (int at = 0; at < line.length(); at++) {
            if (line.startsWith(inComment ? "*/" : "/*", at)) {
                inComment = !inComment;
                code.append(' ');
                at++;
            } else if (!inComment) {
                code.append(line.charAt(at));
            } else if (occasions == 0 && comment.length() < TELLING_LETTERS) {
                comment.append(line.charAt(at));
            }
        }
        return code.toString();
    }

    private void endEntry(Row row) {
        if (entry.isEmpty()) {
            return;
        }
        String history = entry.get(0);
        List<String> numbers = entry.size() == 1 ? List.of("1") : entry.subList(1, entry.size());
        if (occasions == 0) {
            begin(history, numbers.size());
        }
        if (history.length() < 2 || !history.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            throw new Refusal(
                    row.place(),
                    Wording.quote(history) + " is not a capture history. Write a 0 or 1 for each occasion, with nothing"
                            + " between them.");
        }
        if (history.length() != occasions || numbers.size() != columns) {
            throw new Refusal(
                    row.place(),
                    "the history " + Wording.quote(history) + " differs from the first, which has "
                            + Wording.count(occasions, "occasion") + " and " + Wording.count(columns, "number")
                            + " after it. Make them alike.");
        }
        add(history.chars().filter(digit -> digit == '1').count(), numbers, row);
        entry.clear();
    }

    private void begin(String history, int numbers) {
        occasions = history.length();
        columns = numbers;
        Matcher declared = Pattern.compile("(?i)groups ?= ?(\\d{1,4})|\\b(\\d{1,4}) groups?\\b")
                .matcher(comment);
        if (declared.find()) {
            declaredGroups = Integer.parseInt(declared.group(declared.group(1) != null ? 1 : 2));
        }
        wholeColumns = declaredGroups > 0 ? Math.min(declaredGroups, columns) : columns;
        for (int group = 0; group < wholeColumns; group++) {
            groups.add(new Frequencies.Counter());
        }
    }

    private void add(long captures, List<String> numbers, Row row) {
        for (int group = 0; group < wholeColumns; group++) {
            String number = numbers.get(group);
            // A negative number marks animals that were not released, but they were caught all the same.
            String digits = number.startsWith("-") ? number.substring(1) : number;
            if (!digits.isEmpty()
                    && digits.length() <= MOST_DIGITS
                    && digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
                groups.get(group).add(captures, Long.parseLong(digits));
            } else if (group > 0 && declaredGroups == 0) {
                wholeColumns = group;
            } else {
                throw new Refusal(
                        row.place(), Wording.quote(number) + " is not a number of animals. Write a whole number.");
            }
        }
        if (captures == 0) {
            neverCaught.add(row);
        }
    }

    private Frequencies finish() {
        if (inComment || !entry.isEmpty()) {
            throw new Refusal("it ends inside a comment or a history. Check that the file is not cut short.");
        }
        if (occasions == 0) {
            throw Body.noData();
        }
        reading.describe("capture histories over " + Wording.count(occasions, "occasion"));
        neverCaught.report(reading, "Skipped ", "line", " of animals that were never caught");
        if (wholeColumns < columns) {
            reading.warn("Skipped " + Wording.count(columns - wholeColumns, "column") + " of covariates.");
        }
        if (wholeColumns > 1 && declaredGroups == 0) {
            reading.warn("Read the " + wholeColumns + " whole numbers after each history as groups. If some are"
                    + " covariates, start the file with a comment such as /* GROUPS=1 */.");
        }
        List<String> names = new ArrayList<>();
        for (int group = 1; group <= wholeColumns; group++) {
            names.add(wholeColumns == 1 ? reading.defaultSampleName() : "group " + group);
        }
        return new Frequencies(
                names,
                groups.stream()
                        .limit(wholeColumns)
                        .map(Frequencies.Counter::tally)
                        .toList(),
                Collections.nCopies(wholeColumns, (long) occasions));
    }
}
