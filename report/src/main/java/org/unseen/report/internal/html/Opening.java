package org.unseen.report.internal.html;

import com.google.common.base.Ascii;
import java.util.List;
import org.unseen.Note;
import org.unseen.formats.Dataset;
import org.unseen.formats.GridLine;
import org.unseen.formats.Role;
import org.unseen.internal.Notes;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.text.Answer;
import org.unseen.report.internal.text.ComparisonAnswer;
import org.unseen.report.internal.text.Footnotes;
import org.unseen.report.internal.text.ReadingView;
import org.unseen.report.internal.text.Words;

/** The top of the report: the answer, what could undo it, and how the data were read. */
record Opening(Html html, Dataset data, Findings findings, Confidence confidence) {
    private static final List<Note> CAUTIONS = List.of(Notes.NO_SINGLETONS, Notes.FEW_SINGLETONS, Notes.LOW_COVERAGE);

    private static final int MAX_NAMES = 20;

    void write() {
        html.within("div", "answer", this::answer);
        html.within("div", "reading", this::reading);
    }

    private void answer() {
        if (findings.hasFewSamples()) {
            findings.richness().forEach(results -> html.paragraph(Answer.of(results, confidence)));
        } else {
            html.paragraph(Answer.ofMany(findings.richness()));
        }
        findings.curves().comparison().map(ComparisonAnswer::of).ifPresent(html::paragraph);
        findings.combined().ifPresent(combined -> html.paragraph(Answer.of(combined, confidence)));
        CAUTIONS.forEach(caution -> caution(caution.code()));
    }

    private void caution(String code) {
        List<Results> affected = findings.richness().stream()
                .filter(results -> results.estimates().anyMatch(estimate -> estimate.hasNote(code)))
                .toList();
        Footnotes.of(affected.stream().flatMap(Results::estimates)).stream()
                .filter(note -> note.code().equals(code))
                .forEach(note -> html.within("div", "caution", () -> html.paragraph(among(affected, note.message()))));
    }

    /** A remark, with the samples that it is about. */
    private String among(List<Results> affected, String remark) {
        int samples = findings.richness().size();
        if (samples == 1) {
            return remark;
        }
        String which = affected.size() <= Findings.FEW
                ? Words.list(
                        affected.stream().map(Results::name).map(Words::sample).toList(), "and")
                : affected.size() + " of the " + samples + " samples";
        return "In " + which + ", " + Ascii.toLowerCase(remark.charAt(0)) + remark.substring(1);
    }

    /** The user needs no warning of what they chose to leave out, but whoever reads the report should know. */
    private List<String> leftOutWithoutWarning() {
        return data.readings().stream()
                .flatMap(reading -> reading.leftOut().stream())
                .filter(line -> line.role() == Role.LEFT_OUT && !line.name().isEmpty())
                .map(GridLine::name)
                .distinct()
                .filter(name -> data.warnings().stream().noneMatch(warning -> warning.contains('"' + name + '"')))
                .toList();
    }

    private void reading() {
        html.element("h2", "How the data were read");
        html.paragraph(Words.capitalized(data.description()) + ".");
        html.list("", data.warnings());
        List<String> leftOut = leftOutWithoutWarning();
        if (!leftOut.isEmpty()) {
            html.paragraph("Left out: " + String.join(", ", leftOut.subList(0, Math.min(MAX_NAMES, leftOut.size())))
                    + (leftOut.size() > MAX_NAMES ? " and " + (leftOut.size() - MAX_NAMES) + " more." : "."));
        }
        html.folded("Row by row, with each sample's totals", () -> ReadingView.write(html, data));
    }
}
