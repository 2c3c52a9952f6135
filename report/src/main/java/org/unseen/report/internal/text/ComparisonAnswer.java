package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.internal.Fields;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.HillComparison.Pair;
import org.unseen.report.internal.analysis.HillComparison.Side;

/** Which is richer and by how much, or that the data cannot tell. Finding no difference is never worded as sameness. */
public final class ComparisonAnswer {
    /** With more differences than this, a count serves better than a sentence each. */
    private static final int FEW = 3;

    private final HillComparison comparison;

    private ComparisonAnswer(HillComparison comparison) {
        this.comparison = comparison;
    }

    public static String of(HillComparison comparison) {
        ComparisonAnswer answer = new ComparisonAnswer(comparison);
        List<Pair> pairs = comparison.pairs();
        return "At " + place(comparison) + ", "
                + (pairs.size() == 1 ? answer.ofPair(pairs.get(0)) : answer.ofSeveral());
    }

    /** How the place was chosen, if the user did not choose it, and what may spoil the comparison there. */
    public static Optional<String> ofDesign(HillComparison comparison) {
        return Optional.of(Stream.of(choiceOfPlace(comparison), shallowSamples(comparison))
                        .flatMap(Optional::stream)
                        .collect(joining(" ")))
                .filter(text -> !text.isEmpty());
    }

    private static Optional<String> choiceOfPlace(HillComparison comparison) {
        if (comparison.takesAllAsComplete()) {
            return Optional.of("No sample has a species seen only once, so each counts as complete, whatever its"
                    + " effort. If denoising or filtering removed them, compare at equal effort, with --at min.");
        }
        ComparisonDesign design = comparison.design();
        return design.setBy().map(sample -> {
            String compared = "Compared at " + place(comparison);
            if (comparison.effort().isPresent()) {
                return compared + ", which is that of the smallest sample, " + sample + ".";
            }
            String reached = compared + ", which the sample " + sample + " reaches at twice its effort.";
            return design.coverageWithoutIt().isEmpty()
                    ? reached
                    : reached + " That sample is shallow and drags the comparison down, so most of the other data go"
                            + " unused; without it the coverage would be "
                            + Words.share(design.coverageWithoutIt().getAsDouble()) + ".";
        });
    }

    private static Optional<String> shallowSamples(HillComparison comparison) {
        List<String> shallow = comparison.dwarfed().stream()
                .map(curve -> curve.name() + " (" + Words.effort(curve.sample()) + ")")
                .toList();
        return Optional.of("Far smaller than the other samples: " + Words.names(shallow)
                        + ". A failed sample can hide a difference or make one; --min-total leaves such samples out.")
                .filter(warning -> !shallow.isEmpty());
    }

    /** A warning for those who read the p-values and not the sentences. */
    public static Optional<String> ofUnconfirmed(List<HillComparison> comparisons) {
        long doubted = comparisons.stream()
                .mapToLong(comparison -> comparison.pairs().stream()
                        .filter(comparison::isUnconfirmed)
                        .count())
                .sum();
        return Optional.of((doubted == 1
                                ? "1 difference with a small p-value is"
                                : Words.whole(doubted) + " differences with small p-values are")
                        + " not found at equal effort too. Do not rely on a row with the note 'unconfirmed'.")
                .filter(warning -> doubted > 0);
    }

    /** Such as "equal coverage (96.4%)". */
    public static String place(HillComparison comparison) {
        if (comparison.effort().isEmpty()) {
            return "equal coverage ("
                    + Words.share(comparison.design().place().coverage().orElseThrow()) + ")";
        }
        double effort = comparison.effort().getAsDouble();
        return Double.isInfinite(effort)
                ? "the curves' asymptotes"
                : "equal effort (" + Words.number(effort, effort == Math.rint(effort) ? 0 : 1) + " "
                        + Words.effortUnit(comparison.anySample()) + ")";
    }

    /** To two significant digits. */
    static String pValue(double p) {
        return p < 0.001 ? "< 0.001" : Words.number(p, p < 0.01 ? 4 : p < 0.1 ? 3 : 2);
    }

    private String ofPair(Pair pair) {
        String both = pair.first().name() + " and " + pair.second().name();
        if (pair.estimate().status() != Estimate.Status.OK) {
            return both + " cannot be compared. "
                    + pair.estimate().notes().get(0).message();
        }
        if (comparison.differs(pair)) {
            return finding(pair) + ".";
        }
        String estimates = amount(pair.first().estimate().value()) + " and "
                + amount(pair.second().estimate().value()) + " " + unit();
        if (pair.test().pValue().isEmpty()) {
            return both + " have an estimated " + estimates
                    + ". The difference was not tested, as it has no standard error.";
        }
        String open = "these data cannot tell whether " + pair.first().name() + " or "
                + pair.second().name() + " is " + greater() + ". The estimates are " + estimates;
        if (comparison.isUnconfirmed(pair)) {
            return open + " (" + test(pair) + "), but that difference is not found at equal effort, and may come from"
                    + " extrapolation alone.";
        }
        Interval limits = comparison.confidence().of(pair.estimate()).orElseThrow();
        String range = Double.isInfinite(limits.upper())
                ? "their difference has no limits"
                : pair.first().name() + " may have from " + amount(-limits.lower()) + " fewer to "
                        + amount(limits.upper()) + " more";
        return open + ", and " + range + " (" + comparison.confidence().percent() + " interval; " + test(pair) + ").";
    }

    private String ofSeveral() {
        List<Pair> tested = comparison.pairs().stream()
                .filter(pair -> pair.test().pValue().isPresent())
                .toList();
        List<Pair> found = tested.stream().filter(comparison::differs).toList();
        String range = range();
        if (tested.isEmpty()) {
            return "no pair could be tested." + range;
        }
        int untested = comparison.pairs().size() - tested.size();
        String skipped = untested == 0 ? "" : " " + pairs(untested) + " could not be tested.";
        String allowing = tested.size() == 1 ? "" : ", allowing for " + Words.whole(tested.size()) + " comparisons";
        if (found.isEmpty() && tested.size() == 1) {
            return ofPair(tested.get(0)) + skipped;
        }
        if (found.isEmpty()) {
            return "these data cannot tell which of any pair is " + greater() + allowing + "." + skipped + range;
        }
        int open = tested.size() - found.size();
        String rest = open == 0
                ? ""
                : " For " + Words.whole(open) + " other " + (open == 1 ? "pair" : "pairs") + " these data cannot tell.";
        return found.size() <= FEW
                ? found.stream().map(this::finding).collect(joining(". ")) + "." + rest + skipped
                : (open == 0 ? "all " : Words.whole(found.size()) + " of ") + pairs(tested.size()) + " differ in "
                        + measure() + ", after Holm's adjustment." + rest + skipped + range;
    }

    private String range() {
        List<Side> ascending = comparison.sides().stream()
                .filter(side -> side.estimate().status() == Estimate.Status.OK)
                .sorted(Comparator.comparingDouble(side -> side.estimate().value()))
                .toList();
        if (ascending.size() < 2) {
            return "";
        }
        Side least = ascending.get(0);
        Side most = ascending.get(ascending.size() - 1);
        return " The lowest estimate is " + amount(least.estimate().value()) + " " + unit() + " (" + least.name()
                + "), and the highest " + amount(most.estimate().value()) + " (" + most.name() + ").";
    }

    private String finding(Pair pair) {
        Interval limits = comparison.confidence().of(pair.estimate()).orElseThrow();
        boolean firstLeads = pair.estimate().value() > 0;
        return (firstLeads ? pair.first() : pair.second()).name() + " is " + greater() + " than "
                + (firstLeads ? pair.second() : pair.first()).name() + ", by "
                + amount(Math.abs(pair.estimate().value())) + " " + unit() + " ("
                + comparison.confidence().percent() + " interval "
                + amount(firstLeads ? limits.lower() : -limits.upper())
                + " to " + amount(firstLeads ? limits.upper() : -limits.lower()) + "; " + test(pair) + ")";
    }

    private String test(Pair pair) {
        String p = pValue(pair.test().adjustedPValue().orElseThrow());
        return (comparison.pairs().size() == 1 ? "p " : "adjusted p ") + (p.startsWith("<") ? p : "= " + p);
    }

    private String greater() {
        return comparison.q() == 0 ? "richer" : "higher in " + measure();
    }

    private String measure() {
        double q = comparison.q();
        if (q == 0) {
            return "richness";
        }
        return (q == 1 ? "Shannon " : q == 2 ? "Simpson " : "") + "diversity (q = " + Fields.exact(q) + ")";
    }

    private String unit() {
        return (comparison.q() == 0 ? "species" : "effective species")
                + (comparison.design().groups().isEmpty() ? "" : " per sample");
    }

    private static String pairs(int count) {
        return Words.whole(count) + (count == 1 ? " pair" : " pairs");
    }

    /** With a second or third decimal where one would show a difference as none. */
    private static String amount(double value) {
        double size = Math.abs(value);
        return Words.number(value, size == 0 || size >= 0.05 ? 1 : size >= 0.005 ? 2 : 3);
    }
}
