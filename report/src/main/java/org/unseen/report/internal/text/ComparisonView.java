package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.HillComparison.Pair;
import org.unseen.report.internal.analysis.HillComparison.Side;

/** Comparisons, for people. */
public final class ComparisonView {
    /** Of more pairs than this, only those that differ are listed, and no more than this many of them. */
    private static final int MAX_PAIRS = 45;

    private ComparisonView() {}

    /** Of one design, at several orders. */
    public static void write(Page page, List<HillComparison> comparisons) {
        for (HillComparison comparison : comparisons) {
            page.paragraph(ComparisonAnswer.of(comparison));
            page.table(sides(comparison));
            writePairs(page, comparison, "-f csv");
        }
        page.paragraph(scope(comparisons.get(0).design().groups()));
        page.notes(Footnotes.of(comparisons.stream().flatMap(HillComparison::estimates)));
    }

    /** What the errors stand for. */
    public static String scope(Grouping groups) {
        return groups.isEmpty()
                ? "This compares the communities that these samples came from, and not treatments; for replicates, use --by."
                : "Each estimate is the mean of a group's samples, by " + groups.column()
                        + ". The errors come from the variation between them, by Welch's t.";
    }

    public static DisplayTable sides(HillComparison comparison) {
        Confidence confidence = comparison.confidence();
        Grouping groups = comparison.design().groups();
        DisplayTable table = DisplayTable.of(
                groups.isEmpty() ? "sample" : "group",
                ">samples",
                ">seen",
                ">own effort",
                ">read at",
                ">coverage",
                ">estimate",
                ">se",
                ">" + confidence.percent() + " interval",
                "notes");
        boolean atCoverage = comparison.effort().isEmpty();
        for (Side side : comparison.sides()) {
            CurveSeries curve = side.members().get(0);
            CurveSeries.Point point = curve.points().get(0);
            Estimate estimate = side.estimate();
            boolean isRead = groups.isEmpty() && estimate.status() != Estimate.Status.NOT_ESTIMABLE;
            table.add(
                    side.name(),
                    groups.isEmpty() ? "" : Words.whole(side.values().size()),
                    groups.isEmpty() ? Words.whole(curve.sample().observed()) : "",
                    groups.isEmpty() ? Words.whole(curve.sample().effort()) : "",
                    isRead && atCoverage ? Words.number(point.effort(), point.effort() < 100 ? 1 : 0) : "",
                    isRead && !atCoverage ? Words.percent(curve.coverageAt(point)) : "",
                    ResultsView.value(estimate),
                    Words.number(estimate.standardError(), 1),
                    Words.interval(confidence.of(estimate)),
                    ResultsView.codes(estimate));
        }
        return table;
    }

    /** The table of differences, cut to the clearest if there are many. */
    public static void writePairs(Page page, HillComparison comparison, String wayToAll) {
        List<Pair> pairs = comparison.pairs();
        if (pairs.size() <= MAX_PAIRS) {
            page.table(differences(comparison, pairs));
            if (pairs.size() > 1) {
                page.paragraph("Go by p-holm, which allows for the number of pairs; p and the intervals do not.");
            }
            return;
        }
        List<Pair> found = pairs.stream()
                .filter(comparison::differs)
                .sorted(Comparator.comparingDouble(pair -> pair.test().pValue().orElseThrow()))
                .toList();
        String all = "For all " + Words.whole(pairs.size()) + " pairs, use " + wayToAll + ".";
        String listed =
                found.size() > MAX_PAIRS ? "The " + MAX_PAIRS + " clearest differences" : "The pairs that differ";
        page.paragraph(found.isEmpty() ? all : listed + " follow. " + all);
        page.table(differences(comparison, found.subList(0, Math.min(MAX_PAIRS, found.size()))));
    }

    public static DisplayTable differences(HillComparison comparison, List<Pair> pairs) {
        Confidence confidence = comparison.confidence();
        DisplayTable table = DisplayTable.of(
                "first",
                "second",
                ">difference",
                ">se",
                ">" + confidence.percent() + " interval",
                ">p",
                ">p-holm",
                "notes");
        for (Pair pair : pairs) {
            Estimate estimate = pair.estimate();
            table.add(
                    pair.first().name(),
                    pair.second().name(),
                    ResultsView.value(estimate),
                    Words.number(estimate.standardError(), 1),
                    Words.interval(confidence.of(estimate)),
                    pValue(pair.test().pValue()),
                    comparison.pairs().size() == 1 ? "" : pValue(pair.test().adjustedPValue()),
                    ownCodes(pair));
        }
        return table;
    }

    /** The notes that the sides' table has not already shown. */
    private static String ownCodes(Pair pair) {
        return pair.estimate().notes().stream()
                .map(Note::code)
                .filter(code -> !pair.first().estimate().hasNote(code)
                        && !pair.second().estimate().hasNote(code))
                .collect(joining(", "));
    }

    public static String pValue(OptionalDouble p) {
        return p.isPresent() ? ComparisonAnswer.pValue(p.getAsDouble()) : "-";
    }
}
