package org.unseen.cli.internal.text;

import java.util.List;
import org.unseen.bootstrap.Score;
import org.unseen.cli.internal.analysis.Confidence;
import org.unseen.cli.internal.analysis.Trial;

/** The scores of a simulation, for people. */
public final class TrialsView {
    private TrialsView() {}

    public static void write(Page page, List<Trial> trials, Confidence confidence) {
        Sheet sheet = Sheet.of(
                "sample", "estimator", ">truth", ">failed", ">mean", ">median", ">bias", ">sd", ">rmse", ">covered");
        for (Trial trial : trials) {
            Score score = trial.score();
            sheet.add(
                    trial.name(),
                    trial.spec(),
                    Words.whole(score.truth()),
                    Words.whole(score.failed()),
                    Words.number(score.mean(), 1),
                    Words.number(score.median(), 1),
                    Words.number(score.bias(), 1),
                    Words.number(score.standardDeviation(), 1),
                    Words.number(score.rootMeanSquareError(), 1),
                    Words.percent(trial.covered(confidence)));
        }
        page.sheet(sheet);
        page.paragraph("Each row is from " + Words.whole(trials.get(0).score().runs())
                + " samples, less the failed ones, which had no answer. 'Covered' is how often the "
                + (confidence.oneSided() ? "one-sided " : "") + confidence.percent() + " interval held the truth.");
    }
}
