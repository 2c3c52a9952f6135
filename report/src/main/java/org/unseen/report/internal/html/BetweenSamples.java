package org.unseen.report.internal.html;

import java.util.List;
import java.util.OptionalDouble;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.ComparisonPlot;
import org.unseen.report.internal.plot.CurvePlot;
import org.unseen.report.internal.plot.EstimatesPlot;
import org.unseen.report.internal.plot.SimilarityPlot;
import org.unseen.report.internal.text.Answer;
import org.unseen.report.internal.text.ComparisonAnswer;
import org.unseen.report.internal.text.ComparisonView;
import org.unseen.report.internal.text.CurvesView;
import org.unseen.report.internal.text.Footnotes;
import org.unseen.report.internal.text.MeasuresView;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.SimilarityView;
import org.unseen.report.internal.text.Words;

/** The sections of the report that set samples beside each other: which is richer, and how alike they are. */
record BetweenSamples(Html html, Findings findings, Grouping groups, Confidence confidence) {
    void write() {
        if (findings.curves().comparison().isPresent()) {
            html.section(
                    "Which is richer",
                    () -> comparison(findings.curves().comparison().get()));
        } else if (!findings.curves().atPlace().isEmpty()) {
            html.section("At the chosen coverage or effort", this::ofOneSample);
        }
        if (!findings.similarity().isEmpty()) {
            html.section("How alike they are", this::similarity);
        } else if (findings.richness().size() > Findings.MAX_PAIRED) {
            html.section(
                    "How alike they are",
                    () -> html.paragraph("With more than " + Findings.MAX_PAIRED
                            + " samples, this is left to 'unseen similarity --plot'."));
        }
    }

    private void comparison(HillComparison comparison) {
        ComparisonAnswer.ofDesign(comparison).ifPresent(html::paragraph);
        html.foldedIf(
                comparison.sides().size() > Findings.MAX_DETAILED,
                "Each of the " + comparison.sides().size(),
                () -> html.figure(
                        "comparison",
                        new ComparisonPlot(List.of(comparison)),
                        ComparisonView.scope(groups),
                        Tables.comparisons(List.of(comparison))));
        coverageCurves();
        html.folded("Tables, with standard errors and notes", () -> {
            html.savedTable(
                    "standardised",
                    ComparisonView.sides(comparison),
                    Tables.curves(findings.curves().atPlace(), confidence));
            ComparisonView.writePairs(html, comparison, "the figure's CSV");
            html.notes(Footnotes.of(comparison.estimates()));
        });
    }

    private void ofOneSample() {
        List<CurveSeries> read = findings.curves().atPlace();
        html.savedTable("standardised", CurvesView.table(read, confidence), Tables.curves(read, confidence));
        html.notes(Footnotes.of(read.stream().flatMap(CurveSeries::estimates)));
        coverageCurves();
    }

    private void coverageCurves() {
        OptionalDouble coverage =
                findings.curves().atPlace().get(0).points().get(0).place().coverage();
        if (coverage.isEmpty()) {
            return;
        }
        List<CurveSeries> curves = findings.curves().against(CurveAxis.COVERAGE, q -> q == 0);
        html.figure(
                "coverage-curves",
                new CurvePlot(curves, CurveAxis.COVERAGE, List.of(coverage.getAsDouble()), groups, confidence),
                "Richness against coverage, the share of the community's individuals or detections that belong to species already seen.",
                Tables.curves(curves, confidence));
    }

    private void similarity() {
        List<Results> pairs = findings.similarity();
        List<String> samples = findings.richness().stream().map(Results::name).toList();
        html.figure(
                "similarity",
                new SimilarityPlot(samples, pairs, groups, confidence),
                SimilarityView.RANGE + " "
                        + (pairs.get(0).rows().size() > 1
                                ? "Sørensen's counts every species alike, Chao–Sørensen weighs them by abundance and allows for unseen ones, and "
                                : "")
                        + "Morisita–Horn follows the dominant species.",
                Tables.similarity(pairs, confidence));
        if (!SimilarityView.suitsMatrix(samples.size())) {
            html.folded("Table, with standard errors and notes", () -> MeasuresView.write(html, pairs, confidence));
        }
        List<Results> shared = findings.shared();
        if (shared.size() == 1) {
            html.paragraph(Answer.of(shared.get(0), confidence));
        }
        if (!shared.isEmpty()) {
            html.folded("Shared species, for " + Words.count(shared.size(), "pair"), () -> {
                html.figure(
                        "shared",
                        new EstimatesPlot(shared, Grouping.NONE, confidence),
                        "The species seen in both samples, and a lower bound on those in both communities.",
                        Tables.joint(shared, confidence));
                ResultsView.writeTable(html, shared, confidence);
            });
        }
    }
}
