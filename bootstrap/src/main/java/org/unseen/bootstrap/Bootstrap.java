package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Interval;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.bootstrap.internal.BootstrapChoices;
import org.unseen.bootstrap.internal.Estimation;
import org.unseen.bootstrap.internal.Replication;
import org.unseen.bootstrap.internal.Streams;
import org.unseen.bootstrap.internal.Values;
import org.unseen.internal.Coverage;
import org.unseen.internal.WorkLimits;
import org.unseen.internal.Workers;

/**
 * Gives any estimator a standard error and an interval by resampling.
 *
 * <pre>{@code
 * Estimator<Abundance> ace = Estimators.load().get("ace:cutoff=12", Abundance.class);
 * Estimate estimate = Bootstrap.create().replicates(2000).seed(7).run(ace, sample);
 * Interval interval = estimate.interval(0.95).orElseThrow();
 * }</pre>
 *
 * <p>Each replicate runs the whole estimator, any choice of order or model included. Replicates with no answer are left
 * out and counted, in the note and the detail {@code failed-replicates}; unbounded ones count as infinite. The standard
 * error is the replicates' standard deviation. If an estimator's fitted patterns cannot be had, its estimate is returned
 * as it was, with the note {@code estimator-failed}. What is not set here follows the estimator's {@link Resampling}.
 *
 * <p>A {@code Bootstrap} is immutable. Its results depend on the seed, and never on the number of threads. If the calling
 * thread is interrupted, a run stops with a {@link CancellationException}.
 */
public final class Bootstrap {
    /** The seed unless another is given. */
    public static final long DEFAULT_SEED = 1;

    private final BootstrapChoices choices;
    private final long seed;
    private final Workers workers;

    private Bootstrap(BootstrapChoices choices, long seed, Workers workers) {
        this.choices = choices;
        this.seed = seed;
        this.workers = workers;
    }

    /** A bootstrap with each estimator's defaults, on all processors. */
    public static Bootstrap create() {
        return new Bootstrap(BootstrapChoices.NONE, DEFAULT_SEED, Workers.allProcessors());
    }

    /** With this many replicates, from 2 to 1,000,000; or 0 to leave every estimate as it is. */
    public Bootstrap replicates(int replicates) {
        checkArgument(
                WorkLimits.allowsReplicates(replicates),
                "replicates must be 0, or from 2 to %s, not %s",
                WorkLimits.MAX_REPLICATES,
                replicates);
        return new Bootstrap(choices.withReplicates(replicates), seed, workers);
    }

    /** With a way to draw replicates. */
    public Bootstrap scheme(Resampling.Scheme scheme) {
        return new Bootstrap(choices.withScheme(requireNonNull(scheme)), seed, workers);
    }

    /** With a way to turn replicates into limits. */
    public Bootstrap limits(Resampling.Limits limits) {
        return new Bootstrap(choices.withLimits(requireNonNull(limits)), seed, workers);
    }

    /** Resamples only the estimators that have no interval of their own. */
    public Bootstrap onlyWhereNeeded() {
        return new Bootstrap(choices.withOnlyWhereNeeded(), seed, workers);
    }

    /** With another seed. */
    public Bootstrap seed(long seed) {
        return new Bootstrap(choices, seed, workers);
    }

    /**
     * With a random stream that follows from the seed and from a sample's counts. Different samples then have independent
     * replicates, and a sample has the same ones whatever it is compared with, and in whatever order.
     */
    public Bootstrap forSample(Sample sample) {
        return seed(Streams.of(seed, sample.hashCode()).nextLong());
    }

    /** On this many threads, from 1 to 1,024. */
    public Bootstrap threads(int threads) {
        return new Bootstrap(choices, seed, new Workers(threads, workers.progress()));
    }

    /** Reports the share of each run that is done, from 0 to 1, on the calling thread. */
    public Bootstrap progress(DoubleConsumer listener) {
        return new Bootstrap(choices, seed, new Workers(workers.threads(), listener));
    }

    /**
     * The estimate for a sample, with the standard error and limits of its replicates.
     *
     * @throws IllegalArgumentException for the assemblage scheme, with subsamples or with shared richness
     */
    public <S extends Sample> Estimate run(Estimator<S> estimator, S sample) {
        return runAll(List.of(estimator), sample).get(0);
    }

    /**
     * What {@link #run(Estimator, Sample)} gives for each of several estimators, but sooner: quantities other than richness
     * that would draw the same replicates of the assemblage scheme draw them once.
     */
    public <S extends Sample> List<Estimate> runAll(List<? extends Estimator<S>> estimators, S sample) {
        record Batch(int replicates, OptionalInt onlyFor) {}
        List<Estimate> estimates = new ArrayList<>();
        Map<Batch, List<Integer>> batches = new LinkedHashMap<>();
        for (Estimator<S> estimator : estimators) {
            Descriptor<S> descriptor = estimator.descriptor();
            choices.checkFit(descriptor, sample);
            int index = estimates.size();
            estimates.add(estimator.estimate(sample));
            if (choices.resamples(estimates.get(index), descriptor)) {
                // The other schemes draw from what the estimator itself has fitted.
                boolean shares = !descriptor.quantity().isRichness()
                        && choices.schemeFor(descriptor) == Resampling.Scheme.ASSEMBLAGE;
                Batch batch = new Batch(
                        choices.replicatesFor(descriptor, 1), shares ? OptionalInt.empty() : OptionalInt.of(index));
                batches.computeIfAbsent(batch, unused -> new ArrayList<>()).add(index);
            }
        }
        for (List<Integer> batch : batches.values()) {
            List<Estimation<S>> estimations = batch.stream()
                    .map(index -> Estimation.of(estimators.get(index), estimates.get(index), choices.limits()))
                    .toList();
            Estimation<S> first = estimations.get(0);
            DoubleSupplier richness =
                    () -> first.isOfRichness() ? first.originals().get(0).value() : assumedRichness(sample);
            Iterator<Estimate> resampled =
                    resample(estimations, sample, richness).iterator();
            batch.forEach(index -> estimates.set(index, resampled.next()));
        }
        return List.copyOf(estimates);
    }

    /**
     * The estimates at some points of a curve, all from the same replicates. At a point given by coverage, each
     * replicate is read at the effort that gives it that coverage.
     *
     * @throws IllegalArgumentException if points times replicates is above 10,000,000
     */
    public <S extends SingleSample> List<Estimate> run(CurveEstimator<S> estimator, S sample, List<CurvePoint> points) {
        List<Estimate> originals = estimator.estimate(sample, points);
        IntPredicate isWanted = index -> choices.resamples(originals.get(index), estimator.descriptor());
        List<CurvePoint> wanted = only(points, isWanted);
        Estimation<S> estimation = new Estimation<>(
                estimator,
                only(originals, isWanted),
                index -> choices.limitsAt(wanted.get(index), estimator.descriptor(), sample),
                each -> estimator.estimate(each, wanted));
        choices.checkFit(estimator.descriptor(), sample);
        Iterator<Estimate> resampled = resample(List.of(estimation), sample, () -> asymptote(estimator, sample))
                .iterator();
        List<Estimate> estimates = new ArrayList<>();
        for (int index = 0; index < originals.size(); index++) {
            estimates.add(isWanted.test(index) ? resampled.next() : originals.get(index));
        }
        return List.copyOf(estimates);
    }

    private static <T> List<T> only(List<T> all, IntPredicate index) {
        return IntStream.range(0, all.size()).filter(index).mapToObj(all::get).toList();
    }

    /**
     * Resamples several lower bounds, such as those of rising order, and chooses by {@link #highestLowerLimit}.
     *
     * @param level of the one-sided limits that are compared
     */
    public <S extends Sample> BoundSelection selectLowerBound(
            List<? extends Estimator<S>> candidates, S sample, double level) {
        List<Estimate> estimates =
                candidates.stream().map(candidate -> run(candidate, sample)).toList();
        boolean resampled = estimates.stream().anyMatch(estimate -> estimate.replicates() > 0);
        return new BoundSelection(estimates, resampled ? highestLowerLimit(estimates, level) : OptionalInt.empty());
    }

    /**
     * The second selection rule of Mao and Lindsay (2001, &sect;4.6): of several lower bounds, the one whose one-sided
     * lower limit is highest, which weighs less bias against more variance. The first of equals wins.
     *
     * @param candidates estimates of one richness, usually bootstrapped bounds of rising order
     * @return the winner's index; empty if no candidate has an interval
     */
    public static OptionalInt highestLowerLimit(List<Estimate> candidates, double level) {
        OptionalInt best = OptionalInt.empty();
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < candidates.size(); i++) {
            double lower = candidates
                    .get(i)
                    .oneSidedInterval(level)
                    .map(Interval::lower)
                    .orElse(highest);
            if (lower > highest) {
                highest = lower;
                best = OptionalInt.of(i);
            }
        }
        return best;
    }

    /** The richness for the species scheme: the curve's own, or Chao's bound for a curve that stops short. */
    private static <S extends SingleSample> double asymptote(CurveEstimator<S> estimator, S sample) {
        double own = Values.of(estimator.fit(sample).richness(Double.POSITIVE_INFINITY));
        return Double.isNaN(own) ? assumedRichness(sample) : own;
    }

    /** For an estimator that gives no richness of its own. Infinity turns the species scheme into the Poisson one. */
    private static double assumedRichness(Sample sample) {
        return sample instanceof SingleSample single
                ? single.observed() + Coverage.missedSpecies(single)
                : Double.POSITIVE_INFINITY;
    }

    private <S extends Sample> List<Estimate> resample(
            List<Estimation<S>> estimations, S sample, DoubleSupplier richness) {
        Descriptor<S> descriptor = estimations.get(0).provider().descriptor();
        int count =
                choices.replicatesFor(descriptor, estimations.get(0).originals().size());
        return new Replication(choices.schemeFor(descriptor), count, seed, workers).run(estimations, sample, richness);
    }
}
