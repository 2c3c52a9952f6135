package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.Abundance;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.PairedAbundance;
import org.unseen.Quantity;
import org.unseen.Resampling;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class FaultsInResamplingTest {
    private static final Scenario<Abundance> SCENARIO = Scenario.abundance(Community.even(50), 60);
    private static final Simulation SIMULATION =
            Simulation.create().runs(10).threads(2).bootstrap(Bootstrap.create().replicates(0));

    /** Throws anything undeclared, as Kotlin and Scala do. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <R, T extends Throwable> R raise(Throwable fault) throws T {
        throw (T) fault;
    }

    /** Waits, and says whether that ended in an interruption. */
    private static boolean isInterruptedBefore(CountDownLatch latch) {
        try {
            assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    static List<Supplier<Map<List<Long>, Double>>> spoiltPatterns() {
        return List.of(
                () -> raise(new IOException()),
                () -> null,
                () -> Map.of(List.of(1L), -0.5),
                () -> Map.of(List.of(1L), Double.NaN),
                () -> Map.of(List.of(1L), 0.0),
                () -> Map.of(List.of(1L, 1L), 1.0));
    }

    @ParameterizedTest
    @MethodSource("spoiltPatterns")
    void spoiltFittedPatternsCostOnlyTheInterval(Supplier<Map<List<Long>, Double>> fitted) {
        var plugin = new FormulaEstimator<>(
                Descriptor.pointEstimate("plugin", Abundance.class, "", ""),
                sample -> Estimate.of(sample, 9000),
                fitted);
        Estimate estimate = Bootstrap.create().run(plugin.registered(), Papers.TOMATO);
        assertThat(estimate.value()).isEqualTo(9000);
        assertThat(estimate.interval(0.95)).isEmpty();
        assertThat(estimate.hasNote("estimator-failed")).isTrue();
    }

    @Test
    void aDefaultSchemeThatCannotBeDrawnCostsOnlyTheInterval() {
        var plugin = new FormulaEstimator<>(
                Descriptor.pointEstimate("plugin", PairedAbundance.class, "", "")
                        .withResampling(Resampling.of(
                                Resampling.Scheme.ASSEMBLAGE, Resampling.Limits.NORMAL, Integer.MAX_VALUE)),
                pair -> Estimate.of(pair, 9),
                Map::of);
        Estimate estimate = Bootstrap.create().run(plugin, PairedAbundance.of(Papers.patterns("1/1=3")));
        assertThat(estimate.value()).isEqualTo(9);
        assertThat(estimate.hasNote("estimator-failed")).isTrue();
    }

    /** Says 100, except that it throws on any thread but this one, and here waits until it has. */
    private static FormulaEstimator<Abundance> failingOnWorkers() {
        Thread caller = Thread.currentThread();
        CountDownLatch thrown = new CountDownLatch(1);
        return FormulaEstimator.of(Abundance.class, Quantity.RICHNESS, sample -> {
            if (!Thread.currentThread().equals(caller)) {
                thrown.countDown();
                return raise(new IOException("on a worker"));
            }
            assertThat(isInterruptedBefore(thrown)).isFalse();
            return Estimate.of(sample, 100);
        });
    }

    @Test
    void aCheckedExceptionOnAWorkerIsNeverScoredAsZero() {
        Score score = SIMULATION.run(failingOnWorkers().registered(), SCENARIO);
        assertThat(score.failed()).isPositive();
        assertThat(score.mean().orElse(100)).isEqualTo(100);
        assertThatThrownBy(() -> SIMULATION.run(failingOnWorkers(), SCENARIO)).hasRootCauseMessage("on a worker");
    }

    /** The caller is interrupted either in a run of its own, or when it has none left and waits for the worker. */
    @ParameterizedTest
    @ValueSource(ints = {2, 100})
    void anInterruptionReachesTheWorkers(int runs) {
        Thread caller = Thread.currentThread();
        CountDownLatch workerStarted = new CountDownLatch(1);
        AtomicBoolean workerWasTold = new AtomicBoolean();
        var plugin = FormulaEstimator.of(Abundance.class, Quantity.RICHNESS, sample -> {
            if (Thread.currentThread().equals(caller)) {
                assertThat(isInterruptedBefore(workerStarted)).isFalse();
                caller.interrupt();
            } else {
                workerStarted.countDown();
                workerWasTold.set(isInterruptedBefore(new CountDownLatch(1)));
            }
            return Estimate.of(sample, 100);
        });
        Simulation simulation = SIMULATION.runs(runs);
        assertThatThrownBy(() -> simulation.run(plugin, SCENARIO)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(workerWasTold).isTrue();
    }

    @Test
    void aDetailNamedReplicatesIsNoBootstrap() {
        var plugin = FormulaEstimator.of(
                Abundance.class,
                Quantity.RICHNESS,
                sample -> Estimate.of(sample, 100).withDetail("replicates", 7));
        Score score = SIMULATION.run(plugin.registered(), SCENARIO);
        assertThat(score.replicates()).isZero();
        assertThat(score.covered()).isEmpty();
    }

    @Test
    void replicatesOfAPairThatPassTheLargestTotalAreCountedAsFailed() {
        PairedAbundance pair = PairedAbundance.of(Tally.builder(2)
                .add(new long[] {1, 1}, 20)
                .add(new long[] {2, 2}, 10)
                .add(new long[] {Tally.MAX_TOTAL - 40, 0}, 1)
                .build());
        Estimate estimate = Bootstrap.create().run(Estimators.load().get("shared-chao", PairedAbundance.class), pair);
        assertThat(estimate.details().get("failed-replicates")).isBetween(300.0, 700.0);
        assertThat(estimate.interval(0.95)).isPresent();
    }

    @Test
    void eachRunOfASimulationHasReplicatesOfItsOwn() {
        // Every run draws the same sample, one species seen five times, so only the seed can tell their replicates
        // apart.
        Set<Long> speciesInReplicates = ConcurrentHashMap.newKeySet();
        var plugin = FormulaEstimator.of(Abundance.class, Quantity.RICHNESS, sample -> {
            speciesInReplicates.add(sample.observed());
            return Estimate.of(sample, 1000);
        });
        SIMULATION
                .runs(100)
                .bootstrap(Bootstrap.create().replicates(2))
                .run(plugin, Scenario.abundance(Community.even(1), 5));
        assertThat(speciesInReplicates).hasSizeGreaterThan(3);
    }
}
