package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.PairedSample;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;

/** The answer in plain words: how many species were seen, and how many there are at least. */
public final class Answer {
    private Answer() {}

    public static String of(Results results, Confidence confidence) {
        return seen(results.name(), results.sample())
                + results.headline()
                        .map(row -> " " + atLeast(results.sample(), row, confidence))
                        .orElse("");
    }

    public static String seen(String name, Sample sample) {
        String species = name + ": " + Words.whole(sample.observed()) + " species seen";
        if (sample instanceof PairedSample pair) {
            return species + " in both, of " + Words.whole(pair.first().observed()) + " and "
                    + Words.whole(pair.second().observed()) + ".";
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

    private static String atLeast(Sample sample, Results.Row row, Confidence confidence) {
        Estimate estimate = row.estimate();
        if (estimate.value() == sample.observed()) {
            return "By " + row.spec() + " the data show no sign of more, which does not prove that there are none.";
        }
        String kind = sample instanceof PairedSample ? " shared species" : " species";
        String limit = confidence
                .of(estimate)
                .map(interval -> ", and with " + confidence.percent() + " confidence no fewer than "
                        + Words.whole(Math.floor(interval.lower())))
                .orElse("");
        return "By " + row.spec() + " there are at least about " + Words.whole(estimate.value()) + kind + limit + ".";
    }

    /** For more samples than can have a sentence each. */
    public static String ofMany(List<Results> all) {
        List<Results> answered =
                all.stream().filter(results -> results.headline().isPresent()).toList();
        String seen = all.size() + " samples held "
                + range(all, results -> results.sample().observed()) + " species each.";
        if (answered.isEmpty()) {
            return seen + " None of them allows an estimate.";
        }
        ToDoubleFunction<Results> estimate =
                results -> results.headline().orElseThrow().estimate().value();
        String without = answered.size() == all.size()
                ? ""
                : " No estimate could be made for " + (all.size() - answered.size()) + " of them.";
        return seen + " By " + answered.get(0).headline().orElseThrow().spec()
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
