package org.unseen.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;
import org.unseen.Curve;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.Quantity;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.internal.Faults;
import org.unseen.internal.Matched;
import org.unseen.internal.Notes;
import org.unseen.testkit.internal.Survey;

/**
 * What every estimator must do, as jqwik properties. Extend it in your tests, and it checks every estimator and curve
 * estimator on the test class path:
 *
 * <pre>{@code
 * class MyEstimatorTest extends EstimatorContract {}
 * }</pre>
 *
 * <p>For every sample, an estimator gives an answer or a reason, and neither throws nor computes NaN. An answer is of the {@link Quantity} that was declared
 * and within its range, has its limits in order, and is the same on any thread and after any other sample. The samples are
 * seeded, and include all four zero and non-zero cases of f1 and f2, and counts past 32 bits. An index of a pair also
 * answers for identical, nested, disjoint and empty samples, and is {@linkplain #isSymmetric the same either way round}.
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

    /**
     * Whether exchanging two communities must leave an estimator's answer as it is. By default it must for every quantity
     * but richness. Override this for an index that is asymmetric on purpose, or to check shared richness too.
     */
    protected boolean isSymmetric(Descriptor<?> estimator) {
        return !estimator.quantity().isRichness();
    }

    /** Without its line in META-INF/services, a plugin would pass by not being tested at all. */
    @Example
    final void thereIsAnEstimatorToTest() {
        Estimators estimators = estimators();
        boolean isFound = Stream.of(
                        estimators.descriptors(),
                        estimators.descriptors(MultiAbundance.class),
                        estimators.descriptors(MultiIncidence.class),
                        estimators.measureDescriptors(),
                        estimators.curveDescriptors())
                .flatMap(List::stream)
                .anyMatch(estimator -> !estimator.name().equals("observed"));
        if (!isFound) {
            throw new AssertionError("No estimator but 'observed' was found. Name your class in"
                    + " src/main/resources/META-INF/services/org.unseen.Estimator.");
        }
    }

    @Example
    final void everyKindOfOverlapHasAnAnswerOrAReason() {
        Estimators estimators = estimators();
        for (Survey survey : Survey.overlaps()) {
            for (Sample sample : survey.samples()) {
                for (String spec : allSpecs(estimators.measureNames(sample.getClass()))) {
                    check(estimators.estimate(spec, sample), spec + " on " + sample);
                }
            }
            checkSymmetry(estimators, survey);
        }
    }

    @Property(seed = SEED, tries = 100)
    final void swappingTheSamplesChangesNothing(@ForAll("surveys") Survey survey) {
        checkSymmetry(estimators(), survey);
    }

    private void checkSymmetry(Estimators estimators, Survey survey) {
        List<Sample> samples = survey.samples();
        List<Sample> swapped = survey.swapped().samples();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            for (String spec : Matched.isOfSharedSpecies(sample) ? allSpecs(estimators, sample) : List.<String>of()) {
                if (isSymmetric(estimators.get(spec, sample.getClass()).descriptor())) {
                    checkSame(
                            estimators.estimate(spec, sample),
                            estimators.estimate(spec, swapped.get(i)),
                            spec + " on " + sample + " and its mirror; if they should differ, override isSymmetric");
                }
            }
        }
    }

    private static void checkSame(Estimate one, Estimate other, String place) {
        assertThat(other.status()).as("%s", place).isEqualTo(one.status());
        if (one.status() == Estimate.Status.OK) {
            double error = one.standardError().orElse(0);
            assertThat(other.value()).as("%s", place).isCloseTo(one.value(), rounding(one.value()));
            assertThat(other.standardError().orElse(0))
                    .as("the error of %s", place)
                    .isCloseTo(error, rounding(error));
        }
    }

    private static Offset<Double> rounding(double figure) {
        return within(1e-9 * Math.max(1, Math.abs(figure)));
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
    final void anAnswerDependsOnTheSampleAlone(@ForAll("surveys") Survey survey, @ForAll("surveys") Survey other) {
        Estimators estimators = estimators();
        List<Sample> samples = survey.samples();
        List<Sample> others = other.samples();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            for (String spec : allSpecs(estimators, sample)) {
                Estimate first = estimators.estimate(spec, sample);
                var unused = estimators.estimate(spec, others.get(i));
                Estimate again = CompletableFuture.supplyAsync(() -> estimators.estimate(spec, sample))
                        .join();
                assertThat(figures(again)).as("%s on %s", spec, sample).isEqualTo(figures(first));
            }
        }
    }

    /** The registry raises a richness to the observed number, which hides an index that did not declare its quantity. */
    @Example
    final void anOrdinarySampleNeedsNoRaising() {
        Estimators estimators = estimators();
        for (Sample sample : Survey.ordinary().samples()) {
            for (String spec : estimators.names(sample.getClass())) {
                assertThat(estimators.estimate(spec, sample).notes())
                        .as("%s on the ordinary sample %s; if it is no richness, declare its Quantity", spec, sample)
                        .doesNotContain(Notes.RAISED_TO_OBSERVED);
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

    private List<String> allSpecs(Estimators estimators, Sample sample) {
        return allSpecs(Stream.concat(
                        estimators.names(sample.getClass()).stream(),
                        estimators.measureNames(sample.getClass()).stream())
                .toList());
    }

    private void check(Estimators estimators, Survey survey) {
        for (Sample sample : survey.samples()) {
            for (String spec : allSpecs(estimators, sample)) {
                check(estimators.estimate(spec, sample), spec + " on " + sample);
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
                for (double q : new double[] {0, 0.5, 1, 2, 2.5}) {
                    String place = spec + " at q=" + q + ", effort " + effort + " on " + sample;
                    curve.diversity(q, effort).ifPresent(estimate -> check(estimate, place));
                }
            }
        }
    }

    private static void check(Estimate estimate, String place) {
        // The registry turns an exception, a NaN or an impossible value into these notes; an estimator should deal with
        // such cases itself.
        assertThat(estimate.notes())
                .as(place)
                .noneMatch(note -> Set.of(Faults.CODE, Notes.UNDEFINED.code(), Notes.OUT_OF_RANGE.code())
                        .contains(note.code()));
        if (estimate.status() == Estimate.Status.NOT_ESTIMABLE) {
            assertThat(estimate.notes().get(0).message()).as(place).isNotBlank();
            return;
        }

        estimate.interval(LEVEL).ifPresent(interval -> {
            assertThat(interval.method()).as("the interval rule of %s", place).isNotEqualTo(Faults.CODE);
            assertThat(interval.lower()).as("lower limit of %s", place).isLessThanOrEqualTo(interval.upper());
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
