package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.unseen.Estimate;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;

/** Estimates of other quantities than richness, for people. */
public final class MeasuresView {
    private static final int MAX_DECIMALS = 8;

    /** For the quantities that other tools define otherwise. */
    private static final Map<String, String> CONVENTIONS = Map.of(
            "entropy",
            "Entropy is in natural logarithms; divide by 0.693 for bits.",
            "evenness",
            "Evenness is by default (H - 1)/(S - 1), for the Hill number H; evenness:class=5 has the form of Pielou's J.");

    private MeasuresView() {}

    public static void write(Page page, List<Results> results, Confidence confidence) {
        boolean several = results.size() > 1;
        if (!several) {
            page.paragraph(Answer.seen(results.get(0).name(), results.get(0).sample()));
        }
        DisplayTable table = DisplayTable.of(
                "sample",
                "estimator",
                "quantity",
                ">estimate",
                ">se",
                ">" + confidence.percent() + " interval",
                "notes");
        for (Results result : results) {
            for (Results.Row row : result.rows()) {
                Estimate estimate = row.estimate();
                int decimals = decimals(estimate);
                table.add(
                        several ? result.name() : "",
                        row.spec(),
                        row.estimator().quantity().name(),
                        ResultsView.value(estimate, decimals),
                        Words.number(estimate.standardError(), decimals),
                        Words.interval(confidence.of(estimate), decimals),
                        ResultsView.codes(estimate));
            }
        }
        page.table(table);
        page.notes(Footnotes.of(results.stream().flatMap(Results::estimates)));
        String conventions = results.get(0).rows().stream()
                .map(row -> CONVENTIONS.get(row.estimator().quantity().name()))
                .filter(Objects::nonNull)
                .distinct()
                .collect(joining(" "));
        if (!conventions.isEmpty()) {
            page.paragraph(conventions);
        }
    }

    /** Three, or as many as it takes to show the first digit of the standard error, or without one of the value. */
    public static int decimals(Estimate estimate) {
        double smallest = estimate.standardError()
                .orElse(estimate.status() == Estimate.Status.OK ? Math.abs(estimate.value()) : 0);
        return smallest == 0 ? 3 : (int) Math.max(3, Math.min(MAX_DECIMALS, Math.ceil(-Math.log10(smallest))));
    }
}
