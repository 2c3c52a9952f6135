package org.unseen.shared.internal;

import java.util.function.IntPredicate;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.PairedSample;
import org.unseen.Statistic;
import org.unseen.Tally;
import org.unseen.internal.Coverage;

/** The singletons and doubletons among the shared species, and Chao's lower bound that is built from them. */
final class SharedFrequencies {
    static final Note NO_DOUBLETONS = Note.of(
            "no-doubletons",
            "A count of shared doubletons that the formula divides by is 0, so its bias-corrected form is used.");

    private final PairedSample sample;
    private final Side first;
    private final Side second;
    private final Statistic singletonsInBoth;

    /** f1+ and f2+, or f+1 and f+2, with that community's factor: 1, or (N − 1)/N. */
    private record Side(Statistic singletons, Statistic doubletons, double factor) {
        /** The shared species that only the other community's sample showed. */
        Statistic missed(boolean corrected) {
            return squareOver(singletons, doubletons, corrected).times(factor / 2);
        }

        /** How many shared species this community's sample misses for each that it shows once. */
        Statistic missedPerSingleton(boolean corrected) {
            return singletons.over(doubletons.plus(corrected ? 1 : 0)).times(factor / 2);
        }
    }

    /** With (N − 1)/N for incidence only, as Chao, Shen and Hwang have it. */
    SharedFrequencies(PairedSample sample) {
        Tally tally = sample.tally();
        this.sample = sample;
        this.first = side(sample, 0, Coverage.usualFactor(sample.first()));
        this.second = side(sample, 1, Coverage.usualFactor(sample.second()));
        this.singletonsInBoth =
                species(sample, pattern -> tally.count(pattern, 0) == 1 && tally.count(pattern, 1) == 1);
    }

    private static Side side(PairedSample sample, int part, double factor) {
        Tally tally = sample.tally();
        return new Side(
                species(sample, pattern -> tally.count(pattern, part) == 1),
                species(sample, pattern -> tally.count(pattern, part) == 2),
                factor);
    }

    private static Statistic species(PairedSample sample, IntPredicate isCounted) {
        return Statistic.sumOverPatterns(sample, pattern -> isCounted.test(pattern) ? 1 : 0);
    }

    /** a²/b, or a(a − 1)/(b + 1). */
    private static Statistic squareOver(Statistic a, Statistic b, boolean corrected) {
        return corrected ? a.times(a.minus(1)).over(b.plus(1)) : a.squared().over(b);
    }

    Estimate chao() {
        return first.doubletons.value() == 0 || second.doubletons.value() == 0
                ? chao(true).withNote(NO_DOUBLETONS)
                : chao(false);
    }

    Estimate chao(boolean corrected) {
        Statistic missedInBoth =
                singletonsInBoth.times(first.missedPerSingleton(corrected).times(second.missedPerSingleton(corrected)));
        return Estimate.ofUnseen(
                sample, first.missed(corrected).plus(second.missed(corrected)).plus(missedInBoth));
    }
}
