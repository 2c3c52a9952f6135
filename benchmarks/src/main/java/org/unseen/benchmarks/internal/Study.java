package org.unseen.benchmarks.internal;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.unseen.Estimators;
import org.unseen.Sample;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Scenario;
import org.unseen.bootstrap.Score;
import org.unseen.bootstrap.Simulation;
import org.unseen.internal.Fields;
import org.unseen.report.internal.drawing.ImageFormat;

/** Writes the simulation study to docs/study.csv, and its figure; with the argument {@code figure}, only that. */
public final class Study {
    private static final Path DATA = Path.of("docs/study.csv");
    private static final Path FIGURE = Path.of("docs/study.svg");
    private static final String HEADER =
            "data,species,individuals,community,estimator,bias,rmse,two-sided,one-sided,failed";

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
            "mixture",
            "profile");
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
            "mixture",
            "profile");

    private record Design(int species, long individuals) {}

    private final Estimators estimators = Estimators.load();
    private final List<String> rows = new ArrayList<>(List.of(HEADER));

    private Study() {}

    public static void main(String[] args) throws IOException {
        if (!List.of(args).contains("figure")) {
            Files.write(DATA, new Study().run());
        }
        try (OutputStream out = Files.newOutputStream(FIGURE)) {
            ImageFormat.SVG.write(StudyFigure.of(Files.readAllLines(DATA)), ImageFormat.DEFAULT_DOTS_PER_INCH, out);
        }
    }

    private List<String> run() {
        for (Design design : List.of(new Design(200, 400), new Design(200, 4000), new Design(5000, 10_000))) {
            add("abundance", FOR_ABUNDANCE, design, community -> Scenario.abundance(community, design.individuals));
            add(
                    "incidence",
                    FOR_INCIDENCE,
                    design,
                    community -> Scenario.incidence(community.inUnitsOf((double) design.individuals / UNITS), UNITS));
        }
        return rows;
    }

    private <S extends Sample> void add(
            String data, List<String> specs, Design design, Function<Community, Scenario<S>> sampling) {
        Map<String, Community> communities = ImmutableMap.of(
                "even", Community.even(design.species),
                "Dirichlet", Community.dirichlet(design.species, 1, COMMUNITY_SEED),
                "Zipf-Mandelbrot", Community.zipfMandelbrot(design.species, 1, 10),
                "Zipf", Community.zipf(design.species, 1),
                "log-normal", Community.logNormal(design.species, 1.5, COMMUNITY_SEED));
        communities.forEach((name, community) -> {
            Scenario<S> scenario = sampling.apply(community);
            for (String spec : specs) {
                Score score = Simulation.create().runs(RUNS).run(estimators.get(spec, scenario.sampleType()), scenario);
                rows.add(Joiner.on(',')
                        .join(
                                data,
                                design.species,
                                design.individuals,
                                name,
                                spec,
                                percent(score.bias(), score.truth()),
                                percent(score.rootMeanSquareError(), score.truth()),
                                percent(score.covered(), 1),
                                percent(score.coveredOneSided(), 1),
                                score.failed()));
                System.err.println(rows.get(rows.size() - 1));
            }
        });
    }

    private static String percent(OptionalDouble part, double whole) {
        return part.isEmpty() ? "" : Fields.exact(Math.rint(1000 * part.getAsDouble() / whole) / 10);
    }
}
