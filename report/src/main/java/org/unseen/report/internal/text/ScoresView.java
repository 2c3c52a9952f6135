package org.unseen.report.internal.text;

import java.util.List;
import org.unseen.bootstrap.Score;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.ScoredEstimator;

/** The scores of a simulation, for people. */
public final class ScoresView {
    private ScoresView() {}

    public static void write(Page page, List<ScoredEstimator> scores, Confidence confidence) {
        DisplayTable table = DisplayTable.of(
                "sample", "estimator", ">truth", ">failed", ">mean", ">median", ">bias", ">sd", ">rmse", ">covered");
        for (ScoredEstimator scored : scores) {
            Score score = scored.score();
            table.add(
                    scored.name(),
                    scored.spec(),
                    Words.whole(score.truth()),
                    Words.whole(score.failed()),
                    Words.number(score.mean(), 1),
                    Words.number(score.median(), 1),
                    Words.number(score.bias(), 1),
                    Words.number(score.standardDeviation(), 1),
                    Words.number(score.rootMeanSquareError(), 1),
                    Words.percent(scored.covered(confidence)));
        }
        page.table(table);
        page.paragraph("Each row is from " + Words.whole(scores.get(0).score().runs())
                + " samples, less the failed ones, which had no answer. 'Covered' is how often the "
                + (confidence.oneSided() ? "one-sided " : "") + confidence.percent() + " interval held the truth.");
    }
}
