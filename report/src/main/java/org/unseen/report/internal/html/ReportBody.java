package org.unseen.report.internal.html;

import java.util.List;
import java.util.function.DoublePredicate;
import org.unseen.CurvePoint;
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
import org.unseen.report.internal.text.Answer;
import org.unseen.report.internal.text.CurvesView;
import org.unseen.report.internal.text.DiagnosisView;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.ProperNames;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.Words;

/** What the report says, in order: the answer, then what it rests on. */
final class ReportBody {
    /** With more samples than this, they are summed up together, and only the first estimator is drawn. */
    private static final int FEW = 3;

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
        html.within("div", "answer", this::answer);
        html.within("div", "reading", this::reading);
        if (!findings.shared().isEmpty()) {
            html.section("Shared species", this::shared);
        }
        html.section("Estimated richness", this::richness);
        html.section("Accumulation curves", this::curves);
        html.section("Diagnostics", this::diagnostics);
        html.section("Methods", () -> {
            html.within("blockquote", "", () -> html.paragraph(methods.paragraph()));
            html.list("references", methods.references());
        });
        return html;
    }

    private boolean hasFewSamples() {
        return findings.richness().size() <= FEW;
    }

    private void answer() {
        if (hasFewSamples()) {
            findings.richness().forEach(results -> html.paragraph(Answer.of(results, confidence)));
        } else {
            html.paragraph(Answer.ofMany(findings.richness()));
        }
        findings.combined().ifPresent(combined -> html.paragraph(Answer.of(combined, confidence)));
        for (String code : List.of("no-singletons", "low-coverage", "unequal-units")) {
            List<Results> affected = findings.richness().stream()
                    .filter(results -> results.estimates().anyMatch(estimate -> estimate.hasNote(code)))
                    .toList();
            Page.notesOf(affected.stream().flatMap(Results::estimates)).stream()
                    .filter(note -> note.code().equals(code))
                    .forEach(note -> html.within(
                            "div",
                            "caution",
                            () -> html.paragraph(
                                    among(affected.stream().map(Results::name).toList()) + note.message())));
        }
    }

    /** Which samples a remark is about. */
    private String among(List<String> names) {
        int samples = findings.richness().size();
        if (samples == 1) {
            return "";
        }
        return (names.size() <= FEW ? Words.list(names, "and") : names.size() + " of the " + samples + " samples")
                + ": ";
    }

    private void reading() {
        html.element("h2", "How the data were read");
        html.paragraph(Words.capitalized(data.description()) + ".");
        html.list("", data.warnings());
    }

    private void shared() {
        List<Results> pairs = findings.shared();
        if (pairs.size() == 1) {
            html.paragraph(Answer.of(pairs.get(0), confidence));
            html.savedTable("shared", ResultsView.table(pairs, false, confidence), Tables.joint(pairs, confidence));
            html.notes(Page.notesOf(pairs.get(0).estimates()));
            return;
        }
        html.figure(
                "shared",
                new EstimatesPlot(pairs, Grouping.NONE, confidence),
                "Species in common: those seen in both samples, and a lower bound on those in both communities.",
                Tables.joint(pairs, confidence));
        foldedTable(pairs);
    }

    private void richness() {
        List<Results> richness = findings.richness();
        List<Results> drawn = hasFewSamples()
                ? richness
                : richness.stream().map(Results::withFirstRowOnly).toList();
        String by = hasFewSamples()
                ? ""
                : ", by " + ProperNames.label(richness.get(0).rows().get(0).spec());
        Runnable figure = () -> html.figure(
                "richness",
                new EstimatesPlot(drawn, choices.groups(), confidence),
                "Species seen, and estimated in the whole community" + by
                        + ". No sample shows the species too rare to be caught, so a lower limit is surer than an upper one.",
                Tables.richness(richness, confidence));
        if (richness.size() > Findings.MAX_DETAILED) {
            html.folded("Each of the " + richness.size() + " samples", figure);
        } else {
            figure.run();
        }
        foldedTable(richness);
        findings.combined().ifPresent(combined -> {
            html.element("h3", "All samples together");
            html.figure(
                    "combined",
                    new EstimatesPlot(List.of(combined), Grouping.NONE, confidence),
                    "The richness of the one assemblage of which the samples are subsamples.",
                    Tables.joint(List.of(combined), confidence));
            foldedTable(List.of(combined));
        });
    }

    private void foldedTable(List<Results> results) {
        html.folded("Table, with standard errors and notes", () -> {
            html.table(ResultsView.table(results, results.size() > 1, confidence));
            html.notes(Page.notesOf(results.stream().flatMap(Results::estimates)));
        });
    }

    private void curves() {
        String climbing =
                " A richness curve that still climbs at the observed point means that more sampling would find more species.";
        String orders = "Shannon and Simpson diversity count the common and the dominant species.";
        if (CurvePlot.hasBands(findings.curves().size()) && choices.groups().isEmpty()) {
            curveFigure(
                    "curves",
                    q -> true,
                    "Diversity against effort, to twice each sample's size." + climbing + " " + orders);
        } else {
            curveFigure("curves", q -> q == 0, "Richness against effort, to twice each sample's size." + climbing);
            if (findings.curves().size() <= Findings.MAX_DETAILED) {
                html.folded("Shannon and Simpson diversity", () -> curveFigure("diversity-curves", q -> q > 0, orders));
            }
        }
        List<CurveSeries> doubled = findings.curves().stream()
                .map(curve -> curve.at(List.of(
                        CurvePoint.atEffort(2.0 * Math.max(1, curve.sample().effort())))))
                .toList();
        html.folded(
                "Species expected at twice the effort",
                () -> html.savedTable(
                        "twice-the-effort",
                        CurvesView.atTwiceTheEffort(doubled, confidence),
                        Tables.curves(doubled, confidence)));
    }

    private void curveFigure(String name, DoublePredicate orders, String caption) {
        List<CurveSeries> curves = findings.curves().stream()
                .map(curve -> curve.where(
                        point -> orders.test(point.q()) && findings.effortAxis().suits(curve.sample(), point)))
                .toList();
        html.figure(
                name,
                new CurvePlot(curves, findings.effortAxis(), List.of(), choices.groups(), confidence),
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
                Runnable tables = () -> DiagnosisView.writeTables(html, diagnosis, confidence);
                if (diagnoses.size() == 1) {
                    tables.run();
                } else {
                    html.folded(diagnosis.name(), tables);
                }
            }
        });
    }
}
