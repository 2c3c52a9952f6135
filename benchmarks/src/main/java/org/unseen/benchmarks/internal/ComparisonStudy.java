package org.unseen.benchmarks.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.PairedAbundance;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.bootstrap.CommonCoverage;
import org.unseen.bootstrap.Community;
import org.unseen.bootstrap.Comparison;
import org.unseen.bootstrap.Difference;
import org.unseen.bootstrap.Scenario;

/** Prints the tables of docs/choosing.md on comparing communities: how often one community is called two, and the indices' bias. */
public final class ComparisonStudy {
    private static final int PAIRS = 400;
    private static final int PAIRS_FOR_POWER = 100;
    private static final int GROUP_SIZE = 5;
    private static final int INDIVIDUALS_PER_UNIT = 20;
    private static final double LEVEL = 0.95;

    private static final Estimators ESTIMATORS = Estimators.load();

    /** No two samples of the study have the same seed. */
    private long nextSeed;

    private record Shape(String name, IntFunction<Community> withSpecies) {}

    private ComparisonStudy() {}

    public static void main(String[] args) {
        Shape logNormal = new Shape("log-normal", species -> Community.logNormal(species, 1.5, 1));
        List<Shape> shapes = List.of(
                new Shape("even", Community::even),
                new Shape("Zipf", species -> Community.zipf(species, 1)),
                logNormal);
        ComparisonStudy study = new ComparisonStudy();
        System.out.println("| Community | Species | Efforts | q = 0 | q = 1 | q = 2 | `--by` | Power |");
        System.out.println("|---".repeat(8) + "|");
        for (Shape shape : shapes) {
            study.printRow(shape, 200, 100, 400, "", Scenario::abundance);
            study.printRow(shape, 200, 400, 4000, "", Scenario::abundance);
            study.printRow(
                    shape,
                    200,
                    10,
                    40,
                    " units",
                    (community, units) -> Scenario.incidence(community.inUnitsOf(INDIVIDUALS_PER_UNIT), units));
        }
        study.printRow(logNormal, 200, 400, 500, "", Scenario::abundance);
        study.printRow(logNormal, 30, 500, 2000, "", Scenario::abundance);
        study.printRow(logNormal, 5000, 2000, 10_000, "", Scenario::abundance);
        printSimilarity(logNormal.withSpecies.apply(200));
    }

    private <S extends SingleSample> void printRow(
            Shape shape,
            int species,
            long few,
            long many,
            String unit,
            BiFunction<Community, Long, Scenario<S>> sampling) {
        Scenario<S> small = sampling.apply(shape.withSpecies.apply(species), few);
        Scenario<S> large = sampling.apply(shape.withSpecies.apply(species), many);
        Scenario<S> richer = sampling.apply(shape.withSpecies.apply(3 * species / 2), many);
        CurveEstimator<S> chao = ESTIMATORS.getCurve("chao", small.sampleType());
        List<String> cells = new ArrayList<>(cells(PAIRS, () -> ofSamples(chao, small, large, 0, 1, 2)));
        cells.addAll(cells(PAIRS, () -> List.of(ofGroups(chao, small, large))));
        cells.addAll(cells(PAIRS_FOR_POWER, () -> ofSamples(chao, small, richer, 0)));
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d and %,d%s | %s |%n",
                shape.name,
                species,
                few,
                many,
                unit,
                String.join(" | ", cells));
    }

    /** For each of a run's comparisons, the percentage of runs with a difference, and then with a small p-value. */
    private static List<String> cells(int runs, Supplier<List<Comparison>> run) {
        List<List<Comparison>> results = Stream.generate(run).limit(runs).toList();
        return IntStream.range(0, results.get(0).size())
                .mapToObj(index -> {
                    List<Difference> all = Lists.transform(
                            results, result -> result.get(index).differences().get(0));
                    long found = all.stream()
                            .filter(pair -> pair.isSignificant(LEVEL))
                            .count();
                    long doubted = all.stream()
                            .filter(pair -> pair.isUnconfirmed(LEVEL))
                            .count();
                    return String.format(
                            Locale.ROOT, "%.0f (%.0f)", 100.0 * found / runs, 100.0 * (found + doubted) / runs);
                })
                .toList();
    }

    /** A comparison for each order, from one bootstrap of each sample. */
    private <S extends SingleSample> List<Comparison> ofSamples(
            CurveEstimator<S> chao, Scenario<S> first, Scenario<S> second, int... orders) {
        List<S> samples = List.of(first.draw(nextSeed++), second.draw(nextSeed++));
        CurvePoint common = CommonCoverage.of(samples).orElseThrow().point();
        List<CurvePoint> compared =
                IntStream.of(orders).mapToObj(common::withOrder).toList();
        List<CurvePoint> points = compared.stream()
                .flatMap(point -> Comparison.pointsNeeded(samples, point).stream())
                .toList();
        List<List<Estimate>> curves = samples.stream()
                .map(sample -> Bootstrap.create().threads(1).forSample(sample).run(chao, sample, points))
                .toList();
        BiFunction<S, CurvePoint, Estimate> read =
                (sample, point) -> curves.get(samples.indexOf(sample)).get(points.indexOf(point));
        return compared.stream()
                .map(point -> Comparison.ofCurves(samples, point, read))
                .toList();
    }

    private <S extends SingleSample> Comparison ofGroups(
            CurveEstimator<S> chao, Scenario<S> first, Scenario<S> second) {
        List<S> samples = IntStream.range(0, 2 * GROUP_SIZE)
                .mapToObj(index -> (index < GROUP_SIZE ? first : second).draw(nextSeed++))
                .toList();
        return Comparison.ofGroups(
                Lists.partition(samples, GROUP_SIZE),
                CommonCoverage.of(samples).orElseThrow().point(),
                (sample, point) -> chao.estimate(sample, List.of(point)).get(0));
    }

    private static void printSimilarity(Community community) {
        Scenario<PairedAbundance> twice = Scenario.pairedAbundance(community, 400, community, 400);
        List<PairedAbundance> pairs =
                LongStream.range(0, PAIRS).mapToObj(twice::draw).toList();
        System.out.println("\n| Index | Mean |\n|---|---|");
        for (String name : ESTIMATORS.measureNames(PairedAbundance.class)) {
            double mean = pairs.stream()
                    .mapToDouble(pair -> ESTIMATORS.estimate(name, pair).value())
                    .average()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "| `%s` | %.2f |%n", name, mean);
        }
    }
}
