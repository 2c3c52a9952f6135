package org.unseen.report.internal.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.unseen.Estimate;
import org.unseen.Incidence;
import org.unseen.Resampling;
import org.unseen.internal.Citations;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Version;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.text.Words;

/**
 * A paragraph for a paper, which says what was done and whom to cite.
 *
 * @param scheme the bootstrap scheme, if the user chose one
 */
public record Methods(Findings findings, Provenance provenance, Optional<Resampling.Scheme> scheme) {
    public String paragraph() {
        boolean incidence = findings.richness().get(0).sample() instanceof Incidence;
        List<String> sentences = new ArrayList<>();
        sentences.add("Species richness was estimated from " + (incidence ? "incidence" : "abundance")
                + " data with Unseen " + Version.NUMBER + ", using " + cite(findings.richness()) + ".");
        if (!findings.shared().isEmpty()) {
            sentences.add("Shared species were estimated with " + cite(findings.shared()) + ".");
        }
        findings.combined()
                .ifPresent(combined -> sentences.add(
                        "The richness of all samples together was estimated with " + cite(List.of(combined)) + "."));
        CurveSeries curve = findings.curves().get(0);
        sentences.add("Hill numbers of order 0, 1 and 2 were rarefied, and extrapolated to twice the sample size ("
                + curve.estimator().citation() + ").");
        sentences.add("Heterogeneity was assessed with log-ratio plots and moment bounds (" + Citations.MAO_LINDSAY
                + ") and with mixture fits (" + Citations.MAO_COLWELL_CHANG + ").");

        Confidence confidence = provenance.confidence();
        sentences.add("Confidence intervals are " + (confidence.oneSided() ? "one" : "two") + "-sided at "
                + confidence.percent() + ": " + intervals() + ".");
        if (provenance.replicates() > 0) {
            sentences.add("The random seed was " + provenance.seed() + ".");
        }
        sentences.add("For lower-bound estimators, the upper limit applies to the bound and not to the true richness.");
        return String.join(" ", sentences);
    }

    private static String cite(List<Results> results) {
        return Words.list(
                results.get(0).rows().stream()
                        .map(row -> row.spec()
                                + (row.estimator().citation().isEmpty()
                                        ? ""
                                        : " (" + row.estimator().citation() + ")"))
                        .toList(),
                "and");
    }

    /** Each way in which limits were made, with the estimators that it served. */
    private String intervals() {
        Map<String, Set<String>> usersByMethod = new LinkedHashMap<>();
        BiConsumer<Optional<String>, String> record = (method, user) -> method.ifPresent(words -> usersByMethod
                .computeIfAbsent(words, unused -> new LinkedHashSet<>())
                .add(user));
        findings.results()
                .flatMap(results -> results.rows().stream())
                .forEach(row ->
                        record.accept(method(row.estimate(), row.estimator().resampling()), row.spec()));
        findings.curves()
                .forEach(curve -> curve.estimates()
                        .forEach(estimate ->
                                record.accept(method(estimate, curve.estimator().resampling()), "the curves")));
        findings.diagnoses().stream()
                .flatMap(Diagnosis::estimates)
                .forEach(estimate -> record.accept(
                        method(estimate, Resampling.DEFAULT), "the one-sided limits of the moment bounds"));
        return usersByMethod.isEmpty()
                ? "none could be computed"
                : usersByMethod.entrySet().stream()
                        .map(entry -> entry.getKey() + " for " + Words.list(List.copyOf(entry.getValue()), "and"))
                        .collect(joining("; "));
    }

    private Optional<String> method(Estimate estimate, Resampling defaults) {

        return provenance.confidence().of(estimate).map(interval -> {
            String limits = switch (interval.method()) {
                case "log" -> "limits from the logarithm of the unseen part";
                case "log-total" -> "limits from the logarithm of the estimate";
                case "nothing-unseen" ->
                    "limits from the chance of missing the observed species, where the estimate equalled their number,";
                default -> interval.method() + " limits";
            };
            return estimate.replicates() == 0
                    ? "analytic " + limits
                    : limits + " from " + Words.whole(estimate.replicates()) + " bootstrap replicates ("
                            + Fields.word(scheme.orElse(defaults.scheme())) + " scheme)";
        });
    }
}
