package org.unseen.formats.internal.margin;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.margin.Finding.Verdict;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Settles which lines of a table are neither species nor samples. It leaves them out and says so, or asks. */
public final class Margins {
    /** Weights are printed rounded, so their totals are only near the sum. */
    private static final double WEIGHT_TOLERANCE = 1e-3;

    private final TableSide rows;
    private final TableSide columns;
    private final List<SparseVector> byColumn;
    private final ReadContext context;
    private final boolean keepsAll;
    private final Map<TableSide, Map<Integer, Finding>> findings = new LinkedHashMap<>();

    /** The margins of a table that has a vector for each column, with an index for each row. */
    public Margins(TableSide rows, TableSide columns, List<SparseVector> byColumn, ReadContext context) {
        this.rows = rows;
        this.columns = columns;
        this.byColumn = byColumn;
        this.context = context;
        this.keepsAll = context.options().has(ReadOption.KEEP_ALL);
        if (context.options().has(ReadOption.UNITS_IN_FIRST_ROW)) {
            (rows.holdsSpecies() ? rows : columns).noteUnitsInFirstLine();
        }
        findings.put(columns, new TreeMap<>());
        findings.put(rows, new TreeMap<>());
    }

    /** Fills in each side's {@link TableSide#leftOut}. */
    public void find() {
        boolean isTable = rows.kind() == TableSide.Kind.ROWS;
        findTotals(rows);
        findTotals(columns);
        if (isTable) {
            findDetails(columns);
        }
        if (!columns.leftOut().isEmpty() && rows.leftOut().isEmpty()) {
            // The columns that have gone may have hidden a total.
            findings(rows).clear();
            findTotals(rows);
        }
        findDetails(rows);
        findings.keySet().forEach(this::mark);
    }

    /** Asks about the lines that were doubted or, if none was, says which were left out. */
    public void settle() {
        findings.keySet().forEach(this::choose);
        findings.keySet().forEach(this::report);
    }

    private void findTotals(TableSide side) {
        if (side.size() > 1) {
            apply(side, TotalFinder.find(section(side), context.allowsFractions() ? WEIGHT_TOLERANCE : 0));
        }
    }

    private void findDetails(TableSide side) {
        CrossSection section = section(side);
        apply(side, Summaries.find(section));
        // A line that the user has left out leaves a gap too, which says nothing of its neighbours.
        apply(side, DetailFinder.find(section, !context.options().has(side.ignoreOption())));
    }

    private CrossSection section(TableSide side) {
        return new CrossSection(side, side == rows ? columns : rows, byColumn, side == columns);
    }

    private Map<Integer, Finding> findings(TableSide side) {
        return requireNonNull(findings.get(side));
    }

    private void apply(TableSide side, List<Finding> more) {
        for (Finding finding : more) {
            if (!keepsAll || finding.verdict() == Verdict.TOTAL) {
                findings(side)
                        .merge(
                                finding.index(),
                                finding,
                                (old, next) -> next.verdict().compareTo(old.verdict()) < 0 ? next : old);
                if (finding.verdict().compareTo(Verdict.DETAIL) <= 0) {
                    side.leftOut().set(finding.index());
                    side.details().set(finding.index(), finding.verdict() == Verdict.DETAIL);
                }
            }
        }
    }

    private void mark(TableSide side) {
        for (Finding finding : findings(side).values()) {
            Role role = switch (finding.verdict()) {
                case TOTAL, LIKELY_TOTAL -> Role.TOTAL;
                case DETAIL -> Role.LEFT_OUT;
                case DOUBTED, DOUBTED_NEIGHBOUR -> Role.DOUBTED;
                case KEPT_NEIGHBOUR, NOTABLE -> null;
            };
            if (role != null) {
                side.mark(finding.index(), role, finding.reason(), context.markup());
            }
        }
    }

    /** Doubted lines may be left out or kept, and nothing tells which. */
    private void choose(TableSide side) {
        List<Integer> doubted = with(side, Verdict.DOUBTED, Verdict.DOUBTED_NEIGHBOUR);
        if (doubted.isEmpty()) {
            return;
        }
        List<ReadOptions> answers = new ArrayList<>();
        if (doubted.equals(List.of(0)) && side.holdsSpecies() && Vocabulary.mayBeSamplingUnits(side.name(0))) {
            answers.add(ReadOptions.NONE.with(ReadOption.UNITS_IN_FIRST_ROW));
        }
        List<Integer> fewer = with(side, Verdict.DOUBTED);
        List<Integer> more = with(side, Verdict.DOUBTED, Verdict.KEPT_NEIGHBOUR);
        for (List<Integer> ignored : List.of(doubted, fewer.size() < doubted.size() ? fewer : more)) {
            answers.add(ReadOptions.of(side.ignoreOption(), List.copyOf(Lists.transform(ignored, side::reference))));
        }
        answers.add(ReadOptions.NONE.with(ReadOption.KEEP_ALL));
        boolean one = doubted.size() == 1;
        String why =
                one ? " (" + requireNonNull(findings(side).get(doubted.get(0))).reason() + ")" : "";
        String noun = side.holdsSpecies() ? "species" : one ? "sample" : "samples";
        throw new Refusal(names(side, doubted) + (one ? " does not look like a " : " do not look like ") + noun + why
                        + ". Give " + side.ignoreOption() + " or --keep-all.")
                .withAnswers(answers);
    }

    private void report(TableSide side) {
        List<Integer> totals = with(side, Verdict.TOTAL, Verdict.LIKELY_TOTAL);
        if (!totals.isEmpty()) {
            context.warn("Dropped " + Wording.count(totals.size(), "total") + " that would have been read as a "
                    + side.noun() + ": " + names(side, totals) + ".");
        }
        List<Integer> details = with(side, Verdict.DETAIL);
        if (!details.isEmpty()) {
            context.warn("Left out " + Wording.count(details.size(), side == rows ? "row" : "column") + " of details: "
                    + names(side, details) + ".");
        }
        Map<String, List<Integer>> odd = new LinkedHashMap<>();
        for (int index : with(side, Verdict.NOTABLE)) {
            String reason = requireNonNull(findings(side).get(index)).reason();
            odd.computeIfAbsent(reason, unused -> new ArrayList<>()).add(index);
        }
        odd.forEach((reason, kept) -> context.warn("Kept " + Wording.count(kept.size(), side.noun()) + " " + reason
                + ": " + names(side, kept) + ". Leave out any that is none with " + side.ignoreOption() + "."));
    }

    private List<Integer> with(TableSide side, Verdict... verdicts) {
        List<Integer> indices = new ArrayList<>();
        for (Finding finding : findings(side).values()) {
            if (Arrays.asList(verdicts).contains(finding.verdict())) {
                indices.add(finding.index());
            }
        }
        return indices;
    }

    private static String names(TableSide side, List<Integer> indices) {
        return Wording.list(Lists.transform(indices, side::nameOrPlace));
    }
}
