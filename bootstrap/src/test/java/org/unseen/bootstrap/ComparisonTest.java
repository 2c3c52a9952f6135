package org.unseen.bootstrap;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** Of estimates that need no check, since their samples are of one size and read well within it. */
    @Test
    void totalRichnessAtUnequalEffortsIsNeverCalledDifferent() {
        Estimator<Abundance> chao1 = Estimators.load().get("chao1", Abundance.class);
        Community community = Community.logNormal(5000, 2, 1);
        Abundance deep = Scenario.abundance(community, 20_000).draw(1);
        Abundance shallow = Scenario.abundance(community, 400).draw(2);
        Difference sameCommunity = only(Comparison.of(chao1, List.of(shallow, deep), Bootstrap.create()));
        assertThat(sameCommunity.pValue().orElseThrow()).isLessThan(0.001);
        assertThat(sameCommunity.isUnconfirmed(0.95)).isTrue();

        Abundance poor = Scenario.abundance(Community.even(300), 20_000).draw(3);
        assertThat(only(Comparison.of(chao1, List.of(poor, deep), Bootstrap.create()))
                        .isSignificant(0.95))
                .isTrue();
        assertThatThrownBy(() -> sameCommunity.isSignificant(0.05)).hasMessageContaining("0.95");
        assertThatThrownBy(() -> Comparison.of(chao1, List.of(deep), Bootstrap.create()))
                .hasMessageContaining("two");
    }

    private static Comparison ofGroups(List<List<Estimate>> groups) {
        IdentityHashMap<Abundance, Estimate> estimates = new IdentityHashMap<>();
        List<List<Abundance>> samples = new ArrayList<>();
        for (List<Estimate> group : groups) {
            samples.add(group.stream()
                    .map(estimate -> {
                        Abundance sample = Abundance.ofCounts(50);
                        estimates.put(sample, estimate);
                        return sample;
                    })
                    .toList());
        }
        return Comparison.ofGroups(
                samples, CurvePoint.atEffort(5), (sample, point) -> requireNonNull(estimates.get(sample)));
    }

    private static Difference between(Estimate first, Estimate second) {
        return only(Comparison.ofCurves(
                List.of(POOR, RICH), CurvePoint.atEffort(5), (sample, point) -> sample.equals(POOR) ? first : second));
    }

    private static Difference only(Comparison comparison) {
        assertThat(comparison.differences()).hasSize(1);
        return comparison.differences().get(0);
    }

    @Test
    void independentErrorsAddInSquares() {
        Difference difference = between(of(10, 3), of(20, 4));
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
        Comparison comparison = ofGroups(List.of(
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
        Comparison comparison = ofGroups(List.of(gappy, group(5, 6), group(9)));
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
            Difference difference = between(of(3, 0), second);
            assertThat(difference.estimate().value()).isNegative();
            assertThat(difference.pValue()).isEmpty();
            assertThat(difference.isSignificant(0.5)).isFalse();
        }
        Estimate unbounded = Estimate.of(POOR, Double.POSITIVE_INFINITY);
        assertThat(between(of(3, 1), unbounded).estimate().notes().get(0).code())
                .isEqualTo("unbounded");
    }

    @ParameterizedTest
    @CsvSource({"20, true", "11, false", "2, false"})
    void aDifferenceBeyondASamplesEffortMustHoldAtEqualEffortTheSameWayRound(double richAtEqualEffort, boolean holds) {
        CurvePoint equal = CurvePoint.atEffort(POOR.effort());
        for (CurvePoint far : List.of(CurvePoint.atCoverage(0.99), CurvePoint.atEffort(POOR.effort() + 1.0))) {
            assertThat(Comparison.pointsNeeded(List.of(RICH, POOR), far)).containsExactly(far, equal);
            Difference difference = only(Comparison.ofCurves(
                    List.of(POOR, RICH),
                    far,
                    (sample, point) -> of(sample.equals(POOR) ? 10 : point.equals(equal) ? richAtEqualEffort : 30, 1)));
            assertThat(difference.adjustedPValue().orElseThrow()).isLessThan(1e-9);
            assertThat(difference.isSignificant(0.95)).isEqualTo(holds);
            assertThat(difference.isUnconfirmed(0.95)).isEqualTo(!holds);
        }
    }

    @Test
    void checksAreFewAndOnlyWhereNeeded() {
        List<Abundance> samples = LongStream.of(1, 40, 50, 79, 80, 150, 900, 5000)
                .mapToObj(Abundance::ofCounts)
                .toList();
        assertThat(Comparison.pointsNeeded(samples, CurvePoint.atEffort(40))).hasSize(1);
        assertThat(Comparison.pointsNeeded(samples, CurvePoint.atEffort(41).withOrder(2)))
                .containsExactlyElementsOf(DoubleStream.of(41, 40, 80, 900)
                        .mapToObj(effort -> CurvePoint.atEffort(effort).withOrder(2))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"140, true", "160, false"})
    void groupsAreCheckedIfTheirEffortsDiffer(long secondEffort, boolean stands) {
        CurvePoint far = CurvePoint.atEffort(1000);
        List<List<Abundance>> groups = LongStream.of(100, secondEffort)
                .mapToObj(effort -> LongStream.range(effort, effort + 3)
                        .mapToObj(Abundance::ofCounts)
                        .toList())
                .toList();
        Comparison comparison = Comparison.ofGroups(
                groups, far, (sample, point) -> of(point.equals(far) ? sample.effort() : sample.effort() % 10, 0));
        assertThat(only(comparison).isSignificant(0.95)).isEqualTo(stands);
    }

    /** At a common coverage the smaller sample is extrapolated, and its p-value alone would be small in most of these pairs. */
    @Test
    void samplesOfOneCommunityAreSeldomCalledDifferent() {
        Community community = Community.logNormal(2000, 1.5, 1);
        List<Difference> differences = LongStream.range(0, 40)
                .mapToObj(run -> List.of(
                        Scenario.abundance(community, 800).draw(run),
                        Scenario.abundance(community, 4000).draw(100 + run)))
                .map(samples -> only(Comparison.of(
                        chao,
                        samples,
                        CommonCoverage.of(samples).orElseThrow().point(),
                        Bootstrap.create().replicates(40))))
                .toList();
        assertThat(differences)
                .filteredOn(difference -> difference.isSignificant(0.95))
                .hasSizeLessThanOrEqualTo(5);
        assertThat(differences)
                .filteredOn(difference -> difference.isUnconfirmed(0.95))
                .hasSizeGreaterThan(8);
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
        assertThat(sound.limitingIndex()).isEqualTo(2);
        assertThat(sound.coverageWithoutShallowSample()).isEmpty();

        CommonCoverage dragged = CommonCoverage.of(List.of(POOR, SHALLOW, RICH)).orElseThrow();
        assertThat(dragged.limitingIndex()).isEqualTo(1);
        assertThat(dragged.coverageWithoutShallowSample())
                .isEqualTo(sound.point().coverage());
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
