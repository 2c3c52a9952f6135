package org.unseen.report.internal.html;

import java.util.List;
import java.util.function.DoublePredicate;
import org.unseen.formats.Dataset;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.methods.Methods;
import org.unseen.report.internal.output.DiagnosisTable;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.CurvePlot;
import org.unseen.report.internal.plot.EstimatesPlot;
import org.unseen.report.internal.plot.LogRatioChart;
import org.unseen.report.internal.text.CurvesView;
import org.unseen.report.internal.text.DiagnosisView;
import org.unseen.report.internal.text.ResultsView;

/** What the report says, in order: the answer, then what it rests on. */
final class ReportBody {
    private final Dataset data;
    private final Report.Choices choices;
    private final Findings findings;
    private final Confidence confidence;
    private final Html html = new Html();

    ReportBody(Dataset data, Report.Choices choices, Findings findings, Confidence confidence) {
        this.data = data;
        this.choices = choices;
        this.findings = findings;
        this.confidence = confidence;
    }

    Html write(Methods.Account methods) {
        new Opening(html, data, findings, confidence).write();
        new BetweenSamples(html, findings, choices.groups(), confidence).write();
        html.section("Estimated richness", this::richness);
        html.section("Accumulation curves", this::curves);
        html.section("Diagnostics", this::diagnostics);
        html.section("Methods", () -> {
            html.within("blockquote", "", () -> html.paragraph(methods.paragraph()));
            html.list("references", methods.references());
        });
        return html;
    }

    private void richness() {
        List<Results> richness = findings.richness();
        List<Results> drawn = findings.hasFewSamples()
                ? richness
                : richness.stream().map(Results::withFirstRowOnly).toList();
        html.foldedIf(
                richness.size() > Findings.MAX_DETAILED,
                "Each of the " + richness.size() + " samples",
                () -> html.figure(
                        "richness",
                        new EstimatesPlot(drawn, choices.groups(), confidence),
                        "Species seen, and estimated in the whole community. No sample shows the species too rare to be caught, so a lower limit is surer than an upper one.",
                        Tables.richness(richness, confidence)));
        foldedTable(richness);
        findings.combined().map(List::of).ifPresent(combined -> {
            html.element("h3", "All samples together");
            html.figure(
                    "combined",
                    new EstimatesPlot(combined, Grouping.NONE, confidence),
                    "The richness of the one assemblage of which the samples are subsamples.",
                    Tables.joint(combined, confidence));
            foldedTable(combined);
        });
    }

    private void foldedTable(List<Results> results) {
        html.folded("Table, with standard errors and notes", () -> ResultsView.writeTable(html, results, confidence));
    }

    private void curves() {
        String climbing =
                " A richness curve that still climbs at the observed point means that more sampling would find more species.";
        String orders = "Shannon and Simpson diversity count the common and the dominant species.";
        if (CurvePlot.hasBands(findings.richness().size()) && choices.groups().isEmpty()) {
            curveFigure(
                    "curves",
                    q -> true,
                    "Diversity against effort, to twice each sample's size." + climbing + " " + orders);
        } else {
            curveFigure("curves", q -> q == 0, "Richness against effort, to twice each sample's size." + climbing);
            if (findings.richness().size() <= Findings.MAX_DETAILED) {
                html.folded("Shannon and Simpson diversity", () -> curveFigure("diversity-curves", q -> q > 0, orders));
            }
        }
        List<CurveSeries> doubled = findings.curves().atTwiceTheEffort();
        html.folded(
                "Species expected at twice the effort",
                () -> html.savedTable(
                        "twice-the-effort",
                        CurvesView.atTwiceTheEffort(doubled, confidence),
                        Tables.curves(doubled, confidence)));
    }

    private void curveFigure(String name, DoublePredicate orders, String caption) {
        List<CurveSeries> curves = findings.curves().against(findings.curves().effortAxis(), orders);
        html.figure(
                name,
                new CurvePlot(curves, findings.curves().effortAxis(), List.of(), choices.groups(), confidence),
                caption,
                Tables.curves(curves, confidence));
    }

    private void diagnostics() {
        List<Diagnosis> diagnoses = findings.diagnoses();
        if (diagnoses.isEmpty()) {
            html.paragraph(
                    "With more than " + Findings.MAX_DETAILED + " samples, these are left to 'unseen diagnose'.");
            return;
        }
        html.folded("How uneven the communities are, and which models fit", () -> {
            html.figure(
                    "diagnostics",
                    new LogRatioChart(diagnoses),
                    DiagnosisView.LOG_RATIOS,
                    DiagnosisTable.of(diagnoses, confidence, Diagnosis.MAX_PLOTTED_COUNT));
            for (Diagnosis diagnosis : diagnoses) {
                html.foldedIf(
                        diagnoses.size() > 1,
                        diagnosis.name(),
                        () -> DiagnosisView.writeTables(html, diagnosis, confidence));
            }
            DiagnosisView.explainRules(html, diagnoses);
        });
    }
}
