package org.unseen.report.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.Estimate;
import org.unseen.Interval;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Score;
import org.unseen.internal.Fields;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.EstimateParts;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.analysis.ScoredEstimator;

/** The columns of each command's results. They are part of the command line's contract. */
public final class Tables {
    private static final String ESTIMATE = "estimate se lower upper interval status notes";

    private Tables() {}

    public static Table richness(List<Results> results, Confidence confidence) {
        Table table =
                Table.of("sample estimator effort observed singletons doubletons coverage " + ESTIMATE + " details");
        for (Results result : results) {
            SingleSample sample = (SingleSample) result.sample();
            addRows(
                    table,
                    result,
                    confidence,
                    Cell.of(sample.effort()),
                    Cell.of(sample.observed()),
                    Cell.of(sample.singletons()),
                    Cell.of(sample.doubletons()),
                    coverage(sample));
        }
        return table;
    }

    public static Table shared(List<Results> results, Confidence confidence) {
        return withPairs(joint(results, confidence), results);
    }

    public static Table similarity(List<Results> results, Confidence confidence) {
        return withPairs(measures(results, confidence), results);
    }

    /** Adds each pair's names to its rows. Three or more communities have no first and second. */
    private static Table withPairs(Table table, List<Results> results) {
        Table paired = Table.of(String.join(" ", table.columns()) + " first second");
        for (Results result : results) {
            List<Cell> names = result.communities().size() == 2
                    ? result.communities().stream().map(Cell::of).toList()
                    : List.of(Cell.MISSING, Cell.MISSING);
            for (int row = 0; row < result.rows().size(); row++) {
                List<Cell> cells = table.rows().get(paired.rows().size());
                cells.addAll(names);
                paired.add(cells);
            }
        }
        return paired;
    }

    public static Table comparisons(List<HillComparison> comparisons) {
        Table table = Table.of("first second q coverage effort first-estimate second-estimate difference se lower upper"
                + " p p-holm status notes");
        for (HillComparison comparison : comparisons) {
            for (HillComparison.Pair pair : comparison.pairs()) {
                Estimate difference = pair.estimate();
                Optional<Interval> interval = comparison.confidence().of(difference);
                table.add(
                        Cell.of(pair.first().name()),
                        Cell.of(pair.second().name()),
                        Cell.of(comparison.q()),
                        Cell.of(comparison.design().place().coverage()),
                        Cell.of(comparison.effort()),
                        Cell.of(EstimateParts.value(pair.first().estimate())),
                        Cell.of(EstimateParts.value(pair.second().estimate())),
                        Cell.of(EstimateParts.value(difference)),
                        Cell.of(difference.standardError()),
                        interval.map(limits -> Cell.of(limits.lower())).orElse(Cell.MISSING),
                        interval.map(limits -> Cell.of(limits.upper())).orElse(Cell.MISSING),
                        Cell.of(pair.test().pValue()),
                        Cell.of(pair.test().adjustedPValue()),
                        Cell.of(Fields.word(difference.status())),
                        Cell.ofNotes(difference.notes()));
            }
        }
        return table;
    }

    /** For combined richness, and the start of shared richness. */
    public static Table joint(List<Results> results, Confidence confidence) {
        Table table = Table.of("sample estimator observed " + ESTIMATE + " details");
        results.forEach(result ->
                addRows(table, result, confidence, Cell.of(result.sample().observed())));
        return table;
    }

    /** For quantities other than richness. */
    public static Table measures(List<Results> results, Confidence confidence) {
        Table table = Table.of("sample estimator quantity " + ESTIMATE + " details");
        for (Results result : results) {
            for (Results.Row row : result.rows()) {
                table.add(detailedRow(
                        result, row, List.of(Cell.of(row.estimator().quantity().name())), confidence));
            }
        }
        return table;
    }

    private static List<Cell> detailedRow(Results result, Results.Row row, List<Cell> context, Confidence confidence) {
        List<Cell> cells = row(result.name(), row.spec(), context, row.estimate(), confidence);
        cells.add(new Cell.Details(row.estimate().details()));
        return cells;
    }

    private static void addRows(Table table, Results result, Confidence confidence, Cell... ofSample) {
        for (Results.Row row : result.rows()) {
            table.add(detailedRow(result, row, List.of(ofSample), confidence));
        }
    }

    public static Table curves(List<CurveSeries> curves, Confidence confidence) {
        Table table = Table.of("sample estimator q effort coverage " + ESTIMATE + " part asked-coverage");
        for (CurveSeries curve : curves) {
            for (CurveSeries.Point point : curve.points()) {
                List<Cell> place =
                        List.of(Cell.of(point.q()), Cell.of(point.effort()), Cell.of(curve.coverageAt(point)));
                List<Cell> cells = row(curve.name(), curve.spec(), place, point.estimate(), confidence);
                cells.add(Cell.of(Fields.word(curve.partOf(point))));
                cells.add(Cell.of(point.place().coverage()));
                table.add(cells);
            }
        }
        return table;
    }

    public static Table scores(List<ScoredEstimator> scores, Confidence confidence) {
        Table table = Table.of("sample estimator truth runs failed mean median bias sd rmse covered");
        for (ScoredEstimator scored : scores) {
            Score score = scored.score();
            table.add(
                    Cell.of(scored.name()),
                    Cell.of(scored.spec()),
                    Cell.of(score.truth()),
                    Cell.of(score.runs()),
                    Cell.of(score.failed()),
                    Cell.of(score.mean()),
                    Cell.of(score.median()),
                    Cell.of(score.bias()),
                    Cell.of(score.standardDeviation()),
                    Cell.of(score.rootMeanSquareError()),
                    Cell.of(scored.covered(confidence)));
        }
        return table;
    }

    static Cell coverage(SingleSample sample) {
        return sample.hasCoverage() ? Cell.of(sample.coverage()) : Cell.MISSING;
    }

    private static List<Cell> row(
            String sample, String spec, List<Cell> context, Estimate estimate, Confidence confidence) {
        Optional<Interval> interval = confidence.of(estimate);
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(sample), Cell.of(spec)));
        cells.addAll(context);
        cells.add(Cell.of(EstimateParts.value(estimate)));
        cells.add(Cell.of(estimate.standardError()));
        cells.add(interval.map(limits -> Cell.of(limits.lower())).orElse(Cell.MISSING));
        cells.add(interval.map(limits -> Cell.of(limits.upper())).orElse(Cell.MISSING));
        cells.add(interval.map(limits -> Cell.of(limits.method())).orElse(Cell.MISSING));
        cells.add(Cell.of(Fields.word(estimate.status())));
        cells.add(Cell.ofNotes(estimate.notes()));
        return cells;
    }
}
