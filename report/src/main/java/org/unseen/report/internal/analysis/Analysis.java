package org.unseen.report.internal.analysis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
import org.unseen.MultiSample;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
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
        Estimators registry,
        Bootstrap bootstrap,
        Confidence confidence,
        int threads,
        ObjDoubleConsumer<String> progress) {

    public static Analysis of(Estimators registry, Settings settings, ObjDoubleConsumer<String> progress) {
        return new Analysis(registry, settings.bootstrap(), settings.confidence(), settings.threadCount(), progress);
    }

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
        return new Analysis(registry, other, confidence, threads, progress);
    }

    /** For values that are shown without intervals. */
    public Analysis withoutResampling() {
        return with(bootstrap.replicates(0));
    }

    public List<Results> richness(Dataset data, List<String> specs) {
        BiFunction<String, Sample, Results> panel =
                forOneOf(data.names().size()).panel(typeOf(data), specs);
        return forEachSample(data, name -> panel.apply(name, data.sample(name)));
    }

    /** The measures of each sample other than richness. */
    public List<Results> diversity(Dataset data, List<String> specs) {
        BiFunction<String, Sample, Results> panel =
                forOneOf(data.names().size()).measures(typeOf(data), specs);
        return forEachSample(data, name -> panel.apply(name, data.sample(name)));
    }

    /** Every pair among the named samples. */
    public List<Results> shared(Dataset data, List<String> names, List<String> specs) throws InputException {
        return joined(sharedInBatches(data, names, specs));
    }

    /** The same, each batch worked out only when it is asked for, since the pairs of many samples would not fit in memory. */
    public Iterator<List<Results>> sharedInBatches(Dataset data, List<String> names, List<String> specs)
            throws InputException {
        return forEachPair(data, names, forOneOf(pairsAmong(names)).panel(pairTypeOf(data), specs));
    }

    /** The species common to all of three or more samples. */
    public Results sharedByAll(Dataset data, List<String> specs) throws InputException {
        MultiSample all = data.multiSample();
        return panel(all.getClass(), specs)
                .apply(data.names().stream().reduce(Analysis::pairName).orElseThrow(), all)
                .withCommunities(data.names());
    }

    /** The indices of every pair among the named samples. */
    public List<Results> similarity(Dataset data, List<String> names, List<String> specs) throws InputException {
        return joined(similarityInBatches(data, names, specs));
    }

    public Iterator<List<Results>> similarityInBatches(Dataset data, List<String> names, List<String> specs)
            throws InputException {
        return forEachPair(data, names, forOneOf(pairsAmong(names)).measures(pairTypeOf(data), specs));
    }

    public static long pairsAmong(List<String> names) {
        return Pairs.among(names);
    }

    private static List<Results> joined(Iterator<List<Results>> batches) {
        List<Results> all = new ArrayList<>();
        batches.forEachRemaining(all::addAll);
        return all;
    }

    private static Class<? extends PairedSample> pairTypeOf(Dataset data) {
        return data.isIncidence() ? PairedIncidence.class : PairedAbundance.class;
    }

    private Iterator<List<Results>> forEachPair(
            Dataset data, List<String> names, BiFunction<String, Sample, Results> panel) throws InputException {
        return new Pairs(data, names)
                .mapInBatches(
                        (pair, sample) -> panel.apply(pairName(pair.get(0), pair.get(1)), sample)
                                .withCommunities(pair),
                        threads,
                        done -> progress.accept("pairs", done));
    }

    public Results combined(Dataset data, List<String> specs) throws InputException {
        return panel(Subsamples.class, specs).apply(combinedName(data.names()), data.subsamples());
    }

    private <S extends Sample> BiFunction<String, Sample, Results> panel(Class<S> type, List<String> specs) {
        List<Estimator<S>> estimators = new Selection(registry, specs).estimators(type);
        return (name, sample) -> results(
                name,
                sample,
                estimators,
                estimators.stream()
                        .map(estimator -> reporting(name, estimator).run(estimator, type.cast(sample)))
                        .toList());
    }

    private Results results(
            String name, Sample sample, List<? extends Estimator<?>> estimators, List<Estimate> estimates) {
        // A limit that takes a search is remembered, so it is found here, on the sample's own thread.
        estimates.forEach(confidence::of);
        List<Results.Row> rows = IntStream.range(0, estimators.size())
                .mapToObj(i -> new Results.Row(
                        estimators.get(i).toString(), estimators.get(i).descriptor(), estimates.get(i)))
                .toList();
        return new Results(name, sample, rows, other -> withDefaults(other, sample, sample.getClass()));
    }

    /** Measures run together, since most of them can share their replicates. */
    private <S extends Sample> BiFunction<String, Sample, Results> measures(Class<S> type, List<String> specs) {
        List<Estimator<S>> estimators = new Selection(registry, specs).measures(type);
        return (name, sample) -> results(
                name,
                sample,
                estimators,
                bootstrap.progress(done -> progress.accept(name, done)).runAll(estimators, type.cast(sample)));
    }

    private <S extends Sample> Optional<Results.Row> withDefaults(String name, Sample sample, Class<S> type) {
        return Optional.of(name)
                .filter(registry.names(type)::contains)
                .map(known -> registry.get(known, type))
                .map(estimator -> new Results.Row(name, estimator.descriptor(), estimator.estimate(type.cast(sample))));
    }

    public List<CurveSeries> curves(Dataset data, List<String> specs, Function<SingleSample, List<CurvePoint>> points) {
        return curves(data, typeOf(data), specs, points, (analysis, sample) -> analysis);
    }

    /** The default curve of each sample, bootstrapped on a stream of its own, as a comparison needs. */
    public List<CurveSeries> independentCurves(Dataset data, Function<SingleSample, List<CurvePoint>> points) {
        return curves(
                data,
                typeOf(data),
                List.of(),
                points,
                (analysis, sample) -> analysis.with(analysis.bootstrap.forSample(sample)));
    }

    /** A comparison for each order. Groups have their errors from their replicates, so nothing is resampled for them. */
    public List<HillComparison> compare(Dataset data, ComparisonDesign design, List<Double> orders) {
        List<CurvePoint> points = HillComparison.pointsNeeded(data, design, orders);
        List<CurveSeries> curves =
                (design.groups().isEmpty() ? this : withoutResampling()).independentCurves(data, sample -> points);
        return orders.stream()
                .map(q -> HillComparison.of(curves, design, q, confidence))
                .toList();
    }

    private <S extends SingleSample> List<CurveSeries> curves(
            Dataset data,
            Class<S> type,
            List<String> specs,
            Function<SingleSample, List<CurvePoint>> points,
            BiFunction<Analysis, SingleSample, Analysis> analysisOf) {
        Analysis each = forOneOf(data.names().size());
        List<CurveEstimator<S>> estimators = new Selection(registry, specs).curves(type);
        List<List<CurveSeries>> bySample = forEachSample(data, name -> {
            S sample = type.cast(data.sample(name));
            return estimators.stream()
                    .map(estimator ->
                            analysisOf.apply(each, sample).curve(name, sample, estimator, points.apply(sample)))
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
            List<Diagnosis.Bound> bounds = sample.hasCoverage()
                    ? forOneOf(data.names().size()).bounds(name, sample, typeOf(data), minCount)
                    : List.of();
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
                .selectLowerBound(candidates, type.cast(sample), confidence.level());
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
        int used = Loop.threadsFor(data.names().size(), threads);
        return Loop.map(data.names(), work, used, done -> progress.accept("samples", done));
    }

    /** The analysis for one of so many samples or pairs. If they run side by side, each has one thread, and is silent. */
    private Analysis forOneOf(long items) {
        return Loop.threadsFor(items, threads) > 1
                ? new Analysis(registry, bootstrap.threads(1), confidence, 1, (task, done) -> {})
                : this;
    }

    private Bootstrap reporting(String name, Provider<?> estimator) {
        String task = name + ", " + estimator;
        return bootstrap.progress(done -> progress.accept(task, done));
    }
}
