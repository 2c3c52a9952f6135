package org.unseen.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Provider;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Subsamples;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.bootstrap.BoundSelection;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.diagnostics.MixturePath;
import org.unseen.diagnostics.MomentBounds;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.moments.BoundsByOrder;

/**
 * Runs estimators on a file's samples under the user's settings.
 *
 * @param progress told what is being done, and how much of that is finished
 */
public record Analysis(
        Estimators registry, Bootstrap bootstrap, Confidence confidence, ObjDoubleConsumer<String> progress) {

    public static Class<? extends SingleSample> typeOf(Dataset data) {
        return data.isIncidence() ? Incidence.class : Abundance.class;
    }

    public static String pairName(String first, String second) {
        return first + " & " + second;
    }

    public static String combinedName(List<String> names) {
        return String.join(" + ", names);
    }

    public Analysis with(Bootstrap other) {
        return new Analysis(registry, other, confidence, progress);
    }

    /** For values that are shown without intervals. */
    public Analysis withoutResampling() {
        return with(bootstrap.replicates(0));
    }

    public List<Results> richness(Dataset data, List<String> specs) {
        BiFunction<String, Sample, Results> panel = panel(typeOf(data), specs);
        return forEachSample(data, name -> panel.apply(name, data.sample(name)));
    }

    /** The measures of each sample other than richness. */
    public List<Results> diversity(Dataset data, List<String> specs) {
        BiFunction<String, Sample, Results> panel = panel(new Selection(registry, specs).measures(typeOf(data)));
        return forEachSample(data, name -> panel.apply(name, data.sample(name)));
    }

    /** Every pair among the named samples. */
    public List<Results> shared(Dataset data, List<String> names, List<String> specs) throws InputException {
        BiFunction<String, Sample, Results> panel =
                data.isIncidence() ? panel(PairedIncidence.class, specs) : panel(PairedAbundance.class, specs);
        List<Results> results = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (String second : names.subList(i + 1, names.size())) {
                advance("pairs", 2.0 * results.size() / names.size() / (names.size() - 1));
                results.add(panel.apply(pairName(names.get(i), second), data.pair(names.get(i), second)));
            }
        }
        return results;
    }

    public Results combined(Dataset data, List<String> specs) throws InputException {
        return panel(Subsamples.class, specs).apply(combinedName(data.names()), data.subsamples());
    }

    private <S extends Sample> BiFunction<String, Sample, Results> panel(Class<S> type, List<String> specs) {
        return panel(new Selection(registry, specs).estimators(type));
    }

    private <S extends Sample> BiFunction<String, Sample, Results> panel(List<Estimator<S>> estimators) {
        return (name, sample) -> {
            List<Results.Row> rows = new ArrayList<>();
            for (Estimator<S> estimator : estimators) {
                rows.add(new Results.Row(
                        estimator.toString(),
                        estimator.descriptor(),
                        reporting(name, estimator)
                                .run(
                                        estimator,
                                        estimator.descriptor().sampleType().cast(sample))));
            }
            return new Results(name, sample, rows, other -> withDefaults(other, sample, sample.getClass()));
        };
    }

    private <S extends Sample> Optional<Results.Row> withDefaults(String name, Sample sample, Class<S> type) {
        return Optional.of(name)
                .filter(registry.names(type)::contains)
                .map(known -> registry.get(known, type))
                .map(estimator -> new Results.Row(name, estimator.descriptor(), estimator.estimate(type.cast(sample))));
    }

    public List<CurveSeries> curves(Dataset data, List<String> specs, Function<SingleSample, List<CurvePoint>> points) {
        return curves(data, typeOf(data), specs, points);
    }

    private <S extends SingleSample> List<CurveSeries> curves(
            Dataset data, Class<S> type, List<String> specs, Function<SingleSample, List<CurvePoint>> points) {
        List<CurveEstimator<S>> estimators = new Selection(registry, specs).curves(type);
        List<List<CurveSeries>> bySample = forEachSample(data, name -> {
            S sample = type.cast(data.sample(name));
            return estimators.stream()
                    .map(estimator -> curve(name, sample, estimator, points.apply(sample)))
                    .toList();
        });
        return bySample.stream().flatMap(List::stream).toList();
    }

    private <S extends SingleSample> CurveSeries curve(
            String name, S sample, CurveEstimator<S> estimator, List<CurvePoint> points) {
        List<Estimate> estimates = reporting(name, estimator).run(estimator, sample, points);
        List<CurveSeries.Point> read = IntStream.range(0, points.size())
                .mapToObj(i -> CurveSeries.Point.of(points.get(i), sample, estimates.get(i)))
                .toList();
        return new CurveSeries(name, sample, estimator.toString(), estimator.descriptor(), read);
    }

    /** Bounds are given for the orders whose frequency counts all have {@code minCount} species or more. */
    public List<Diagnosis> diagnoses(Dataset data, int minCount) {
        return forEachSample(data, name -> {
            SingleSample sample = data.sample(name);
            OptionalDouble cv =
                    EstimateParts.detail(registry.estimate(data.isIncidence() ? "ice" : "ace", sample), "cv");
            List<Diagnosis.Bound> bounds =
                    sample.hasCoverage() ? bounds(name, sample, typeOf(data), minCount) : List.of();
            return new Diagnosis(name, sample, cv, bounds, MixturePath.of(sample), LogRatioPlot.of(sample));
        });
    }

    private <S extends SingleSample> List<Diagnosis.Bound> bounds(
            String name, SingleSample sample, Class<S> type, int minCount) {
        MomentBounds bounds = MomentBounds.of(sample);
        int lastIncreasing = bounds.lastIncreasingOrder(BoundsByOrder.MIN_COUNT);
        int highest = bounds.highestCandidateOrder(minCount);
        List<Estimator<S>> candidates = IntStream.rangeClosed(1, highest)
                .mapToObj(order -> registry.get("mao-lindsay:order=" + order, type))
                .toList();
        BoundSelection selection = bootstrap
                .progress(done -> progress.accept(name + ", mao-lindsay", done))
                .select(candidates, type.cast(sample), confidence.level());
        return IntStream.rangeClosed(1, highest)
                .mapToObj(order -> new Diagnosis.Bound(
                        order,
                        bounds.estimate(order),
                        selection.estimates().get(order - 1),
                        order == lastIncreasing,
                        selection.chosen().equals(OptionalInt.of(order - 1)),
                        bounds.latentDistribution(order)))
                .toList();
    }

    private <T> List<T> forEachSample(Dataset data, Function<String, T> work) {
        List<T> results = new ArrayList<>();
        for (String name : data.names()) {
            advance("samples", (double) results.size() / data.names().size());
            results.add(work.apply(name));
        }
        return results;
    }

    /** Work that is never resampled has no other chance to notice that it was cancelled. */
    private void advance(String task, double done) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        progress.accept(task, done);
    }

    private Bootstrap reporting(String name, Provider<?> estimator) {
        String task = name + ", " + estimator;
        return bootstrap.progress(done -> progress.accept(task, done));
    }
}
