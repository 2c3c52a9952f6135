package org.unseen.report.internal.text;

import java.util.List;
import org.unseen.Incidence;
import org.unseen.internal.Fields;
import org.unseen.internal.Notes;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;

/** Accumulation curves, for people. */
public final class CurvesView {
    private CurvesView() {}

    public static void write(Page page, List<CurveSeries> curves, Confidence confidence) {
        if (curves.stream().allMatch(curve -> curve.name().equals(curves.get(0).name()))) {
            page.paragraph(Answer.seen(curves.get(0).name(), curves.get(0).sample()));
        }
        page.table(table(curves, confidence));
        if (hasOtherOrders(curves)) {
            page.paragraph(
                    "The higher q is, the less the rare species count: 0 gives richness, 1 Shannon diversity and 2 Simpson diversity.");
        }
        if (needsProfile(curves)) {
            page.paragraph(
                    "Past three times the effort, these intervals for richness leave out the bias, and often miss the truth. Add -e profile for a band that holds.");
        }
        page.notes(Footnotes.of(curves.stream().flatMap(CurveSeries::estimates)));
    }

    private static boolean hasOtherOrders(List<CurveSeries> curves) {
        return curves.get(0).points().stream().anyMatch(point -> point.q() != 0);
    }

    private static boolean needsProfile(List<CurveSeries> curves) {
        return curves.stream().noneMatch(curve -> curve.estimator().name().equals("profile"))
                && curves.stream()
                        .flatMap(curve -> curve.points().stream())
                        .anyMatch(point -> point.q() == 0
                                && point.estimate().hasNote(Notes.FAR_EXTRAPOLATION.code())
                                && !point.estimate().hasNote(Notes.REPEATED_SPECIES.code()));
    }

    /** For curves that have only the point at twice their sample's effort. */
    public static DisplayTable atTwiceTheEffort(List<CurveSeries> curves, Confidence confidence) {
        DisplayTable table = DisplayTable.of("sample", ">seen", ">expected", ">" + confidence.percent() + " interval");
        for (CurveSeries curve : curves) {
            curve.estimates()
                    .forEach(estimate -> table.add(
                            curve.name(),
                            Words.whole(estimate.observed()),
                            ResultsView.value(estimate),
                            Words.interval(confidence.of(estimate))));
        }
        return table;
    }

    public static DisplayTable table(List<CurveSeries> curves, Confidence confidence) {
        boolean showsOrder = hasOtherOrders(curves);
        boolean severalSamples =
                curves.stream().map(CurveSeries::name).distinct().count() > 1;
        DisplayTable table = DisplayTable.of(
                "sample",
                "estimator",
                ">q",
                curves.get(0).sample() instanceof Incidence ? ">units" : ">individuals",
                ">more needed",
                ">coverage",
                ">estimate",
                ">se",
                ">" + confidence.percent() + " interval",
                "notes");
        for (CurveSeries curve : curves) {
            int decimals =
                    curve.points().stream().allMatch(point -> point.effort() == Math.rint(point.effort())) ? 0 : 1;
            for (CurveSeries.Point point : curve.points()) {
                double more = point.effort() - curve.sample().effort();
                table.add(
                        severalSamples ? curve.name() : "",
                        curve.spec(),
                        showsOrder ? Fields.exact(point.q()) : "",
                        Words.number(point.effort(), decimals),
                        more > 0 ? Words.number(more, decimals) : "",
                        Words.percent(curve.coverageAt(point)),
                        ResultsView.value(point.estimate()),
                        Words.number(point.estimate().standardError(), 1),
                        Words.interval(confidence.of(point.estimate())),
                        ResultsView.codes(point.estimate()));
            }
        }
        return table;
    }
}
