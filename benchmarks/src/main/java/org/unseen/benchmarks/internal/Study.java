package org.unseen.benchmarks.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.unseen.Estimators;
import org.unseen.Sample;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.Score;
import org.unseen.bootstrap.Simulation;

/** Prints the simulation tables of docs/choosing.md. */
public final class Study {
    private static final int RUNS = 400;
    private static final int UNITS = 20;
    private static final long COMMUNITY_SEED = 1;

    private static final List<String> FOR_ABUNDANCE = List.of(
            "observed",
            "chao1",
            "chao1-bc",
            "ichao1",
            "ace",
            "ace1",
            "chao-bunge",
            "jackknife1",
            "jackknife2",
            "jackknife",
            "mao-lindsay",
            "mixture");
    private static final List<String> FOR_INCIDENCE = List.of(
            "observed",
            "chao2",
            "chao2-bc",
            "ichao2",
            "ice",
            "ice1",
            "beta-binomial",
            "jackknife1",
            "jackknife2",
            "jackknife",
            "mao-lindsay",
            "mixture");

    private record Design(int species, long individuals) {}

    private Study() {}

    public static void main(String[] args) {
        for (Design design : List.of(new Design(200, 400), new Design(200, 4000), new Design(5000, 10_000))) {
            String size = String.format(Locale.ROOT, "%,d species", design.species);
            print(
                    String.format(Locale.ROOT, "Abundance: %s, %,d individuals", size, design.individuals),
                    FOR_ABUNDANCE,
                    design,
                    community -> Scenario.abundance(community, design.individuals));
            long perUnit = design.individuals / UNITS;
            print(
                    "Incidence: " + size + ", " + UNITS + " units of " + perUnit + " individuals",
                    FOR_INCIDENCE,
                    design,
                    community -> Scenario.incidence(community.inUnitsOf(perUnit), UNITS));
        }
    }

    private static <S extends Sample> void print(
            String heading, List<String> specs, Design design, Function<Community, Scenario<S>> sampling) {
        Map<String, Community> communities = ImmutableMap.of(
                "even", Community.even(design.species),
                "Dirichlet", Community.dirichlet(design.species, 1, COMMUNITY_SEED),
                "Zipf-Mandelbrot", Community.zipfMandelbrot(design.species, 1, 10),
                "Zipf", Community.zipf(design.species, 1),
                "log-normal", Community.logNormal(design.species, 1.5, COMMUNITY_SEED));
        Estimators estimators = Estimators.load();
        System.out.println("### " + heading + "\n\n| | " + String.join(" | ", communities.keySet()) + " |\n|---"
                + "|---".repeat(communities.size()) + "|");
        for (String spec : specs) {
            System.out.println(communities.values().stream()
                    .map(sampling)
                    .map(scenario -> cell(
                            Simulation.create().runs(RUNS).run(estimators.get(spec, scenario.sampleType()), scenario)))
                    .collect(joining(" | ", "| `" + spec + "` | ", " |")));
        }
        System.out.println();
    }

    /** Bias / RMSE as percentages of the truth, then how often the two- and one-sided limits held, then failures. */
    private static String cell(Score score) {
        if (score.mean().isEmpty()) {
            return "no answer";
        }
        double percent = 100.0 / score.truth();
        return figure(percent * score.bias().orElseThrow()) + " / "
                + figure(percent * score.rootMeanSquareError().orElseThrow()) + " · "
                + figure(100 * score.covered().orElseThrow()) + " / "
                + figure(100 * score.coveredOneSided().orElseThrow())
                + (score.failed() == 0 ? "" : " (" + score.failed() + " failed)");
    }

    private static String figure(double value) {
        return Double.isInfinite(value) ? "∞" : Long.toString(Math.round(value));
    }
}
