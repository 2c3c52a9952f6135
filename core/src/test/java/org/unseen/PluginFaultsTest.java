package org.unseen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PluginFaultsTest {
    private static final Abundance SAMPLE = Abundance.ofCounts(1, 1, 2, 5);

    /** Throws anything undeclared, as Kotlin and Scala do. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <R, T extends Throwable> R raise(Throwable fault) throws T {
        throw (T) fault;
    }

    private static Estimate run(Function<Sample, Estimate> formula) {
        return new FormulaEstimator(Quantity.RICHNESS, formula).throughRegistry(SAMPLE);
    }

    static List<Throwable> faults() {
        return List.of(
                new IOException("checked"),
                new Error("not implemented"),
                new OutOfMemoryError("Requested array size exceeds VM limit"),
                new CancellationException("nobody asked for this"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whateverAnEstimatorThrowsIsTheReasonForItsRow(Throwable fault) {
        Estimate estimate = run(sample -> raise(fault));
        assertThat(estimate.status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
        assertThat(estimate.notes().get(0).code()).isEqualTo("estimator-failed");
        assertThat(estimate.notes().get(0).message()).contains(fault.getMessage());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aCurveThatThrowsSpoilsOnePoint(Throwable fault) {
        Estimators registry = Estimators.of(
                curve(Quantity.RICHNESS, effort -> effort > 5 ? raise(fault) : Estimate.onCurve(SAMPLE, 2)));
        assertThat(registry.curveNames(Abundance.class)).containsExactly("curve");
        assertThat(registry.curveDescriptors()).map(Descriptor::name).containsExactly("curve");
        assertThat(registry.getCurve("curve", Abundance.class)
                        .estimate(SAMPLE, List.of(CurvePoint.atEffort(3), CurvePoint.atEffort(6))))
                .map(Estimate::status)
                .containsExactly(Estimate.Status.OK, Estimate.Status.NOT_ESTIMABLE);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aDescriptorThatThrowsHidesNoOtherEstimator(Throwable fault) {
        Estimators registry = Estimators.of(
                new EstimatorsTest.PlusSome() {
                    @Override
                    public Descriptor<SingleSample> descriptor() {
                        return raise(fault);
                    }
                },
                new EstimatorsTest.PlusSome());
        assertThat(registry.names(Abundance.class)).containsExactly("plus-some");
        assertThat(registry.problems()).singleElement().asString().contains(fault.getMessage());
    }

    @Test
    void anIntervalRuleThatThrowsExcludesNothing() {
        Interval interval = run(sample -> Estimate.of(sample, 9)
                        .withUncertainty(1, IntervalRule.of("own", p -> raise(new IOException()))))
                .interval(0.95)
                .orElseThrow();
        assertThat(List.of(interval.lower(), interval.upper())).containsExactly(4.0, Double.POSITIVE_INFINITY);
        assertThat(interval.method()).isEqualTo("estimator-failed");
    }

    @Test
    void anInterruptionIsNoFault() {
        assertThatThrownBy(() -> run(sample -> raise(new InterruptedException())))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aPluginCannotClaimToHaveBeenResampled() {
        assertThat(run(sample -> Estimate.of(sample, 9)
                                .withDetail("replicates", 50)
                                .withReplicates(50))
                        .replicates())
                .isZero();
    }

    @Test
    void anAnswerMadeFromAnotherSampleKeepsToThisOnesObservedNumber() {
        Estimate estimate = run(sample -> Estimate.of(Abundance.ofCounts(1), 2));
        assertThat(estimate.value()).isEqualTo(4);
        assertThat(estimate.observed()).isEqualTo(4);
        assertThat(estimate.hasNote("raised-to-observed")).isTrue();
    }

    @Test
    void aCurveOfAnotherQuantityIsNotLoaded() {
        Estimators registry = Estimators.of(curve(Quantity.of("share", 0, 1), effort -> Estimate.onCurve(SAMPLE, 1)));
        assertThat(registry.curveNames(Abundance.class)).isEmpty();
        assertThat(registry.problems()).singleElement().asString().contains("another quantity");
    }

    private static CurveEstimator<Abundance> curve(Quantity quantity, Curve curve) {
        return new CurveEstimator<>() {
            @Override
            public Descriptor<Abundance> descriptor() {
                return Descriptor.pointEstimate("curve", Abundance.class, "", "")
                        .withQuantity(quantity);
            }

            @Override
            public Curve fit(Abundance sample, Options options) {
                return curve;
            }
        };
    }
}
