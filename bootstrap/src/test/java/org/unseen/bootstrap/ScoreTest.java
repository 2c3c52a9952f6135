package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Iterator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.unseen.Estimate;
import org.unseen.PairedAbundance;
import org.unseen.Quantity;
import org.unseen.internal.Notes;

class ScoreTest {
    /** The score of an estimator that gives these answers in turn, with no interval to be had, for a truth of 10. */
    private static Score of(double... answers) {
        Iterator<Double> next = DoubleStream.of(answers).iterator();
        Community even = Community.even(10);
        return Simulation.create()
                .runs(answers.length)
                .threads(1)
                .run(
                        FormulaEstimator.of(
                                PairedAbundance.class,
                                Quantity.RICHNESS,
                                pair -> Estimate.of(pair, next.next()).withNote(Notes.NOTHING_UNSEEN)),
                        Scenario.pairedAbundance(even, 3, even, 3));
    }

    @Test
    void everyFigureIsOverTheRunsThatHadAnAnswer() {
        Score score = of(18, 7, Double.NaN, 10, 9);
        assertThat(score.failed()).isEqualTo(1);
        assertThat(score.mean()).hasValue(11);
        assertThat(score.median()).hasValue(9.5);
        assertThat(score.bias()).hasValue(1);
        assertThat(score.standardDeviation()).hasValueCloseTo(Math.sqrt(70 / 3.0), within(1e-12));
        assertThat(score.rootMeanSquareError()).hasValueCloseTo(Math.sqrt(74 / 4.0), within(1e-12));
        assertThat(score.covered()).hasValue(0.25);
        assertThat(score.coveredOneSided()).hasValue(0.75);
    }

    @Test
    void oneAnswerHasAllButADeviation() {
        Score score = of(Double.NaN, 13);
        assertThat(score.mean()).hasValue(13);
        assertThat(score.median()).hasValue(13);
        assertThat(score.bias()).hasValue(3);
        assertThat(score.rootMeanSquareError()).hasValue(3);
        assertThat(score.covered()).hasValue(0);
        assertThat(score.standardDeviation()).isEmpty();
    }

    @Test
    void noAnswerHasNoFigures() {
        Score score = of(Double.NaN, Double.NaN);
        assertThat(score.mean()).isEmpty();
        assertThat(score.covered()).isEmpty();
    }
}
