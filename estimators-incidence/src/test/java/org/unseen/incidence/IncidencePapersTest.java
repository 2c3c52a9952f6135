package org.unseen.incidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.Curve;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.diagnostics.LatentDistribution;
import org.unseen.diagnostics.MixtureFit;
import org.unseen.diagnostics.MixturePath;
import org.unseen.diagnostics.MomentBounds;
import org.unseen.testkit.internal.Papers;

/** The papers' worked examples, each within the rounding of its printed value unless a comment says why not. */
class IncidencePapersTest {
    private final Estimators estimators = Estimators.load();

    @ParameterizedTest(name = "Mao & Lindsay 2001 prints {1} for {0}")
    @CsvSource({"chao2, 131", "mao-lindsay:order=1, 131", "mao-lindsay, 144", "jackknife:interpolate=true, 142"})
    void rabbits(String spec, double printed) {
        assertThat(estimators.estimate(spec, Papers.RABBITS).value()).isCloseTo(printed, within(0.5));
    }

    /** Mao and Lindsay 2001 quote 159 with the normal limits (116, 202); the formula gives 158.48. */
    @Test
    void rabbitsByThirdOrderJackknife() {
        Estimate estimate = estimators.estimate("jackknife", Papers.RABBITS);
        assertThat(estimate.details()).containsEntry("order", 3.0);
        assertThat(estimate.value()).isCloseTo(158.48, within(0.005));
        assertThat(1.96 * estimate.standardError().orElseThrow()).isCloseTo(43, within(0.5));
    }

    /** Mao and Lindsay 2001, Remark 8: the two-point fit gives back the counts that it was made from. */
    @Test
    void rabbitsLatentDistribution() {
        LatentDistribution fit =
                MomentBounds.of(Papers.RABBITS).latentDistribution(2).orElseThrow();
        assertThat(fit.isDistribution()).isTrue();
        assertThat(Doubles.toArray(fit.support())).containsExactly(new double[] {0.03363, 0.25944}, within(5e-6));
        assertThat(Doubles.toArray(fit.weights())).containsExactly(new double[] {0.8239, 0.1761}, within(5e-5));
    }

    @ParameterizedTest(name = "Chao, Shen & Hwang 2006 prints {5} (se {6}) for {0} with {1} teams")
    @CsvSource({
        "chao2, 19, 217, 20, 11, 234, 10.2", "jackknife1, 19, 217, 20, 11, 236, 6.1",
                "jackknife2, 19, 217, 20, 11, 245, 10.2",
        "chao2, 20, 220, 21, 16, 233, 7.5", "jackknife1, 20, 220, 21, 16, 240, 6.2",
                "jackknife2, 20, 220, 21, 16, 245, 10.4"
    })
    void bigBirdRace(
            String spec, int teams, int seen, int uniques, int duplicates, double printed, double printedError) {
        Estimate estimate = estimators.estimate(
                spec, Incidence.ofFrequencies(teams, new long[] {uniques, duplicates, seen - uniques - duplicates}));
        assertThat(estimate.value()).isCloseTo(printed, within(0.5));
        assertThat(estimate.standardError().orElseThrow()).isCloseTo(printedError, within(0.05));
    }

    /** Mao 2007, §4.1. */
    @Test
    void antsByTwoMethods() {
        Estimate first = estimators.estimate("mao-subsamples", Papers.ANTS_BY_TWO_METHODS);
        assertThat(first.observed()).isEqualTo(157);
        assertThat(first.value()).isCloseTo(242.9, within(0.05));
        assertThat(first.standardError().orElseThrow()).isCloseTo(31.3, within(0.05));
        assertThat(first.oneSidedInterval(0.95).orElseThrow().lower()).isCloseTo(196, within(0.5));

        Estimate second = estimators.estimate("mao-subsamples:order=2", Papers.ANTS_BY_TWO_METHODS);
        assertThat(second.details().get("unmonotonized")).isCloseTo(-26.1, within(0.05));
        assertThat(second.value()).isEqualTo(first.value());
    }

    /**
     * Mao, Colwell and Chang 2005, §4.2. The paper's EM stopped short of the maximum: its log-likelihoods are up to 0.001
     * lower, its weights differ by up to 0.01, and its richness is 240.9.
     */
    @Test
    void antMixtures() {
        MixturePath path = MixturePath.of(Papers.ANTS).orElseThrow();
        assertThat(logLikelihoods(path))
                .containsExactly(
                        new double[] {-543.427, -543.789, -544.669, -550.642, -566.740, -641.052, -1261.409},
                        within(0.0015));
        assertFit(path.npmle(), 0.01, new double[] {0, 0.045, 0.107, 0.280, 0.473, 0.602, 0.860}, new double[] {
            0.103, 0.409, 0.165, 0.171, 0.077, 0.060, 0.015
        });
        assertFit(path.minimumAic(), 0.01, new double[] {0.024, 0.089, 0.289, 0.546, 0.858}, new double[] {
            0.380, 0.297, 0.185, 0.122, 0.016
        });
        assertFit(path.fits().get(6), 5e-4, new double[] {0.175}, new double[] {1});
        assertThat(estimators.estimate("npmle", Papers.ANTS).status()).isEqualTo(Estimate.Status.UNBOUNDED);
        assertThat(estimators.estimate("mixture", Papers.ANTS).value()).isCloseTo(241.53, within(0.005));
        assertThat(estimators.estimate("chao2", Papers.ANTS).value()).isCloseTo(239.1, within(0.05));
    }

    /** Mao, Colwell and Chang 2005, §4.2. */
    @Test
    void birdMixtures() {
        MixturePath path = MixturePath.of(Papers.BIRDS).orElseThrow();
        assertThat(logLikelihoods(path))
                .containsExactly(new double[] {-188.191, -190.183, -205.875, -349.359}, within(5e-4));
        assertFit(
                path.npmle(), 0.001, new double[] {0.026, 0.123, 0.310, 0.462}, new double[] {0.426, 0.322, 0.182, 0.071
                });
        assertFit(path.minimumAic(), 0.001, new double[] {0.027, 0.132, 0.364}, new double[] {0.440, 0.327, 0.233});
        assertFit(path.fits().get(3), 5e-4, new double[] {0.144}, new double[] {1});
        assertThat(estimators.estimate("npmle", Papers.BIRDS).value()).isCloseTo(77.6, within(0.05));
        assertThat(estimators.estimate("mixture", Papers.BIRDS).value()).isCloseTo(77.1, within(0.05));
        assertThat(estimators.estimate("chao2", Papers.BIRDS).value()).isCloseTo(76.6, within(0.05));
    }

    @ParameterizedTest(name = "Mao, Colwell & Chang 2005 prints {2} between {0} and {1}")
    @CsvSource({"mao-tau, npmle, 0.069", "mao-tau, mixture, 0.096", "npmle, mixture, 0.142"})
    void birdCurvesNearlyAgreeWithinTheSample(String first, String second, double printed) {
        Curve one = estimators.getCurve(first, Incidence.class).fit(Papers.BIRDS);
        Curve other = estimators.getCurve(second, Incidence.class).fit(Papers.BIRDS);
        assertThat(IntStream.rangeClosed(1, 50)
                        .mapToDouble(h -> Math.abs(
                                one.richness(h).value() - other.richness(h).value()))
                        .max()
                        .orElseThrow())
                .isCloseTo(printed, within(0.001));
    }

    private static double[] logLikelihoods(MixturePath path) {
        return path.fits().stream().mapToDouble(MixtureFit::logLikelihood).toArray();
    }

    private static void assertFit(MixtureFit fit, double tolerance, double[] support, double[] weights) {
        assertThat(Doubles.toArray(fit.support())).containsExactly(support, within(tolerance));
        assertThat(Doubles.toArray(fit.weights())).containsExactly(weights, within(tolerance));
    }
}
