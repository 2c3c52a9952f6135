package org.unseen.report.internal.output;

import java.util.List;
import org.unseen.Note;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.diagnostics.MixtureFit;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Diagnosis;

/** Diagnoses in long form: one figure per row, placed by its section, and by a count, order or size in {@code index}. */
public final class DiagnosisTable {
    private final Table table = Table.of("sample section index quantity value notes");
    private final Confidence confidence;

    private final long maxCount;

    private DiagnosisTable(Confidence confidence, long maxCount) {
        this.confidence = confidence;
        this.maxCount = maxCount;
    }

    public static Table of(List<Diagnosis> diagnoses, Confidence confidence) {
        return of(diagnoses, confidence, Long.MAX_VALUE);
    }

    /** With the frequencies and log ratios of the counts up to some limit. */
    public static Table of(List<Diagnosis> diagnoses, Confidence confidence, long maxCount) {
        DiagnosisTable rows = new DiagnosisTable(confidence, maxCount);
        diagnoses.forEach(rows::add);
        return rows.table;
    }

    private void add(Diagnosis diagnosis) {
        String name = diagnosis.name();
        SingleSample sample = diagnosis.sample();
        Entry summary = new Entry(name, "summary", Cell.MISSING, List.of());
        summary.add("effort", sample.effort());
        summary.add("observed", sample.observed());
        summary.add("coverage", Tables.coverage(sample));
        summary.add("cv", Cell.of(diagnosis.cv()));

        Tally tally = sample.tally();
        for (int pattern = 0; pattern < tally.size() && tally.count(pattern) <= maxCount; pattern++) {
            new Entry(name, "frequency", Cell.of(tally.count(pattern)), List.of())
                    .add("species", tally.species(pattern));
        }
        for (LogRatioPlot.Point point : diagnosis.logRatiosTo(maxCount)) {
            Entry entry = new Entry(name, "log-ratio", Cell.of(point.count()), List.of());
            entry.add("value", point.value());
            entry.add("se", point.standardError());
        }
        diagnosis.bounds().forEach(bound -> add(name, bound));
        diagnosis
                .mixtures()
                .ifPresent(path -> path.fits().forEach(fit -> add(name, fit, fit.equals(path.minimumAic()))));
    }

    private void add(String name, Diagnosis.Bound bound) {
        Entry entry = new Entry(
                name,
                "bound",
                Cell.of(bound.order()),
                bound.monotone().notes().stream().map(Note::code).toList());
        entry.add("estimate", Cell.of(bound.value()));
        entry.add("se", Cell.of(bound.plain().standardError()));
        entry.add("lower", Cell.of(bound.lowerLimit(confidence)));
        entry.add("last-increasing", bound.lastIncreasing() ? 1 : 0);
        entry.add("highest-lower-limit", bound.highestLimit() ? 1 : 0);
        bound.latent()
                .ifPresent(latent -> new Entry(
                                name,
                                "latent",
                                Cell.of(bound.order()),
                                latent.isDistribution() ? List.of() : List.of("not-a-distribution"))
                        .addPoints(latent.support(), latent.weights()));
    }

    private void add(String name, MixtureFit fit, boolean hasLeastAic) {
        Entry entry = new Entry(
                name, "mixture", Cell.of(fit.support().size()), fit.converged() ? List.of() : List.of("not-converged"));
        entry.add("log-likelihood", fit.logLikelihood());
        entry.add("aic", fit.aic());
        entry.add("estimate", fit.richness());
        entry.add("minimum-aic", hasLeastAic ? 1 : 0);
        entry.addPoints(fit.support(), fit.weights());
    }

    /** The rows of one count, order or fit. */
    private final class Entry {
        private final List<Cell> place;
        private final Cell notes;

        Entry(String sample, String section, Cell index, List<String> notes) {
            this.place = List.of(Cell.of(sample), Cell.of(section), index);
            this.notes = new Cell.Codes(notes);
        }

        void add(String quantity, double value) {
            add(quantity, Cell.of(value));
        }

        void add(String quantity, Cell value) {
            table.add(place.get(0), place.get(1), place.get(2), Cell.of(quantity), value, notes);
        }

        void addPoints(List<Double> support, List<Double> weights) {
            for (int i = 0; i < support.size(); i++) {
                add("support-" + (i + 1), support.get(i));
                add("weight-" + (i + 1), weights.get(i));
            }
        }
    }
}
