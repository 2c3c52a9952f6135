package org.unseen.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.plot.CurvePlot;
import org.unseen.report.internal.plot.EstimatesPlot;
import org.unseen.report.internal.plot.LogRatioChart;
import org.unseen.report.internal.text.Answer;
import org.unseen.report.internal.text.CurvesView;
import org.unseen.report.internal.text.DiagnosisView;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.Words;

/** One self-contained page: the answer first, then what it rests on. It has no scripts and loads nothing. */
public final class Report {
    /** With more samples than this, each one's details are folded away behind an overview. */
    private static final int FEW = 3;

    private static final int MAX_PAIRS_SHOWN = 30;

    private final Findings findings;
    private final Confidence confidence;
    private final String methods;
    private final Html html = new Html();

    public Report(Findings findings, Provenance provenance, String methods) {
        this.findings = findings;
        this.confidence = provenance.confidence();
        this.methods = methods;
    }

    public String html() {
        html.element("h1", "Unseen species in " + findings.source());
        html.within("div", "answer", this::answer);
        html.section("Estimates", this::estimates);
        html.section("Accumulation curves", this::curves);
        html.section("Diagnostics", this::diagnostics);
        if (!findings.shared().isEmpty()) {
            html.section("Shared species", this::shared);
        }
        html.section("What to be wary of", this::warnings);
        html.section("Methods", () -> html.within("blockquote", "", () -> html.paragraph(methods)));
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>Unseen species in %s</title>
                <style>
                %s</style>
                </head>
                <body>
                <main>
                %s</main>
                </body>
                </html>
                """.formatted(Html.escape(findings.source()), styleSheet(), html);
    }

    private static String styleSheet() {
        try (InputStream in = requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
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
        for (String code : List.of("no-singletons", "low-coverage")) {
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
        if (findings.richness().size() == 1) {
            return "";
        }
        return (names.size() <= FEW
                        ? Words.list(names, "and")
                        : names.size() + " of the " + findings.richness().size() + " samples")
                + ": ";
    }

    private void estimates() {
        List<Results> richness = findings.richness();
        if (!hasFewSamples()) {
            html.paragraph("Each sample by " + richness.get(0).rows().get(0).spec()
                    + ". The other estimators are below, by sample.");
            compare(richness);
        }
        perSample(
                "Estimators by sample",
                i -> html.within("div", "beside", () -> {
                    Results results = richness.get(i);
                    html.figure(new EstimatesPlot(List.of(results), Grouping.NONE, confidence));
                    html.table(ResultsView.table(List.of(results), false, confidence));
                }));
        findings.combined().ifPresent(combined -> {
            html.element("h3", "All samples together");
            html.paragraph(
                    "This holds only if the samples are from one assemblage, as when each is a different sampling method.");
            html.paragraph(Answer.of(new Results("Together", combined.sample(), combined.rows()), confidence));
        });
    }

    /** The first estimator across samples or pairs. */
    private void compare(List<Results> results) {
        html.within("div", "beside", () -> {
            html.figure(new EstimatesPlot(results, Grouping.NONE, confidence));
            html.table(ResultsView.overview(results, confidence));
        });
    }

    private void curves() {
        html.paragraph(
                "How diversity grows with effort. A richness curve that is still climbing at the observed point means that more sampling would find more species. Compare samples at equal coverage, not equal effort.");
        html.figure(new CurvePlot(findings.curves(), CurveAxis.EFFORT, List.of(), Grouping.NONE, confidence));
        Runnable table = () -> html.table(CurvesView.atTwiceTheEffort(findings.curves(), confidence));
        if (hasFewSamples()) {
            html.paragraph("The species expected at twice the effort:");
            table.run();
        } else {
            html.folded("The species expected at twice the effort", table);
        }
    }

    private void diagnostics() {
        perSample("Diagnostics by sample", i -> {
            Diagnosis diagnosis = findings.diagnoses().get(i);
            html.within("div", "beside", () -> {
                html.figure(new LogRatioChart(List.of(diagnosis)));
                html.within("div", "", () -> DiagnosisView.writeCounts(html, diagnosis));
            });
            DiagnosisView.writeBounds(html, diagnosis, confidence);
            DiagnosisView.writeMixtures(html, diagnosis);
        });
    }

    private void perSample(String summary, IntConsumer part) {
        List<String> names = findings.richness().stream().map(Results::name).toList();
        if (!hasFewSamples()) {
            html.folded(
                    summary + " (" + names.size() + ")",
                    () -> IntStream.range(0, names.size())
                            .forEach(i -> html.folded(names.get(i), () -> part.accept(i))));
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            if (names.size() > 1) {
                html.element("h3", names.get(i));
            }
            part.accept(i);
        }
    }

    private void shared() {
        List<Results> pairs = findings.shared();
        if (pairs.size() == 1) {
            html.paragraph(Answer.of(pairs.get(0), confidence));
        } else if (pairs.size() <= MAX_PAIRS_SHOWN) {
            html.paragraph("The species that each pair of communities has in common, by shared-chao.");
        } else {
            String among = findings.pairedSamples() < findings.richness().size()
                    ? " among the first " + findings.pairedSamples() + " samples"
                    : "";
            html.paragraph(
                    "Of " + Words.whole(pairs.size()) + " pairs" + among + ", these " + MAX_PAIRS_SHOWN
                            + " were seen to share the most species; estimates are by shared-chao. The command 'unseen shared' gives every pair.");
        }
        compare(shownPairs());
    }

    private List<Results> shownPairs() {
        List<Results> pairs = findings.shared();
        return pairs.size() <= MAX_PAIRS_SHOWN
                ? pairs
                : pairs.stream()
                        .sorted(Comparator.comparingLong(pair -> -pair.sample().observed()))
                        .limit(MAX_PAIRS_SHOWN)
                        .toList();
    }

    private void warnings() {
        html.paragraph(
                "No sample can show how many species are too rare to be caught, so trust a lower limit more than an upper one. The codes are those in the tables above.");
        Stream<Results> shown = Stream.of(
                        findings.richness().stream(), shownPairs().stream(), findings.combined().stream())
                .flatMap(Function.identity());
        html.notes(Page.notesOf(Stream.concat(
                shown.flatMap(Results::estimates), findings.curves().stream().flatMap(CurveSeries::estimates))));
        html.element("h3", "How the file was read");
        html.paragraph(findings.source() + ": " + findings.reading());
        findings.readingWarnings().forEach(html::paragraph);
    }
}
