package org.unseen.formats.internal.source.capture;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.grid.LineCounter;

/** Tallies capture histories by group. */
final class Captures {
    private final ReadContext reading;
    private final Map<String, Frequencies.Counter> groups = new LinkedHashMap<>();
    private final Map<String, long[]> uniques = new LinkedHashMap<>();
    private final LineCounter neverCaught = new LineCounter();
    private int occasions;

    Captures(ReadContext reading) {
        this.reading = reading;
    }

    static boolean isHistory(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '0' && text.charAt(at) != '1') {
                return false;
            }
        }
        return text.length() >= 2;
    }

    /** Adds so many animals with one history, which stands on the given line. */
    void add(String group, String history, long animals, long line) {
        if (!isHistory(history)) {
            throw new Refusal(
                    "line " + line,
                    Wording.quote(history) + " is not a capture history. Write a 0 or 1 for each occasion, with nothing"
                            + " between them.");
        }
        if (occasions > 0 && history.length() != occasions) {
            throw new Refusal(
                    "line " + line,
                    "the history " + Wording.quote(history) + " differs from the first, which has "
                            + Wording.count(occasions, "occasion")
                            + ". Make them alike; a spreadsheet drops leading zeros.");
        }
        occasions = history.length();
        int captures = history.replace("0", "").length();
        if (captures == 0 && animals > 0) {
            neverCaught.add(line);
        }
        groups.computeIfAbsent(group, unused -> new Frequencies.Counter()).add(captures, animals);
        long[] byOccasion = uniques.computeIfAbsent(group, unused -> new long[occasions]);
        if (captures == 1) {
            byOccasion[history.indexOf('1')] += animals;
        }
    }

    Frequencies finish() {
        if (groups.isEmpty()) {
            throw Refusal.noData();
        }
        reading.describe("capture histories over " + Wording.count(occasions, "occasion"));
        neverCaught.report(reading, "Skipped ", "line", " of animals that were never caught");
        return new Frequencies(
                List.copyOf(groups.keySet()),
                groups.values().stream().map(Frequencies.Counter::tally).toList(),
                Collections.nCopies(groups.size(), (long) occasions),
                List.copyOf(uniques.values()));
    }
}
