package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.unseen.Abundance;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;

/** Samples that have lost their singletons, or that failed. */
class DenoisedDataTest {
    private static final String WITH_A_FAILED_SAMPLE =
            "species,a,b,failed\noak,500,300,4\nash,200,400,2\nelm,2,30,0\nyew,7,2,0\n";

    @Test
    void aStraySingletonDoesNotHideThatTheOthersAreGone() {
        String counts = "frequency,count\n1,1\n2,34\n3,30\n4,25\n50,100\n";
        assertThat(Run.of("richness - -e chao1 -f csv", counts).column("notes").get(0))
                .contains("few-singletons");
        assertThat(Run.of("richness - --methods", counts).out()).contains("few or no singletons");
    }

    @Test
    void soundSamplesAreHardlyEverSuspected() {
        Estimator<Abundance> chao1 = Estimators.load().get("chao1", Abundance.class);
        for (Community community :
                List.of(Community.even(500), Community.logNormal(500, 1, 1), Community.zipf(500, 1))) {
            for (long effort : List.of(500L, 2000L, 3000L, 10_000L, 30_000L)) {
                Scenario<Abundance> scenario = Scenario.abundance(community, effort);
                long suspected = LongStream.range(0, 200)
                        .filter(seed -> chao1.estimate(scenario.draw(seed)).hasNote("few-singletons"))
                        .count();
                assertThat(suspected).as("of 200 samples of %s", effort).isLessThanOrEqualTo(2);
            }
        }
    }

    @Test
    void aDepthForACoverageSaysThatItRestsOnSingletons() {
        Run run = Run.of("curve - --coverage 0.9 --samples a -f csv", WITH_A_FAILED_SAMPLE);
        assertThat(run.column("notes")).containsExactly("no-singletons");
    }

    @Test
    void aComparisonNamesAFailedSampleWhereverItIsMade() {
        for (String place : List.of("", "--at min", "--at 500")) {
            assertThat(Run.of("compare - " + place, WITH_A_FAILED_SAMPLE).err())
                    .contains("failed (6 individuals)", "--min-total");
        }
        assertThat(Run.of("compare - --min-total 100", WITH_A_FAILED_SAMPLE).err())
                .contains("Left out 1 sample", "each counts as complete")
                .doesNotContain("Far smaller");
    }
}
