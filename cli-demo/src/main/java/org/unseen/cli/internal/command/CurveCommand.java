package org.unseen.cli.internal.command;

import static org.unseen.internal.WorkLimits.MAX_RESAMPLED_VALUES;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.SingleSample;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.Selection;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.CurvePlot;
import org.unseen.report.internal.text.CurvesView;
import org.unseen.report.internal.text.Words;

final class CurveCommand implements Command {
    private static final int MAX_POINTS = 10_000;

    @Override
    public Syntax syntax() {
        return new Syntax(
                "curve",
                "FILE...",
                "Estimates how many species a smaller or larger sample would hold, and what effort a given coverage takes.",
                "unseen curve survey.csv --coverage 0.95,0.99 --plot curves.svg",
                Command.sections(
                        Flags.AT,
                        Flags.COVERAGE,
                        Flags.ORDERS,
                        Flags.PLOT,
                        Flags.X_AXIS,
                        InputFlags.BY,
                        Flags.ESTIMATORS));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        Arguments arguments = invocation.arguments();
        PlotFile.requirePlot(arguments, Flags.X_AXIS);
        PlotFile.requirePlot(arguments, InputFlags.BY);
        CurveAxis axis = arguments.get(Flags.X_AXIS).orElse(CurveAxis.EFFORT);
        boolean isPlotted = arguments.has(Flags.PLOT);
        List<Double> orders = invocation.orders();
        List<CurvePoint> asked = Stream.concat(
                        arguments.all(Flags.AT).stream().map(CurvePoint::atEffort),
                        arguments.all(Flags.COVERAGE).stream().map(CurvePoint::atCoverage))
                .distinct()
                .toList();
        int perOrder = (asked.isEmpty() ? CurveSeries.GRID_SIZE : asked.size()) + (isPlotted ? CurveAxis.GRID_SIZE : 0);
        checkSize(perOrder * orders.size(), arguments);

        Function<SingleSample, List<CurvePoint>> tabled =
                sample -> CurveSeries.atOrders(asked.isEmpty() ? grid(sample, axis) : asked, orders);
        Function<SingleSample, List<CurvePoint>> plotted = sample -> Stream.concat(
                        tabled.apply(sample).stream(),
                        CurveSeries.atOrders(axis.smoothGrid(sample, reach(sample, asked)), orders).stream())
                .distinct()
                .toList();

        Dataset data = invocation.input().readSamples();
        Analysis analysis = invocation.analysis();
        List<String> specs = invocation.specs();
        int perSample = new Selection(invocation.registry(), specs)
                .curves(Analysis.typeOf(data))
                .size();
        // One bootstrap serves the table and the bands.
        boolean hasBands =
                isPlotted && CurvePlot.hasBands(perSample * data.names().size());
        List<CurveSeries> resampled = analysis.curves(data, specs, hasBands ? plotted : tabled);
        List<CurveSeries> curves = resampled.stream()
                .map(curve -> curve.at(tabled.apply(curve.sample())))
                .toList();

        Confidence confidence = invocation.confidence();
        invocation
                .destination()
                .plot(() -> new CurvePlot(
                        hasBands ? resampled : analysis.withoutResampling().curves(data, specs, plotted),
                        axis,
                        arguments.all(Flags.COVERAGE),
                        invocation.groups(data),
                        confidence));
        invocation
                .destination()
                .emit(
                        invocation.provenance(curves.stream().flatMap(CurveSeries::estimates)),
                        () -> Tables.curves(curves, confidence),
                        page -> CurvesView.write(page, curves, confidence));
        invocation.explain(
                data, methods -> methods.curves(hasBands ? resampled : curves).standardised(curves));
    }

    private static List<CurvePoint> grid(SingleSample sample, CurveAxis axis) {
        return CurveSeries.grid(sample, reach(sample, List.of())).stream()
                .map(point -> axis.place(sample, point))
                .toList();
    }

    /** A whole curve runs to twice the sample's effort, or to the last finite point asked for if that is further. */
    private static double reach(SingleSample sample, List<CurvePoint> asked) {
        return asked.stream()
                .mapToDouble(point -> point.effortIn(sample))
                .filter(Double::isFinite)
                .reduce(2.0 * sample.effort(), Math::max);
    }

    private static void checkSize(int points, Arguments arguments) {
        if (points > MAX_POINTS) {
            throw Failure.usage("A curve can have " + Words.whole(MAX_POINTS) + " points over all q, and this one has "
                    + Words.whole(points) + "; ask for fewer.");
        }
        if (points * arguments.get(Flags.BOOTSTRAP).orElse(0L) > MAX_RESAMPLED_VALUES) {
            throw Failure.usage("Points times replicates can be at most " + Words.whole(MAX_RESAMPLED_VALUES)
                    + "; with " + points + " points, give --bootstrap " + MAX_RESAMPLED_VALUES / points + " or less.");
        }
    }
}
