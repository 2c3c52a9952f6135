package org.unseen.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;

class MixturePathTest {
    /** Log-normal communities, from nearly even to very uneven, and counts with no pattern at all. */
    static SingleSample randomSample(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int units = new int[] {2, 3, 4, 5, 8, 12, 20, 41, 100, 200}[random.nextInt(10)];
        boolean incidence = random.nextInt(3) > 0;
        Tally.Builder tally = Tally.builder(1).add(1 + random.nextInt(2), 1);
        if (random.nextInt(4) == 0) {
            for (int i = random.nextInt(15); i > 0; i--) {
                tally.add(1 + random.nextInt(units), (long) Math.exp(random.nextDouble(random.nextBoolean() ? 3 : 14)));
            }
        } else {
            double sigma = random.nextDouble(2.5);
            double median = Math.exp(random.nextDouble(-2, 3)) / units;
            for (int species = (int) Math.exp(random.nextDouble(1, 8)); species > 0; species--) {
                double chance = -Math.expm1(-median * Math.exp(sigma * random.nextGaussian()));
                tally.add(random.doubles(units).filter(u -> u < chance).count(), 1);
            }
        }
        return incidence ? Incidence.of(units, tally.build()) : Abundance.of(tally.build());
    }

    @Provide
    Arbitrary<SingleSample> samples() {
        return Arbitraries.longs().map(MixturePathTest::randomSample);
    }

    @Property(seed = "2005", tries = 200)
    void theNpmleMeetsItsGradientCondition(@ForAll("samples") SingleSample sample) {
        MixtureFit npmle = MixturePath.of(sample).orElseThrow().npmle();
        assertThat(npmle.converged()).isTrue();
        assertThat(PlainMixture.of(sample).highestGradient(npmle)).isLessThan(1e-6);
    }

    @Property(seed = "2005", tries = 100)
    void everyFitOnThePathIsAFixedPointOfEm(@ForAll("samples") SingleSample sample) {
        PlainMixture plain = PlainMixture.of(sample);
        MixturePath path = MixturePath.of(sample).orElseThrow();
        double tolerance = 1e-9 * sample.observed();
        for (MixtureFit fit : path.fits()) {
            double logLikelihood = plain.logLikelihood(fit.support(), fit.weights());
            assertThat(fit.converged()).isTrue();
            assertThat(fit.aic()).isGreaterThanOrEqualTo(path.minimumAic().aic());
            // The plain densities underflow for a very poor fit.
            if (logLikelihood > -600) {
                assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(tolerance));
                assertThat(plain.afterEmStep(fit)).isLessThan(logLikelihood + tolerance);
            }
        }
        assertThat(Iterables.getLast(path.fits()).support()).hasSize(1);
    }

    @Test
    void supportAtTheEndsIsExactAndCountsAsHalfAPoint() {
        MixtureFit fit = MixturePath.of(Incidence.ofFrequencies(6, new long[] {7, 0, 0, 0, 0, 3}))
                .orElseThrow()
                .npmle();
        assertThat(fit.support()).containsExactly(0.0, 1.0);
        assertThat(fit.richness()).isInfinite();
        assertThat(fit.aic()).isCloseTo(-2 * (7 * Math.log(0.7) + 3 * Math.log(0.3)) + 2, within(1e-9));
    }

    @Test
    void ofManyExactFitsTheOneWithFewestSpeciesIsTaken() {
        // With three units, the sharpest lower bound is Chao2: 35 + (2/3) 20^2 / (2 * 5).
        MixtureFit fit = MixturePath.of(Incidence.ofFrequencies(3, new long[] {20, 5, 10}))
                .orElseThrow()
                .npmle();
        assertThat(fit.richness()).isCloseTo(35 + 80.0 / 3, within(1e-6));
    }

    /** The expected values are from plain EM, which cannot move a point off 1. */
    @Test
    void aPointAtAnEndStaysThereOnThePath() {
        MixtureFit fit = MixturePath.of(Incidence.ofFrequencies(8, new long[] {34, 20, 15, 9, 11, 7, 3, 7}))
                .orElseThrow()
                .minimumAic();
        assertThat(fit.support()).endsWith(1.0);
        assertThat(fit.aic()).isCloseTo(403.480, within(5e-4));
        assertThat(fit.richness()).isCloseTo(128.65, within(5e-3));
    }

    @Test
    void speciesAboveTheCutoffCountAsSeen() {
        double rareOnly = MixturePath.of(Abundance.ofFrequencies(9, 8, 5, 2))
                .orElseThrow()
                .npmle()
                .richness();
        Tally withCommon = Tally.builder(1)
                .add(1, 9)
                .add(2, 8)
                .add(3, 5)
                .add(4, 2)
                .add(500, 6)
                .build();
        assertThat(MixturePath.of(Abundance.of(withCommon))
                        .orElseThrow()
                        .npmle()
                        .richness())
                .isCloseTo(rareOnly + 6, within(1e-9));
        assertThat(MixturePath.of(Abundance.ofCounts(20, 30))).isEmpty();
    }
}
