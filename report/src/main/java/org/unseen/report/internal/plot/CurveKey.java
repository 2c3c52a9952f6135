package org.unseen.report.internal.plot;

import java.util.List;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.text.ProperNames;

/** Which curve is which: a few are named in the legend, and more, or any coloured by group, at their ends. */
final class CurveKey {
    private final List<CurveSeries> curves;
    private final Grouping groups;
    private final boolean isInLegend;
    private final List<String> specs;
    private final List<String> samples;

    CurveKey(List<CurveSeries> curves, Grouping groups, boolean areFew) {
        this.curves = curves;
        this.groups = groups;
        this.isInLegend = areFew && groups.isEmpty();
        this.specs = curves.stream().map(CurveSeries::spec).distinct().toList();
        this.samples = curves.stream().map(CurveSeries::name).distinct().toList();
    }

    String name(CurveSeries curve) {
        if (specs.size() == 1) {
            return curve.name();
        }
        return (samples.size() == 1 ? "" : curve.name() + ", ") + ProperNames.label(curve.spec());
    }

    Style style(CurveSeries curve) {
        if (!groups.isEmpty()) {
            return Style.of(groups.indexOf(curve.name()));
        }
        if (isColouredByEstimator()) {
            return Style.of(specs.indexOf(curve.spec()));
        }
        return Style.of(samples.indexOf(curve.name()) * specs.size() + specs.indexOf(curve.spec()));
    }

    private boolean isColouredByEstimator() {
        return curves.size() > EndLabels.MAX || (!isInLegend && specs.size() > 1 && samples.size() > 1);
    }

    List<String> endLabels() {
        return isInLegend ? List.of() : curves.stream().map(this::name).toList();
    }

    void explainIn(Legend legend) {
        if (!groups.isEmpty()) {
            legend.groups(groups, legend::series);
        } else if (isInLegend && curves.size() > 1) {
            curves.forEach(curve -> legend.series(name(curve), style(curve)));
        } else if (isColouredByEstimator()) {
            specs.forEach(spec -> legend.series(
                    specs.size() > 1 ? ProperNames.label(spec) : samples.size() + " samples; the extremes are named",
                    Style.of(specs.indexOf(spec))));
        }
    }
}
