package org.unseen.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Incidence;
import org.unseen.PairedAbundance;
import org.unseen.Sample;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;

class AnswerTest {
    private static final Estimators ESTIMATORS = Estimators.load();
    private static final Abundance LARGE = Abundance.ofFrequencies(1434, 253, 71, 33, 11, 6, 2, 3, 1, 2, 9);

    private static <S extends Sample> Results.Row row(String name, Sample sample, Class<S> type) {
        Estimator<S> estimator = ESTIMATORS.get(name, type);
        return new Results.Row(name, estimator.descriptor(), estimator.estimate(type.cast(sample)));
    }

    private static String answer(String estimator, Sample sample, boolean oneSided) {
        Results results = new Results(
                "site",
                sample,
                List.of(row(estimator, sample, sample.getClass())),
                other -> Optional.of(row(other, sample, sample.getClass())));
        return Answer.of(results, new Confidence(0.95, oneSided));
    }

    private static String profileLimit(Sample sample) {
        return Words.whole(ESTIMATORS
                .estimate("profile", sample)
                .oneSidedInterval(0.95)
                .orElseThrow()
                .lower());
    }

    @Test
    void aSmallSampleKeepsChaosTwoSidedLimitWhateverTheTableShows() {
        Incidence rabbits = Incidence.ofFrequencies(18, new long[] {43, 16, 8, 6, 0, 2, 1});
        assertThat(answer("chao2", rabbits, false)).contains("about 131", "no fewer than 100.");
        assertThat(answer("chao2", rabbits, true)).isEqualTo(answer("chao2", rabbits, false));
    }

    @Test
    void aLargeSampleTakesTheProfilesLimit() {
        assertThat(answer("chao1", LARGE, false)).contains("about 5,889", "no fewer than " + profileLimit(LARGE));
        assertThat(answer("profile", LARGE, false)).contains("no fewer than " + profileLimit(LARGE));
    }

    @Test
    void theEstimateThatIsQuotedIsNeverBelowTheLimit() {
        Abundance huge = Abundance.ofFrequencies(143_400, 25_300, 7500, 3000, 1300, 600, 300, 150, 70, 35, 900);
        assertThat(answer("chao1", huge, false))
                .contains(
                        "about "
                                + Words.whole(
                                        ESTIMATORS.estimate("profile", huge).value()),
                        "no fewer than " + profileLimit(huge));
    }

    @Test
    void aProfileThatDoesNotFitIsNotQuoted() {
        Abundance heaped = Abundance.ofFrequencies(143_400, 25_300, 7500, 3000, 9000, 600, 300, 150, 70, 9000, 900);
        assertThat(answer("chao1", heaped, false)).contains("no fewer than").doesNotContain("profile");
    }

    @Test
    void unequalListsQuoteTheBoundThatAllowsForThem() {
        Incidence lists = Incidence.ofFrequencies(2, new long[] {200, 20}).withUniquesByUnit(180, 20);
        for (String estimator : List.of("chao2", "profile", "chao2-unequal")) {
            assertThat(answer(estimator, lists, false)).contains("at least about 400", "no fewer than 315");
        }
    }

    @Test
    void moreSharedSpeciesThanACommunityHasAreNoLowerBound() {
        PairedAbundance pair =
                PairedAbundance.ofCounts(new long[] {9, 9, 9, 9, 9, 9, 9, 9}, new long[] {1, 1, 1, 1, 1, 1, 2, 0});
        assertThat(answer("shared-chao", pair, false))
                .contains("no safe lower bound")
                .doesNotContain("at least", "no fewer");
    }
}
