package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.IntervalRule;
import org.unseen.Quantity;
import org.unseen.bootstrap.internal.Holm;

class ComparisonTest {
    private static final Quantity ANY = Quantity.of("any", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Abundance POOR = Abundance.ofFrequencies(8, 6, 9, 7, 5, 9, 6, 8);
    private static final Abundance RICH = Abundance.ofFrequencies(30, 22, 18, 15, 12, 9, 9, 6);
    private static final Abundance SHALLOW = Abundance.ofFrequencies(25, 3, 1);

    private final Estimators estimators = Estimators.load();
    private final CurveEstimator<Abundance> chao = estimators.getCurve("chao", Abundance.class);

    private static Estimate of(double value, double error) {
        return Estimate.of(ANY, POOR, value).withUncertainty(error, IntervalRule.NORMAL);
    }

    private static List<Estimate> group(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Estimate.of(ANY, POOR, value))
                .toList();
    }

    private static Difference only(Comparison comparison) {
        assertThat(comparison.differences()).hasSize(1);
        return comparison.differences().get(0);
    }

    @Test
    void independentErrorsAddInSquares() {
        Difference difference = only(Comparison.ofEstimates(List.of(of(10, 3), of(20, 4))));
        assertThat(difference.estimate().value()).isEqualTo(-10);
        assertThat(difference.estimate().standardError()).hasValue(5);
        assertThat(difference.estimate().interval(0.95).orElseThrow().lower())
                .isCloseTo(-10 - 5 * 1.959964, within(1e-5));
        assertThat(difference.pValue().orElseThrow()).isCloseTo(0.0455003, within(1e-7));
        assertThat(difference.adjustedPValue()).isEqualTo(difference.pValue());
        assertThat(difference.isSignificant(0.95)).isTrue();
        assertThat(difference.isSignificant(0.99)).isFalse();
    }

    /** Student's sleep data, taken as two independent groups: t = −1.8608 on 17.776 degrees of freedom. */
    @Test
    void groupsAreComparedByWelchsTest() {
        Comparison comparison = Comparison.ofGroups(
                ANY,
                List.of(
                        group(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0),
                        group(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4)));
        Difference difference = only(comparison);
        Interval limits = difference.estimate().interval(0.95).orElseThrow();
        assertThat(new double[] {
                    limits.lower(), limits.upper(), difference.pValue().orElseThrow()
                })
                .containsExactly(new double[] {-3.365483, 0.205483, 0.079394}, within(1e-6));
        assertThat(comparison.sides().get(0).interval(0.95).orElseThrow().upper())
                .isCloseTo(2.029780, within(1e-6));
    }

    @Test
    void aGroupNeedsTwoSamplesWithAnEstimate() {
        List<Estimate> gappy = new ArrayList<>(group(1, 3));
        gappy.add(estimators.estimate("chao1", Abundance.ofCounts()));
        Comparison comparison = Comparison.ofGroups(Quantity.RICHNESS, List.of(gappy, group(5, 6), group(9)));
        assertThat(comparison.sides().get(0).interval(0.95).orElseThrow().lower())
                .isZero();

        Difference tested = comparison.differences().get(0);
        assertThat(tested.estimate().value()).isEqualTo(-3.5);
        assertThat(tested.estimate().hasNote("samples-left-out")).isTrue();
        assertThat(tested.adjustedPValue()).isEqualTo(tested.pValue());
        assertThat(comparison.differences().get(1).estimate().notes().get(0).code())
                .isEqualTo("too-few-replicates");
    }

    @Test
    void holmStepsDownNeverFallsAndSkipsWhatWasNotTested() {
        List<OptionalDouble> adjusted = Holm.adjust(Stream.of(0.04, null, 0.005, 0.03, 0.6, 0.7)
                .map(p -> p == null ? OptionalDouble.empty() : OptionalDouble.of(p))
                .toList());
        assertThat(adjusted.stream().mapToDouble(p -> p.orElse(-1)).toArray())
                .containsExactly(new double[] {0.12, -1, 0.025, 0.12, 1, 1}, within(1e-15));
    }

    @Test
    void aDifferenceWithNoSoundErrorIsNotTested() {
        Estimate mostlyFailed = of(9, 1).withReplicates(200).withDetail("failed-replicates", 101);
        for (Estimate second : List.of(of(3 + 1e-12, 1e-14), group(9).get(0), mostlyFailed)) {
            Difference difference = only(Comparison.ofEstimates(List.of(of(3, 0), second)));
            assertThat(difference.estimate().value()).isNegative();
            assertThat(difference.pValue()).isEmpty();
            assertThat(difference.isSignificant(0.5)).isFalse();
        }
        Estimate unbounded = Estimate.of(POOR, Double.POSITIVE_INFINITY);
        assertThat(only(Comparison.ofEstimates(List.of(of(3, 1), unbounded)))
                        .estimate()
                        .notes()
                        .get(0)
                        .code())
                .isEqualTo("unbounded");
    }

    @Test
    void swappingTheSamplesChangesOnlyTheSign() {
        Bootstrap bootstrap = Bootstrap.create().replicates(50);
        CurvePoint point = CommonCoverage.of(List.of(POOR, RICH)).orElseThrow().point();
        Difference forward = only(Comparison.of(chao, List.of(POOR, RICH), point, bootstrap));
        Difference backward = only(Comparison.of(chao, List.of(RICH, POOR), point, bootstrap));
        assertThat(forward.isSignificant(0.95)).isTrue();
        assertThat(backward.estimate().value())
                .isPositive()
                .isEqualTo(-forward.estimate().value());
        assertThat(backward.estimate().standardError())
                .isEqualTo(forward.estimate().standardError());
        assertThat(backward.pValue()).isEqualTo(forward.pValue());
    }

    /** Two samples that differ in a species too common to matter would have the same replicates on one stream. */
    @Test
    void eachSampleHasAStreamOfItsOwn() {
        List<Abundance> samples =
                List.of(Abundance.ofCounts(1, 1, 1, 1, 2, 2, 3, 500), Abundance.ofCounts(1, 1, 1, 1, 2, 2, 3, 501));
        Estimator<Abundance> chao1 = estimators.get("chao1", Abundance.class);
        Bootstrap bootstrap = Bootstrap.create().replicates(50);
        assertThat(bootstrap.run(chao1, samples.get(0)).standardError())
                .isEqualTo(bootstrap.run(chao1, samples.get(1)).standardError());

        List<Estimate> sides = Comparison.of(chao1, samples, bootstrap).sides();
        assertThat(sides.get(0).standardError()).isNotEqualTo(sides.get(1).standardError());
        assertThat(Comparison.of(chao1, samples, bootstrap.seed(2))
                        .sides()
                        .get(0)
                        .standardError())
                .isNotEqualTo(sides.get(0).standardError());
    }

    @Test
    void theCommonCoverageIsTheLeastAtTwiceTheEffortAndNamesAShallowSample() {
        Abundance one = Abundance.ofCounts(1);
        CommonCoverage sound = CommonCoverage.of(List.of(one, POOR, RICH, Abundance.ofCounts()))
                .orElseThrow();
        assertThat(sound.point()).isEqualTo(CurvePoint.atCoverage(RICH.coverageAt(2.0 * RICH.effort())));
        assertThat(sound.limitingSample()).isEqualTo(2);
        assertThat(sound.withoutShallowSample()).isEmpty();

        CommonCoverage dragged = CommonCoverage.of(List.of(POOR, SHALLOW, RICH)).orElseThrow();
        assertThat(dragged.limitingSample()).isEqualTo(1);
        assertThat(dragged.withoutShallowSample()).isEqualTo(sound.point().coverage());
        assertThat(CommonCoverage.of(List.of(one))).isEmpty();
    }

    @Test
    void completeSamplesAndTheirReplicatesCanReachTheCommonCoverage() {
        List<Abundance> complete = List.of(Abundance.ofFrequencies(0, 9, 5), Abundance.ofFrequencies(1, 60, 5));
        Comparison comparison = Comparison.of(
                chao, complete, CommonCoverage.of(complete).orElseThrow().point(), Bootstrap.create());
        assertThat(only(comparison).estimate().value()).isCloseTo(14 - 66, within(0.01));
        assertThat(only(comparison).estimate().hasNote("failed-replicates")).isFalse();
    }
}
