package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
        String species = name + ": " + Words.whole(sample.observed()) + " species seen";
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
        String where = species + (single instanceof Incidence ? " in " : " among ") + Words.effort(single);
        if (!single.hasCoverage()) {
            return where + ".";
        }
        String once = single instanceof Incidence ? " of them in only one" : " of them only once";
        return where + ", " + Words.whole(single.singletons()) + once + " (coverage " + Words.percent(single.coverage())
                + ").";
    }

    private static String atLeast(Results results, Headline headline, Confidence confidence) {
        Estimate estimate = headline.bound().estimate();
        boolean unequal = results.estimates().anyMatch(each -> each.hasNote(Notes.UNEQUAL_UNITS.code()));
        String by = (unequal ? "The units are unequal. By " : "By ")
                + headline.bound().spec();
        if (estimate.value() == estimate.observed()) {
            return by + " the data show no sign of more, which does not prove that there are none.";
        }
        String about = Words.whole(estimate.value());
        if (estimate.hasNote(Notes.ABOVE_OWN_RICHNESS.code())) {
            return by + " they would share about " + about
                    + ", but that is more than one of them seems to have in all, so it is no safe lower bound.";
        }
        String kind = Matched.isOfSharedSpecies(results.sample()) ? " shared species" : " species";
        return by + " there are at least about " + about + kind
                + headline.limit()
                        .map(limit -> noFewer(headline, limit, confidence))
                        .orElse("") + ".";
    }

    private static String noFewer(Headline headline, Headline.Limit limit, Confidence confidence) {
        String source = limit.source().spec();
        return ", and with " + confidence.percent() + " confidence no fewer than " + Words.whole(limit.species())
                + (source.equals(headline.bound().spec()) ? "" : " (by " + source + ")");
    }

    /** For more samples than can have a sentence each. */
    public static String ofMany(List<Results> all) {
        List<Results> answered = all.stream()
                .filter(results -> Headline.bound(results).isPresent())
                .toList();
        String seen = all.size() + " samples held "
                + range(all, results -> results.sample().observed()) + " species each.";
        if (answered.isEmpty()) {
            return seen + " None of them allows an estimate.";
        }
        ToDoubleFunction<Results> estimate =
                results -> Headline.bound(results).orElseThrow().estimate().value();
        String specs = answered.stream()
                .map(results -> Headline.bound(results).orElseThrow().spec())
                .distinct()
                .collect(joining(" or "));
        String without = answered.size() == all.size()
                ? ""
                : " No estimate could be made for " + (all.size() - answered.size()) + " of them.";
        return seen + " By " + specs
                + " their communities have at least about " + range(answered, estimate)
                + " species, so that the samples found at most about "
                + range(answered, results -> 100 * results.sample().observed() / estimate.applyAsDouble(results))
                + "% of them." + without;
    }

    private static String range(List<Results> all, ToDoubleFunction<Results> figure) {
        var range = all.stream().mapToDouble(figure).summaryStatistics();
        return Stream.of(range.getMin(), range.getMax())
                .map(Words::whole)
                .distinct()
                .collect(joining(" to "));
    }
}
