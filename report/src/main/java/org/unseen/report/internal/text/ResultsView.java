package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;

/** Estimates of richness, shared species or combined richness, for people. */
public final class ResultsView {
    /** With more samples than this, one table serves better than a paragraph each. */
    private static final int FEW = 6;

    private ResultsView() {}

    public static void write(Page page, List<Results> results, Confidence confidence) {
        if (areFew(results)) {
            for (Results result : results) {
                page.paragraph(Answer.of(result, confidence));
                page.table(table(List.of(result), false, confidence));
            }
            page.notes(Footnotes.of(results.stream().flatMap(Results::estimates)));
        } else {
            if (results.get(0).sample() instanceof SingleSample) {
                page.paragraph(Answer.ofMany(results));
            }
            writeTable(page, results, confidence);
        }
    }

    /** Whether each result gets a sentence of its own. */
    public static boolean areFew(List<Results> results) {
        return results.size() <= FEW;
    }

    public static void writeTable(Page page, List<Results> results, Confidence confidence) {
        page.table(table(results, results.size() > 1, confidence));
        page.notes(Footnotes.of(results.stream().flatMap(Results::estimates)));
    }

    private static DisplayTable table(List<Results> results, boolean showsSamples, Confidence confidence) {
        DisplayTable table = DisplayTable.of(
                "sample",
                ">effort",
                ">seen",
                ">coverage",
                "estimator",
                ">estimate",
                ">se",
                ">" + confidence.percent() + " interval",
                "notes");
        for (Results result : results) {
            Optional<SingleSample> single = Optional.of(result.sample())
                    .filter(sample -> showsSamples && sample instanceof SingleSample)
                    .map(SingleSample.class::cast);
            for (Results.Row row : result.rows()) {
                Estimate estimate = row.estimate();
                table.add(
                        showsSamples ? result.name() : "",
                        single.map(sample -> Words.whole(sample.effort())).orElse(""),
                        showsSamples ? Words.whole(estimate.observed()) : "",
                        single.filter(SingleSample::hasCoverage)
                                .map(sample -> Words.percent(sample.coverage()))
                                .orElse(""),
                        row.spec(),
                        value(estimate),
                        Words.number(estimate.standardError(), 1),
                        Words.interval(confidence.of(estimate)),
                        codes(estimate));
            }
        }
        return table;
    }

    public static String value(Estimate estimate) {
        return value(estimate, 1);
    }

    public static String value(Estimate estimate, int decimals) {
        return switch (estimate.status()) {
            case OK -> Words.number(estimate.value(), decimals);
            case UNBOUNDED -> "unbounded";
            case NOT_ESTIMABLE -> "none";
        };
    }

    static String codes(Estimate estimate) {
        return Footnotes.worthShowing(estimate).map(Note::code).collect(joining(", "));
    }
}
