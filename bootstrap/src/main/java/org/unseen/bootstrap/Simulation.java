package org.unseen.bootstrap;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static org.unseen.internal.WorkLimits.MAX_RUNS;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Sample;
import org.unseen.bootstrap.internal.Streams;
import org.unseen.bootstrap.internal.Values;
import org.unseen.internal.ConfidenceLevel;
import org.unseen.internal.Workers;

/**
 * Scores estimators on samples from a known community.
 *
 * <pre>{@code
 * Scenario<Abundance> scenario = Scenario.abundance(Community.zipf(200, 1), 400);
 * Estimator<Abundance> chao1 = Estimators.load().get("chao1", Abundance.class);
 * Score score = Simulation.create().runs(500).run(chao1, scenario);
 * }</pre>
 *
 * <p>A {@code Simulation} is immutable. Its samples depend on the seed alone, so every estimator is scored on the same
 * ones, on any number of threads. If the calling thread is interrupted, a run stops with a {@link
 * CancellationException}.
 */
public final class Simulation {

    private final int runs;
    private final double level;
    private final Bootstrap bootstrap;
    private final long seed;
    private final Workers workers;

    private Simulation(int runs, double level, Bootstrap bootstrap, long seed, Workers workers) {
        this.runs = runs;
        this.level = level;
        this.bootstrap = bootstrap;
        this.seed = seed;
        this.workers = workers;
    }

    /** 1,000 runs on all processors, with 95% intervals that are bootstrapped only where needed. */
    public static Simulation create() {
        return new Simulation(
                1000,
                ConfidenceLevel.DEFAULT,
                Bootstrap.create().onlyWhereNeeded(),
                Bootstrap.DEFAULT_SEED,
                Workers.allProcessors());
    }

    /** With this many samples, from 2 to 1,000,000. */
    public Simulation runs(int runs) {
        checkArgument(runs >= 2 && runs <= MAX_RUNS, "runs must be from 2 to %s, not %s", MAX_RUNS, runs);
        return new Simulation(runs, level, bootstrap, seed, workers);
    }

    /** With a confidence level above 0 and below 1. */
    public Simulation level(double level) {
        ConfidenceLevel.check(level);
        return new Simulation(runs, level, bootstrap, seed, workers);
    }

    /** With the bootstrap that each run applies. Its own seed, threads and progress are not used. */
    public Simulation bootstrap(Bootstrap bootstrap) {
        return new Simulation(runs, level, requireNonNull(bootstrap), seed, workers);
    }

    /** With another seed. */
    public Simulation seed(long seed) {
        return new Simulation(runs, level, bootstrap, seed, workers);
    }

    /** On this many threads, from 1 to 1,024. */
    public Simulation threads(int threads) {
        return new Simulation(runs, level, bootstrap, seed, new Workers(threads, workers.progress()));
    }

    /** Reports the share of the runs that are done, from 0 to 1, on the calling thread. */
    public Simulation progress(DoubleConsumer listener) {
        return new Simulation(runs, level, bootstrap, seed, new Workers(workers.threads(), listener));
    }

    /**
     * How an estimator does in a scenario.
     *
     * @throws IllegalArgumentException unless it estimates richness, which is what a scenario knows the truth of
     */
    public <S extends Sample> Score run(Estimator<S> estimator, Scenario<S> scenario) {
        Descriptor<S> descriptor = estimator.descriptor();
        checkArgument(
                descriptor.quantity().isRichness(),
                "a simulation scores richness, but '%s' estimates %s",
                descriptor.name(),
                descriptor.quantity().name());
        Bootstrap perRun = bootstrap.threads(1).progress(done -> {});
        double[] values = new double[runs];
        Score.Intervals intervals = new Score.Intervals(scenario.truth(), level);
        workers.run(runs, run -> {
            UniformRandomProvider random = Streams.of(seed, run);
            S sample = scenario.draw(random);
            Estimate estimate = perRun.seed(random.nextLong()).run(estimator, sample);
            values[run] = Values.of(estimate);
            intervals.add(estimate);
        });
        return new Score(runs, new Values(values), intervals);
    }
}
