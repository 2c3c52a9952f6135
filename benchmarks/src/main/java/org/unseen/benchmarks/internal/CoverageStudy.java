package org.unseen.benchmarks.internal;

import static org.unseen.benchmarks.internal.ProfileStudy.percent;

import java.util.List;
import java.util.Optional;
import org.unseen.CurveEstimator;
import org.unseen.CurvePoint;
import org.unseen.Estimate;
import org.unseen.Estimators;
import org.unseen.Interval;
import org.unseen.Resampling;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.bootstrap.internal.Streams;
import org.unseen.internal.Numerics;

/**
 * Prints how each kind of 95% interval does for richness at a coverage, for docs/limits.md. The truth is the richness
 * expected at the effort whose expected coverage is the one asked for. The argument is the runs a row.
 */
public final class CoverageStudy {
    private static final List<Double> COVERAGES = List.of(0.8, 0.95, 0.99);
    private static final Bootstrap DEFAULT = Bootstrap.create().threads(1);
    private static final List<Bootstrap> KINDS =
            List.of(DEFAULT.limits(Resampling.Limits.NORMAL), DEFAULT.limits(Resampling.Limits.PERCENTILE), DEFAULT);

    private CoverageStudy() {}

    public static void main(String[] args) {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        System.out.println(
                "| Data | Community | Species | Individuals a species | Coverage | Truth below the seen | Held: normal"
                        + " | percentile | default | Far below the seen: normal | percentile | default |\n"
                        + "|---".repeat(12) + "|");
        for (Setting.Shape shape : List.of(Setting.Shape.EVEN, Setting.Shape.ZIPF, Setting.Shape.LOG_NORMAL)) {
            for (Setting setting : List.of(
                    new Setting(shape, 30, 2, 0),
                    new Setting(shape, 30, 6, 0),
                    new Setting(shape, 200, 6, 0),
                    new Setting(shape, 30, 6, 20))) {
                print(setting, setting.type(), runs);
            }
        }
    }

    private static <S extends SingleSample> void print(Setting setting, Class<S> type, int runs) {
        CurveEstimator<S> chao = Estimators.load().getCurve("chao", type);
        List<Outcomes> rows = COVERAGES.stream()
                .map(coverage -> new Outcomes(setting, coverage))
                .toList();
        List<CurvePoint> points = rows.stream().map(row -> row.point).toList();
        for (int run = 0; run < runs; run++) {
            S sample = type.cast(setting.sampleOf(setting.draw(Streams.of(-1, run), setting.effort)));
            for (int kind = 0; kind < KINDS.size(); kind++) {
                List<Estimate> estimates = KINDS.get(kind).seed(run).run(chao, sample, points);
                for (int i = 0; i < rows.size(); i++) {
                    rows.get(i).add(kind, estimates.get(i), sample);
                }
            }
        }
        for (Outcomes row : rows) {
            StringBuilder line =
                    new StringBuilder(setting + " " + row.point.coverage().orElseThrow() + " |");
            line.append(percent(row.belowSeen, runs));
            for (int[] counts : List.of(row.held, row.absurd)) {
                for (int count : counts) {
                    line.append(percent(count, runs));
                }
            }
            System.out.println(line);
        }
    }

    private static final class Outcomes {
        final CurvePoint point;
        final double truth;
        final int[] held = new int[KINDS.size()];

        /** Runs that need more effort to reach the coverage, and yet allow under three quarters of the species seen. */
        final int[] absurd = new int[KINDS.size()];

        /** Runs that need more effort, and in which a lower limit at the species seen would fail. */
        int belowSeen;

        Outcomes(Setting setting, double coverage) {
            this.point = CurvePoint.atCoverage(coverage);
            this.truth = setting.expectedRichness(
                    Numerics.root(size -> setting.expectedCoverage(size) - coverage, 1e-9, 1e9));
        }

        void add(int kind, Estimate estimate, SingleSample sample) {
            Optional<Interval> interval = estimate.interval(0.95);
            boolean beyond = point.effortIn(sample) > sample.effort();
            belowSeen += beyond && kind == 0 && truth < sample.observed() ? 1 : 0;
            held[kind] += interval.filter(found -> found.contains(truth)).isPresent() ? 1 : 0;
            absurd[kind] += beyond
                            && interval.filter(found -> found.lower() < 0.75 * sample.observed())
                                    .isPresent()
                    ? 1
                    : 0;
        }
    }
}
