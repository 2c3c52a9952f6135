package org.unseen.cli.internal.text;

import java.util.List;
import org.unseen.cli.internal.analysis.Confidence;
import org.unseen.cli.internal.analysis.Series;

/** Accumulation curves, for people. */
public final class CurvesView {
    private CurvesView() {}

    public static void write(Page page, List<Series> curves, Confidence confidence) {
        if (curves.stream().allMatch(curve -> curve.name().equals(curves.get(0).name()))) {
            page.paragraph(Answer.seen(curves.get(0).name(), curves.get(0).sample()));
        }
        page.sheet(sheet(curves, confidence));
        page.paragraph(
                "Effort is in " + Words.effortUnit(curves.get(0).sample())
                        + "; 'more' is how far it goes beyond the sample. At q = 0 the estimate is a number of species, at 1 of common ones (Shannon), and at 2 of dominant ones (Simpson).");
        page.notes(Page.notesOf(curves.stream().flatMap(Series::estimates)));
    }

    /** The richness that each sample would have if it were twice as large. */
    public static Sheet atTwiceTheEffort(List<Series> curves, Confidence confidence) {
        Sheet sheet = Sheet.of("sample", ">seen", ">expected", ">" + confidence.percent() + " interval");
        for (Series curve : curves) {
            curve.points().stream()
                    .filter(point -> point.q() == 0
                            && point.effort() == 2.0 * curve.sample().effort())
                    .map(Series.Point::estimate)
                    .forEach(estimate -> sheet.add(
                            curve.name(),
                            Words.whole(estimate.observed()),
                            ResultsView.value(estimate),
                            Words.interval(confidence.of(estimate))));
        }
        return sheet;
    }

    private static Sheet sheet(List<Series> curves, Confidence confidence) {
        boolean severalSamples = curves.stream().map(Series::name).distinct().count() > 1;
        Sheet sheet = Sheet.of(
                "sample",
                "estimator",
                ">q",
                ">effort",
                ">more",
                ">coverage",
                ">estimate",
                ">se",
                ">" + confidence.percent() + " interval",
                "notes");
        for (Series curve : curves) {
            int decimals =
                    curve.points().stream().allMatch(point -> point.effort() == Math.rint(point.effort())) ? 0 : 1;
            for (Series.Point point : curve.points()) {
                double more = point.effort() - curve.sample().effort();
                sheet.add(
                        severalSamples ? curve.name() : "",
                        curve.spec(),
                        Integer.toString(point.q()),
                        Words.number(point.effort(), decimals),
                        more > 0 ? Words.number(more, decimals) : "",
                        Words.percent(curve.coverageAt(point)),
                        ResultsView.value(point.estimate()),
                        Words.number(point.estimate().standardError(), 1),
                        Words.interval(confidence.of(point.estimate())),
                        ResultsView.codes(point.estimate()));
            }
        }
        return sheet;
    }
}
