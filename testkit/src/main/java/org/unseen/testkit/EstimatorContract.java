package org.unseen.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.testkit.internal.Survey;

/**
 * What every estimator must do, as jqwik properties. Extend it in your tests, and it checks every estimator and curve
 * estimator on the test class path:
 *
 * <pre>{@code
 * class MyEstimatorTest extends EstimatorContract {}
 * }</pre>
 *
 * <p>For every sample, an estimator gives an answer or a reason, and neither throws nor computes NaN. An answer is never
 * below the observed number, has its limits in order, and does not depend on the order of the species. The samples are
 * seeded, and include all four zero and non-zero cases of f1 and f2, and counts past 32 bits.
 */
public abstract class EstimatorContract {
    private static final String SEED = "2001";
    private static final double LEVEL = 0.95;

    /** For subclasses. */
    protected EstimatorContract() {}

    /** The registry to check; by default, all that the class path holds. */
    protected Estimators estimators() {
        return Estimators.load();
    }

    /** The specs to check for an estimator's name; by default the name alone. Override this to add options. */
    protected List<String> specs(String name) {
        return List.of(name);
    }

    @Example
    final void everyProviderLoads() {
        assertThat(estimators().problems()).isEmpty();
    }

    @Example
    final void edgeCasesHaveAnAnswerOrAReason() {
        Estimators estimators = estimators();
        for (Survey survey : Survey.edgeCases()) {
            check(estimators, survey);
        }
    }

    @Property(seed = SEED, tries = 150)
    final void everySampleHasAnAnswerOrAReason(@ForAll("surveys") Survey survey) {
        check(estimators(), survey);
    }

    @Property(seed = SEED, tries = 30)
    final void theOrderOfSpeciesIsIrrelevant(@ForAll("surveys") Survey survey, @ForAll Random random) {
        Estimators estimators = estimators();
        List<Sample> samples = survey.samples();
        List<Sample> shuffled = survey.shuffled(random).samples();
        for (int i = 0; i < samples.size(); i++) {
            for (String spec : allSpecs(estimators.names(samples.get(i).getClass()))) {
                assertThat(figures(estimators.estimate(spec, shuffled.get(i))))
                        .as("%s on %s", spec, samples.get(i))
                        .isEqualTo(figures(estimators.estimate(spec, samples.get(i))));
            }
        }
    }

    @Provide
    final Arbitrary<Survey> surveys() {
        return Survey.arbitrary();
    }

    private List<String> allSpecs(List<String> names) {
        return names.stream().flatMap(name -> specs(name).stream()).toList();
    }

    private void check(Estimators estimators, Survey survey) {
        for (Sample sample : survey.samples()) {
            for (String spec : allSpecs(estimators.names(sample.getClass()))) {
                check(estimators.estimate(spec, sample), sample.observed(), spec + " on " + sample);
            }
            if (sample instanceof SingleSample single) {
                checkCurves(estimators, single, single.getClass());
            }
        }
    }

    private <S extends SingleSample> void checkCurves(Estimators estimators, SingleSample sample, Class<S> type) {
        double own = Math.max(1, sample.effort());
        for (String spec : allSpecs(estimators.curveNames(type))) {
            Curve curve = estimators.getCurve(spec, type).fit(type.cast(sample));
            for (double effort : new double[] {1, (1 + own) / 2, own, 2 * own, Double.POSITIVE_INFINITY}) {
                for (int q = 0; q <= 2; q++) {
                    String place = spec + " at q=" + q + ", effort " + effort + " on " + sample;
                    long floor = q == 0 && Double.isInfinite(effort) ? sample.observed() : 0;
                    curve.diversity(q, effort).ifPresent(estimate -> check(estimate, floor, place));
                }
            }
        }
    }

    private static void check(Estimate estimate, long floor, String place) {
        // The registry turns an exception or a NaN into these notes; an estimator should give a reason of its own.
        assertThat(estimate.notes())
                .as(place)
                .noneMatch(note -> Set.of("estimator-failed", "undefined").contains(note.code()));
        if (estimate.status() == Estimate.Status.NOT_ESTIMABLE) {
            assertThat(estimate.notes().get(0).message()).as(place).isNotBlank();
            return;
        }
        assertThat(estimate.value()).as(place).isGreaterThanOrEqualTo(floor);
        estimate.interval(LEVEL).ifPresent(interval -> {
            assertThat(interval.lower()).as("lower limit of %s", place).isBetween((double) floor, interval.upper());
            assertThat(estimate.oneSidedInterval(LEVEL).orElseThrow().lower())
                    .as("one-sided limit of %s", place)
                    .isBetween(interval.lower(), interval.upper());
            assertThat(estimate.value()).as("limits of %s", place).isBetween(interval.lower(), interval.upper());
        });
    }

    private static List<Object> figures(Estimate estimate) {
        Object value = estimate.status() == Estimate.Status.NOT_ESTIMABLE ? estimate.status() : estimate.value();
        return List.of(value, estimate.standardError(), estimate.notes(), estimate.details());
    }
}
