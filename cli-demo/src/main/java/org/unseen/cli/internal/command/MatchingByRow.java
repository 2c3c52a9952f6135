package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.Tally;
import org.unseen.cli.internal.args.Flags;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;

/** A table without species names can be matched between samples only by its rows, and that is never done in silence. */
final class MatchingByRow {
    /** Fewer kinds of row than this may rank two samples alike by chance. */
    private static final int TELLING_ROWS = 5;

    private MatchingByRow() {}

    /** Asks if the columns look like lists that were each sorted on their own, and otherwise warns. */
    static void check(Invocation invocation, Dataset data) throws InputException {
        if (!data.isMatchedByPosition()) {
            return;
        }
        String unnamed = invocation.input().name() + " has no species names, so ";
        if (!invocation.arguments().has(Flags.MATCH_BY_ROW) && areRankedAlike(data)) {
            throw Failure.question(
                    unnamed + "its samples could be matched only by position. But they look like separate lists, each"
                            + " sorted by count, which would make them seem alike. Add a column of names.",
                    Flags.MATCH_BY_ROW.name() + "  # each row is one species in every sample");
        }
        invocation.console().say(unnamed + "its samples are matched by position: each row is taken for one species.");
    }

    private static boolean areRankedAlike(Dataset data) throws InputException {
        List<String> names = data.names();
        int rows = 0;
        for (int next = 1; next < names.size(); next++) {
            Tally both = data.pair(names.get(next - 1), names.get(next)).allSpecies();
            // The patterns ascend by their first count, so the second must never fall.
            for (int pattern = 1; pattern < both.size(); pattern++) {
                if (both.count(pattern, 1) < both.count(pattern - 1, 1)) {
                    return false;
                }
            }
            rows = Math.max(rows, both.size());
        }
        return rows >= TELLING_ROWS;
    }
}
