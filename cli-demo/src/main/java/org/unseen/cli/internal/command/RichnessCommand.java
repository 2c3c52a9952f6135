package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.text.ResultsView;

final class RichnessCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "richness",
                "FILE...",
                "Estimates how many species there are in the community of each sample.",
                "unseen richness traps.csv --units 18 -e chao2,ice:cutoff=12",
                Command.sections(Flags.ESTIMATORS, Flags.PLOT, InputFlags.BY));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        PlotFile.requirePlot(invocation.arguments(), InputFlags.BY);
        Dataset data = invocation.input().readSamples();
        List<Results> results = invocation.analysis().richness(data, invocation.specs());
        invocation.emit(data, results, Tables::richness);
        boolean isInWords = invocation.destination().format() == OutputFormat.TABLE && ResultsView.areFew(results);
        invocation.explain(data, methods -> methods.richness(results).quoted(isInWords ? results : List.of()));
    }
}
