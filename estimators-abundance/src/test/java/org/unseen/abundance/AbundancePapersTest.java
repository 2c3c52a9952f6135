package org.unseen.abundance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.diagnostics.LatentDistribution;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.diagnostics.MomentBounds;
import org.unseen.testkit.internal.Papers;

/** The papers' worked examples, each within the rounding of its printed value. */
class AbundancePapersTest {
    private final Estimators estimators = Estimators.load();

    /** Chao, Hwang, Chen and Kuo 2000, §5. The abundant species' counts play no part, and the paper does not give them. */
    private static Abundance estuary(long abundant, long... rare) {
        return Abundance.ofFrequencies(
                LongStream.concat(LongStream.of(rare), LongStream.of(abundant)).toArray());
    }

    @ParameterizedTest(name = "Mao & Lindsay 2001 prints {1} at order {0}")
    @CsvSource({"1, 5889", "2, 7024", "3, 7300", "4, 7430", "5, 8037", "6, 7414", "7, 7437"})
    void tomatoBounds(int order, double printed) {
        assertThat(estimators
                        .estimate("mao-lindsay:monotone=false:order=" + order, Papers.TOMATO)
                        .value())
                .isCloseTo(printed, within(0.5));
    }

    @ParameterizedTest(name = "Mao & Lindsay 2001 prints {2} for {0}")
    @CsvSource({"mao-lindsay, 3, 7300", "mao-lindsay:min-count=1, 5, 8037", "mao-lindsay:order=7, 7, 8037"})
    void tomatoSelection(String spec, double order, double printed) {
        Estimate estimate = estimators.estimate(spec, Papers.TOMATO);
        assertThat(estimate.value()).isCloseTo(printed, within(0.5));
        assertThat(estimate.details()).containsEntry("order", order);
    }

    @Test
    void tomatoLogRatiosAreConvexAndExtrapolateToChao1() {
        LogRatioPlot plot = LogRatioPlot.of(Papers.TOMATO);
        assertThat(plot.points().get(2).value()).isCloseTo(Math.log(71 * 6), within(1e-12));
        assertThat(plot.points().subList(2, 6))
                .allMatch(point -> point.value() > plot.line(point.count()).orElseThrow());
        assertThat(1825 + Math.exp(plot.line(0).orElseThrow())).isCloseTo(5889, within(0.5));
    }

    @Test
    void tomatoMomentFitOfOrderThreeIsNoDistribution() {
        LatentDistribution fit =
                MomentBounds.of(Papers.TOMATO).latentDistribution(3).orElseThrow();
        assertThat(fit.support().get(0)).isCloseTo(-5.29, within(0.005));
        assertThat(fit.isDistribution()).isFalse();
    }

    /** Chao, Shen and Hwang 2006, §3.1. */
    @Test
    void amazonSoil() {
        Estimate estimate = estimators.estimate("chao1", Abundance.ofFrequencies(100));
        assertThat(estimate.value()).isEqualTo(5050);
        assertThat(estimate.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(25 * 199 * 199 + 4950 - 0.25e8 / 5050), within(1e-9));
    }

    @Test
    void keYarEstuary() {
        Abundance sample = estuary(96, 25, 6, 10, 3, 4, 4, 1, 1, 4, 1);
        Estimate ace = estimators.estimate("ace", sample);
        assertThat(estimators.estimate("homogeneous", sample).value()).isCloseTo(164, within(0.5));
        assertThat(figures(ace)).containsExactly(new double[] {181, 11, 167, 213}, within(0.5));
        assertThat(ace.details().get("rare-coverage")).isCloseTo(0.864, within(5e-4));
        assertThat(ace.details().get("cv")).isCloseTo(0.768, within(5e-4));
    }

    /** The paper prints 163, 10 and (150, 192), but its own counts give 162.2. */
    @Test
    void chungKangEstuary() {
        assertThat(figures(estimators.estimate("ace", estuary(81, 22, 12, 4, 4, 6, 2, 1, 2, 3, 3))))
                .containsExactly(new double[] {162.2, 9.6, 149.8, 190.1}, within(0.05));
    }

    private static double[] figures(Estimate estimate) {
        Interval interval = estimate.interval(0.95).orElseThrow();
        return new double[] {
            estimate.value(), estimate.standardError().orElseThrow(), interval.lower(), interval.upper()
        };
    }
}
