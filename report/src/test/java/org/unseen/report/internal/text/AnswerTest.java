package org.unseen.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
    void aLimitThatIsOnlyTheNumberSeenIsNotQuoted() {
        assertThat(answer("chao1", Abundance.ofFrequencies(6, 4, 2, 3, 12), false))
                .contains("27 species seen", "may be 32 species or more")
                .doesNotContain("no fewer");
    }

    @Test
    void aQuotedLimitIsTheWholePartOfTheOneInTheTable() {
        int roundedUp = 0;
        for (int singletons = 12; singletons < 80; singletons++) {
            Abundance sample = Abundance.ofFrequencies(singletons, 7, 4, 2);
            Results results = new Results("site", sample, List.of(row("chao1", sample, Abundance.class)));
            double lower = results.rows()
                    .get(0)
                    .estimate()
                    .interval(0.95)
                    .orElseThrow()
                    .lower();
            String inTable = Words.number(lower, 1);
            assertThat(Answer.of(results, new Confidence(0.95, false)))
                    .endsWith("no fewer than " + inTable.substring(0, inTable.length() - 1));
            roundedUp += lower % 1 >= 0.95 ? 1 : 0;
        }
        assertThat(roundedUp).isPositive();
    }

    @Test
    void manySamplesGetNamedExtremesAndNoRangeOfEstimates() {
        List<Results> all = Stream.of(
                        Abundance.ofFrequencies(4, 2, 2),
                        Abundance.ofFrequencies(2, 1, 3),
                        Abundance.ofFrequencies(10, 5, 5))
                .map(sample ->
                        new Results("n" + sample.effort(), sample, List.of(row("chao1", sample, Abundance.class))))
                .toList();
        // They found 8 of 12, 6 of 8 and 20 of 30.
        assertThat(Answer.ofMany(all))
                .contains("6 (in n13)", "20 (in n35)", "about 67% of its community's species, or less")
                .doesNotContain(" to ");
    }

    @Test
    void footnotesSayOnlyWhatMattersForTheseData() {
        Function<Abundance, String> footnotes = sample ->
                Footnotes.of(Stream.of(ESTIMATORS.estimate("chao1", sample))).toString();
        assertThat(footnotes.apply(Abundance.ofCounts(2, 5, 9, 40)))
                .contains("no-singletons")
                .doesNotContain("denoising");
        assertThat(footnotes.apply(Abundance.ofFrequencies(0, 60, 30, 20))).contains("no-singletons", "denoising");

        Abundance nearlyComplete = Abundance.ofFrequencies(5, 6, 7, 8, 12);
        assertThat(ESTIMATORS.estimate("chao1", nearlyComplete).hasNote("unstable"))
                .isTrue();
        assertThat(footnotes.apply(nearlyComplete)).isEqualTo("[]");
        assertThat(footnotes.apply(Abundance.ofFrequencies(6, 1, 1, 2))).contains("unstable");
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
