package org.unseen.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.diagnostics.LatentDistribution;
import org.unseen.diagnostics.LogRatioPlot;
import org.unseen.diagnostics.MixtureFit;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Diagnosis;

/** A sample's diagnosis, for people. */
public final class DiagnosisView {
    public static final String LOG_RATIOS =
            "The log ratios fall on a line if all species are equally easy to find, and curve upward if they are not.";

    private DiagnosisView() {}

    public static void write(Page page, List<Diagnosis> diagnoses, Confidence confidence) {
        for (Diagnosis diagnosis : diagnoses) {
            page.paragraph(Answer.seen(diagnosis.name(), diagnosis.sample()));
            writeTables(page, diagnosis, confidence);
        }
        page.paragraph(LOG_RATIOS);
        explainRules(page, diagnoses);
        page.notes(Footnotes.of(diagnoses.stream().flatMap(Diagnosis::estimates)));
    }

    public static void explainRules(Page page, List<Diagnosis> diagnoses) {
        List<Diagnosis.Bound> bounds = diagnoses.stream()
                .flatMap(diagnosis -> diagnosis.bounds().stream())
                .toList();
        if (!bounds.isEmpty()) {
            page.paragraph(
                    "A bound's one-sided limit is that of the largest bound up to its order. Rule 1 picks the last order that still rises, among those whose counts have "
                            + BoundsByOrder.MIN_COUNT + " species or more"
                            + (bounds.stream().anyMatch(Diagnosis.Bound::highestLimit)
                                    ? "; rule 2 picks the highest bootstrap limit."
                                    : "."));
        }
    }

    public static void writeTables(Page page, Diagnosis diagnosis, Confidence confidence) {
        writeCounts(page, diagnosis);
        writeBounds(page, diagnosis, confidence);
        writeMixtures(page, diagnosis);
    }

    private static void writeCounts(Page page, Diagnosis diagnosis) {
        SingleSample sample = diagnosis.sample();
        if (sample.observed() == 0) {
            return;
        }
        diagnosis
                .cv()
                .ifPresent(cv -> page.paragraph("The rare species' coefficient of variation (CV) is "
                        + Words.number(cv, 2) + "; 0 would be even."));
        DisplayTable table = DisplayTable.of(">count", ">species", ">log ratio", ">se");
        long commoner = sample.observed();
        for (LogRatioPlot.Point point : diagnosis.plottedPoints()) {
            long species = sample.frequency(point.count());
            table.add(
                    Words.whole(point.count()),
                    Words.whole(species),
                    Words.number(point.value(), 2),
                    Words.number(point.standardError(), 2));
            commoner -= species;
        }
        if (commoner > 0) {
            table.add("higher", Words.whole(commoner), "", "");
        }
        page.table(table);
    }

    private static void writeBounds(Page page, Diagnosis diagnosis, Confidence confidence) {
        if (diagnosis.bounds().isEmpty()) {
            return;
        }
        page.paragraph("Lower bounds by order (mao-lindsay).");
        DisplayTable table = DisplayTable.of(
                ">order", ">bound", ">se", ">" + confidence.percent() + " limit", "picked by", "moment fit");
        for (Diagnosis.Bound bound : diagnosis.bounds()) {
            String rules = bound.lastIncreasing()
                    ? (bound.highestLimit() ? "rules 1 and 2" : "rule 1")
                    : (bound.highestLimit() ? "rule 2" : "");
            table.add(
                    Integer.toString(bound.order()),
                    bound.value().isEmpty() ? "singular" : Words.number(bound.value(), 1),
                    Words.number(bound.plain().standardError(), 1),
                    Words.number(bound.lowerLimit(confidence), 1),
                    rules,
                    bound.latent()
                            .filter(LatentDistribution::isDistribution)
                            .map(latent -> points(latent.support(), latent.weights()))
                            .orElse("not a distribution"));
        }
        page.table(table);
    }

    private static void writeMixtures(Page page, Diagnosis diagnosis) {
        diagnosis.mixtures().ifPresent(path -> {
            page.paragraph("Mixtures by number of support points, from the NPMLE down.");
            DisplayTable table =
                    DisplayTable.of(">points", ">log-likelihood", ">AIC", ">richness", "picked by", "notes");
            for (MixtureFit fit : path.fits()) {
                String picked = Stream.of(
                                fit.equals(path.npmle()) ? "npmle" : "", fit.equals(path.minimumAic()) ? "mixture" : "")
                        .filter(name -> !name.isEmpty())
                        .collect(joining(", "));
                table.add(
                        Integer.toString(fit.support().size()),
                        Words.number(fit.logLikelihood(), 3),
                        Words.number(fit.aic(), 2),
                        Double.isInfinite(fit.richness()) ? "unbounded" : Words.number(fit.richness(), 1),
                        picked,
                        fit.converged() ? "" : "did not converge");
            }
            page.table(table);
            String scale = diagnosis.sample() instanceof Incidence ? "chances of detection" : "Poisson means";
            page.paragraph("The fit with the least AIC has these " + scale + ": "
                    + points(path.minimumAic().support(), path.minimumAic().weights()) + ".");
        });
    }

    private static String points(List<Double> support, List<Double> weights) {
        return IntStream.range(0, support.size())
                .mapToObj(i -> Words.number(support.get(i), 3) + " (" + Words.percent(weights.get(i)) + ")")
                .collect(joining(", "));
    }
}
