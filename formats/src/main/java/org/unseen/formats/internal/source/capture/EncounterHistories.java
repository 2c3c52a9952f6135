package org.unseen.formats.internal.source.capture;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;

/** Reads MARK's statements: a digit per occasion, the number of such animals in each group, and any covariates. */
final class EncounterHistories {
    /** "groups=2", "occasions 5 groups 2" and "2 groups". A comment such as "group=2" tells of one animal. */
    private static final List<Pattern> DECLARATIONS = Stream.of(
                    "\\b(?:n?groups|groupes|grupos|gruppen) *[=:] *(\\d{1,4})\\b",
                    "(?<!\\d )\\boccasions \\d+,? groups (\\d{1,4})\\b",
                    "(?<![=:\\w])(?<![=:] )(\\d{1,4}) (?:groupe?s?|grupos?|gruppen?)\\b(?! *[=:]? *\\d+ *(?:\\n|$))")
            .map(pattern -> Pattern.compile(pattern, Pattern.CASE_INSENSITIVE))
            .toList();

    /** So many rows of one animal each are no accident. */
    private static final int TELLING_ROWS = 5;

    private static final Pattern GROUP_LABEL = Pattern.compile("(?i)glabel ?\\( ?(\\d{1,4}) ?\\).*");
    private static final Pattern ANIMALS = Pattern.compile("-?\\d{1,15}");

    /** The animals with one history in each group, and the line on which it first stands. */
    private record Entry(String history, long line, List<Long> animals) {}

    private final Document file;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private int declaredGroups;
    private int columns;

    /** The columns before the first that holds anything but whole numbers, which must be a covariate. */
    private int wholeColumns;

    private long rows;

    /** If each row starts with a 1 among zeros, the columns that this takes, and those before any second number. */
    private int columnsOfOnes;

    private int columnsBeforeSeconds = Integer.MAX_VALUE;

    EncounterHistories(Document file) {
        this.file = file;
    }

    void add(List<String> words, CharSequence comments) {
        if (Character.isLetter(words.get(0).charAt(0)) && readsAsDirective(String.join(" ", words))) {
            return;
        }
        List<String> numbers = words.size() == 1 ? List.of("1") : words.subList(1, words.size());
        if (entries.isEmpty()) {
            declaredGroups = Math.max(declaredGroups, groupsIn(comments));
            columns = numbers.size();
            wholeColumns = declaredGroups > 0 ? Math.min(declaredGroups, columns) : columns;
        }
        if (numbers.size() != columns) {
            throw file.refusal("the history " + Wording.quote(words.get(0)) + " differs from the first, which has "
                    + Wording.count(columns, "number") + " after it. Make them alike, and end each in \";\".");
        }
        watchForSingleAnimals(numbers);
        List<Long> animals = entries.computeIfAbsent(
                        words.get(0),
                        history ->
                                new Entry(history, file.line(), new ArrayList<>(Collections.nCopies(wholeColumns, 0L))))
                .animals();
        for (int group = 0; group < wholeColumns; group++) {
            String number = numbers.get(group);
            if (ANIMALS.matcher(number).matches()) {
                // A negative number marks animals that were not released, but they were caught all the same.
                animals.set(group, LongMath.saturatedAdd(animals.get(group), Math.abs(Long.parseLong(number))));
            } else if (group > 0 && declaredGroups == 0) {
                wholeColumns = group;
            } else {
                throw file.refusal(Wording.quote(number) + " is not a number of animals. Write a whole number.");
            }
        }
    }

    private void watchForSingleAnimals(List<String> numbers) {
        rows++;
        int[] filled = IntStream.range(0, columns)
                .filter(column -> !numbers.get(column).equals("0"))
                .limit(2)
                .toArray();
        boolean isOne = filled.length > 0 && List.of("1", "-1").contains(numbers.get(filled[0]));
        columnsOfOnes = Math.max(columnsOfOnes, isOne ? filled[0] + 1 : columns);
        columnsBeforeSeconds = Math.min(columnsBeforeSeconds, filled.length > 1 ? filled[1] : columns);
    }

    /** Where histories repeat and each row starts with one animal, any further numbers describe that animal. */
    private boolean hasUndeclaredCovariates() {
        return declaredGroups == 0
                && rows >= TELLING_ROWS
                && rows > entries.size()
                && columnsOfOnes <= columnsBeforeSeconds
                && columnsBeforeSeconds < wholeColumns;
    }

    /** Takes note of a statement such as {@code glabel(2)=Females} or {@code proc chmatrix groups=2}, or of a header. */
    private boolean readsAsDirective(String statement) {
        Matcher label = GROUP_LABEL.matcher(statement);
        if (label.matches()) {
            declaredGroups = Math.max(declaredGroups, entries.isEmpty() ? Integer.parseInt(label.group(1)) : 0);
            return true;
        }
        if (statement.regionMatches(true, 0, "proc ", 0, 5)) {
            declaredGroups = Math.max(declaredGroups, groupsIn(statement));
            return true;
        }
        String first = Heading.key(statement.split(" ", 2)[0]);
        return entries.isEmpty()
                && (first.equals("time") || List.of(HistoryColumn.HISTORIES).contains(first));
    }

    private static int groupsIn(CharSequence text) {
        for (Pattern pattern : DECLARATIONS) {
            Matcher declared = pattern.matcher(text);
            if (declared.find()) {
                return Integer.parseInt(declared.group(1));
            }
        }
        return 0;
    }

    Frequencies finish() {
        ReadContext reading = file.reading();
        if (hasUndeclaredCovariates()) {
            wholeColumns = columnsOfOnes;
        }
        Captures captures = new Captures(reading);
        for (Entry entry : entries.values()) {
            for (int group = 0; group < wholeColumns; group++) {
                String name = wholeColumns == 1 ? reading.defaultSampleName() : "group " + (group + 1);
                captures.add(name, entry.history(), entry.animals().get(group), entry.line());
            }
        }
        if (wholeColumns < columns) {
            reading.warn("Skipped " + Wording.count(columns - wholeColumns, "column") + " of covariates.");
        }
        if (wholeColumns > 1 && declaredGroups == 0) {
            reading.warn("Read the " + wholeColumns + " whole numbers after each history as groups. If some are"
                    + " covariates, start the file with a comment such as /* GROUPS=1 */.");
        }
        return captures.finish();
    }
}
