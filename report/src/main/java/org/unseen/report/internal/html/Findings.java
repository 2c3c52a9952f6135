package org.unseen.report.internal.html;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.DefaultEstimators;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.Settings;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.text.SimilarityView;

/**
 * All that a report shows, and nothing else: a part is empty where it does not apply, or where there are too many
 * samples to show it.
 */
public record Findings(
        List<Results> richness,
        ReportCurves curves,
        List<Results> similarity,
        List<Results> shared,
        Optional<Results> combined,
        List<Diagnosis> diagnoses) {
    /** Up to this many samples, each has a sentence, and all its estimators are drawn. */
    static final int FEW = 3;

    /** Up to this many, every pair has three indices and its shared species. */
    static final int MAX_PAIRS_IN_FULL = 8;

    /** Up to this many, each has a diagnosis, and curves of Shannon and Simpson diversity. */
    static final int MAX_DETAILED = 32;

    /** Up to this many, every pair has an index. */
    static final int MAX_PAIRED = 100;

    static Findings of(Dataset data, Analysis analysis, Settings settings, Report.Choices choices)
            throws InputException {
        int samples = data.names().size();
        List<String> specs = new ArrayList<>(choices.estimators());
        if (!specs.isEmpty()) {
            specs.add(0, DefaultEstimators.headline(Analysis.typeOf(data)));
        }
        List<Results> richness = analysis.richness(data, specs);
        Optional<Results> combined =
                choices.isCombined() ? Optional.of(analysis.combined(data, List.of())) : Optional.empty();

        List<Double> orders = samples <= MAX_DETAILED ? List.of(0.0, 1.0, 2.0) : List.of(0.0);
        ReportCurves curves = ReportCurves.of(data, analysis, choices.design(), orders);

        Analysis unresampled = analysis.withoutResampling();
        List<String> paired = data.hasSpeciesNames() && !data.isMatchedByPosition() && samples <= MAX_PAIRED
                ? data.names()
                : List.of();
        boolean isInFull = samples <= MAX_PAIRS_IN_FULL;
        List<Results> similarity = (SimilarityView.suitsMatrix(samples) ? unresampled : analysis)
                .similarity(data, paired, isInFull ? List.of() : List.of("morisita-horn"));
        List<Results> shared = isInFull && settings.allowsSeveralCommunities()
                ? analysis.shared(data, paired, List.of("shared-chao"))
                : List.of();

        Analysis diagnosing = samples <= FEW ? analysis.with(settings.bootstrapOfAll()) : unresampled;
        List<Diagnosis> diagnoses =
                samples <= MAX_DETAILED ? diagnosing.diagnoses(data, BoundsByOrder.MIN_COUNT) : List.of();
        return new Findings(richness, curves, similarity, shared, combined, diagnoses);
    }

    boolean hasFewSamples() {
        return richness.size() <= FEW;
    }

    public Stream<Estimate> estimates() {
        return Streams.concat(
                Stream.of(richness, similarity, shared, combined.stream().toList())
                        .flatMap(Collection::stream)
                        .flatMap(Results::estimates),
                curves.estimates(),
                diagnoses.stream().flatMap(Diagnosis::estimates));
    }

    /** The diagnostics are left out, since no result rests on them. */
    void describeIn(Methods methods) {
        methods.richness(richness);
        if (hasFewSamples()) {
            methods.quoted(richness);
        }
        combined.ifPresent(methods::combined);
        methods.curves(curves.against(curves.effortAxis(), q -> true));
        curves.comparison()
                .ifPresentOrElse(
                        compared -> methods.comparison(List.of(compared)),
                        () -> methods.standardised(curves.atPlace()));
        if (!similarity.isEmpty()) {
            methods.similarity(similarity);
        }
        if (!shared.isEmpty()) {
            methods.shared(shared);
        }
    }
}
