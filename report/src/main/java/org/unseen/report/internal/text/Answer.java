package org.unseen.report.internal.text;

import com.google.common.math.Quantiles;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.internal.Matched;
import org.unseen.internal.Notes;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Headline;
import org.unseen.report.internal.analysis.Results;

/** The answer in plain words: how many species were seen, and how many there are at least. */
public final class Answer {
    private Answer() {}

    public static String of(Results results, Confidence confidence) {
        return seen(results.name(), results.sample())
                + Headline.of(results, confidence)
                        .map(headline -> " " + atLeast(results, headline, confidence))
                        .orElse("");
    }

    public static String seen(String name, Sample sample) {
        String species =
                name + ": " + (sample.observed() == 0 ? "no" : Words.whole(sample.observed())) + " species seen";
        if (Matched.isOfSharedSpecies(sample)) {
            List<String> each = Matched.communities(sample).stream()
                    .map(own -> Words.whole(own.observed()))
                    .toList();
            return species + (each.size() == 2 ? " in both" : " in every one") + ", of " + Words.list(each, "and")
                    + ".";
        }
        if (!(sample instanceof SingleSample single)) {
            return species + " in all.";
        }
        boolean isIncidence = single instanceof Incidence;
        if (!single.hasCoverage()) {
            return species + (single.effort() == 0 ? "" : (isIncidence ? " in " : " among ") + Words.effort(single))
                    + ".";
        }
        String singletons = single.singletons() == 0 ? "none" : Words.whole(single.singletons());
        return species + ", " + singletons + (isIncidence ? " of them in only one of " : " of them only once, among ")
                + Words.effort(single) + " (coverage " + Words.percent(single.coverage()) + ").";
    }

    private static String atLeast(Results results, Headline headline, Confidence confidence) {
        Estimate estimate = headline.bound().estimate();
        boolean unequal = results.estimates().anyMatch(each -> each.hasNote(Notes.UNEQUAL_UNITS.code()));
        String by = (unequal ? "The units are unequal. By " : "By ") + name(headline.bound());
        if (headline.species() == estimate.observed()) {
            return by + " the data show " + (estimate.value() == estimate.observed() ? "no" : "little")
                    + " sign of more, which does not prove that there are none.";
        }
        String about = Words.whole(headline.species());
        if (estimate.hasNote(Notes.ABOVE_OWN_RICHNESS.code())) {
            return by + " they would share about " + about
                    + ", but one of them seems to have fewer species than that in all, so it is no safe lower bound.";
        }
        String kind = Matched.isOfSharedSpecies(results.sample()) ? " shared species" : " species";
        if (headline.limit()
                .filter(limit -> limit.species() <= estimate.observed())
                .isPresent()) {
            return by + " there may be " + about + kind + " or more, but the evidence for any unseen is weak.";
        }
        return by + " there are at least about " + about + kind
                + headline.limit()
                        .map(limit -> noFewer(headline, limit, confidence))
                        .orElse("") + ".";
    }

    private static String noFewer(Headline headline, Headline.Limit limit, Confidence confidence) {
        String source = name(limit.source());
        return ", and with " + confidence.percent() + " confidence no fewer than " + Words.whole(limit.species())
                + (source.equals(name(headline.bound())) ? "" : " (by " + source + ")");
    }

    private static String name(Results.Row row) {
        return ProperNames.of(row.estimator().name()).orElse(row.spec());
    }

    /** For more samples than can have a sentence each. It gives no range of estimates, which would read as an interval. */
    public static String ofMany(List<Results> all) {
        List<Results> ascending = all.stream()
                .sorted(Comparator.comparingLong(results -> results.sample().observed()))
                .toList();
        String fewest = extreme(ascending.get(0), all);
        String most = extreme(ascending.get(all.size() - 1), all);
        String samples = Words.count(all.size(), "sample");
        String seen = fewest.equals(most)
                ? "Each of the " + samples + " has "
                        + Words.whole(all.get(0).sample().observed()) + " species."
                : "Of the " + samples + ", the fewest species seen were " + fewest + " and the most " + most + ".";
        return seen + coverages(all) + shareFound(all);
    }

    private static String extreme(Results results, List<Results> all) {
        long observed = results.sample().observed();
        long ties = all.stream()
                .filter(other -> other.sample().observed() == observed)
                .count();
        return Words.whole(observed) + " (in " + (ties > 1 ? Words.count(ties, "sample") : Words.sample(results.name()))
                + ")";
    }

    private static String coverages(List<Results> all) {
        DoubleSummaryStatistics coverages = all.stream()
                .map(Results::sample)
                .filter(SingleSample.class::isInstance)
                .map(SingleSample.class::cast)
                .filter(SingleSample::hasCoverage)
                .mapToDouble(SingleSample::coverage)
                .summaryStatistics();
        return coverages.getCount() == 0 || coverages.getMin() == 1
                ? ""
                : " The least complete has a coverage of " + Words.percent(coverages.getMin()) + ".";
    }

    private static String shareFound(List<Results> all) {
        List<Results.Row> bounds =
                all.stream().map(Headline::bound).flatMap(Optional::stream).toList();
        if (bounds.isEmpty()) {
            return "";
        }
        double median = Quantiles.median()
                .compute(bounds.stream()
                        .mapToDouble(row ->
                                row.estimate().observed() / row.estimate().value())
                        .toArray());
        String by =
                " By " + Words.list(bounds.stream().map(Answer::name).distinct().toList(), "or");
        String without = bounds.size() == all.size()
                ? ""
                : " No estimate could be made for " + Words.count(all.size() - bounds.size(), "sample") + ".";
        return by
                + (median >= 0.995
                        ? ", most samples show little or no sign of more species, which does not prove that there are none."
                        : ", the median sample found about " + Words.whole(100 * median)
                                + "% of its community's species, or less if that bound is low.")
                + without;
    }
}
