package org.unseen.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.Options;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.PairedSample;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.Tally;
import org.unseen.testkit.internal.Papers;

class SimilarityBootstrapTest {
    private static final Tally SPECIES = Papers.patterns("1/1=4 1/2=3 2/1=2 2/2=3 6/5=4 1/0=9 2/0=3 0/1=2 0/2=2");
    private static final Tally MIRRORED = Papers.patterns("1/1=4 2/1=3 1/2=2 2/2=3 5/6=4 0/1=9 0/2=3 1/0=2 2/0=2");

    private final Estimators registry = Estimators.load();
    private final Bootstrap bootstrap = Bootstrap.create().replicates(40);
    private final List<Estimator<PairedSample>> indices = registry.measureNames(PairedSample.class).stream()
            .map(name -> registry.get(name, PairedSample.class))
            .toList();

    private static double[] errors(List<Estimate> estimates) {
        return estimates.stream()
                .mapToDouble(estimate -> estimate.standardError().orElseThrow())
                .toArray();
    }

    @Test
    void runningTogetherGivesWhatRunningAloneDoes() {
        List<Estimator<PairedSample>> mixed = new ArrayList<>(indices);
        mixed.add(3, registry.get("shared-chao", PairedSample.class));
        PairedSample pair = PairedAbundance.of(SPECIES);
        for (Bootstrap each : List.of(bootstrap, bootstrap.scheme(Resampling.Scheme.POISSON))) {
            List<Estimate> alone =
                    mixed.stream().map(estimator -> each.run(estimator, pair)).toList();
            assertThat(errors(each.runAll(mixed, pair))).containsExactly(errors(alone));
        }
    }

    @Test
    void estimatorsThatRunTogetherAreGivenTheVerySameReplicates() {
        Set<Sample> given = Sets.newIdentityHashSet();
        Estimator<PairedSample> recording = new Estimator<>() {
            @Override
            public Descriptor<PairedSample> descriptor() {
                return indices.get(0).descriptor();
            }

            @Override
            public Estimate estimate(PairedSample pair, Options options) {
                given.add(pair);
                return indices.get(0).estimate(pair);
            }
        };
        assertThat(bootstrap.threads(1).runAll(List.of(recording, recording), PairedAbundance.of(SPECIES)))
                .hasSize(2);
        assertThat(given).hasSize(1 + 40);
    }

    @Test
    void swappingTheSamplesChangesNoErrorAndNoLimitLeavesTheRange() {
        Map.<PairedSample, PairedSample>of(
                        PairedAbundance.of(SPECIES), PairedAbundance.of(MIRRORED),
                        PairedIncidence.of(9, 7, SPECIES), PairedIncidence.of(7, 9, MIRRORED))
                .forEach((pair, mirror) -> {
                    List<Estimate> estimates = bootstrap.runAll(indices, pair);
                    assertThat(errors(bootstrap.runAll(indices, mirror)))
                            .containsExactly(errors(estimates), within(1e-12));
                    assertThat(estimates)
                            .extracting(estimate -> estimate.interval(0.999999).orElseThrow())
                            .allMatch(limits ->
                                    0 <= limits.lower() && limits.lower() < limits.upper() && limits.upper() <= 1)
                            .anyMatch(limits -> limits.upper() == 1);
                });
    }
}
