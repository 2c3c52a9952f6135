package org.unseen.cli.internal.command;

import static org.unseen.internal.WorkLimits.MAX_RESAMPLED_VALUES;

import java.util.List;
import java.util.stream.Stream;
import org.unseen.CurvePoint;
import org.unseen.SingleSample;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.CurveSeries;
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
                "FILE",
                "Estimates how many species a smaller or larger sample would hold, and what effort a given coverage takes.",
                "unseen curve survey.csv --coverage 0.95,0.99 --plot curves.svg",
                Command.sections(Flags.AT, Flags.COVERAGE, Flags.ORDERS, Flags.PLOT, Flags.X_AXIS, Flags.ESTIMATORS));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        Arguments arguments = invocation.arguments();
        if (arguments.has(Flags.X_AXIS) && !arguments.has(Flags.PLOT)) {
            throw Failure.usage("Option --x-axis is for the plot; add --plot X.svg.");
        }
        List<Integer> orders = arguments.has(Flags.ORDERS)
                ? arguments.all(Flags.ORDERS).stream()
                        .map(Long::intValue)
                        .distinct()
                        .toList()
                : List.of(0);
        List<CurvePoint> asked = Stream.concat(
                        arguments.all(Flags.AT).stream().map(CurvePoint::atEffort),
                        arguments.all(Flags.COVERAGE).stream().map(CurvePoint::atCoverage))
                .distinct()
                .toList();
        checkSize(
                Math.max(asked.size(), asked.isEmpty() || arguments.has(Flags.PLOT) ? CurveSeries.GRID_SIZE : 0)
                        * orders.size(),
                arguments);

        Dataset data = invocation.input().readSamples();
        Analysis analysis = invocation.analysis();
        List<CurveSeries> curves = analysis.curves(
                data,
                invocation.specs(),
                sample -> CurveSeries.atOrders(
                        asked.isEmpty() ? CurveSeries.grid(sample, reach(sample, asked)) : asked, orders));

        Confidence confidence = invocation.confidence();
        arguments.get(Flags.PLOT).ifPresent(file -> {
            List<CurveSeries> whole = analysis.curves(
                    data,
                    invocation.specs(),
                    sample -> CurveSeries.atOrders(CurveSeries.gridForPlot(sample, reach(sample, asked)), orders));
            String plot = new CurvePlot(
                            whole, arguments.get(Flags.X_AXIS).orElse(CurvePlot.Horizontal.EFFORT), confidence)
                    .draw(orders);
            OutputFile.write(file, out -> out.write(plot));
        });
        invocation
                .destination()
                .emit(
                        invocation.provenance(curves.stream().flatMap(CurveSeries::estimates)),
                        () -> Tables.curves(curves, confidence),
                        page -> CurvesView.write(page, curves, confidence));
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
