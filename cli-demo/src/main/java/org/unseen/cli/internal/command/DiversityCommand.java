package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.MeasuresPlot;
import org.unseen.report.internal.text.MeasuresView;

final class DiversityCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "diversity",
                "FILE...",
                "Estimates measures of each sample's community other than richness, such as Shannon's entropy and Simpson's index.",
                "unseen diversity survey.csv -e shannon,observed-shannon",
                Command.sections(Flags.ESTIMATORS, Flags.PLOT, InputFlags.BY));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        PlotFile.requirePlot(invocation.arguments(), InputFlags.BY);
        Dataset data = invocation.input().readSamples();
        List<Results> results = invocation.analysis().diversity(data, invocation.specs());
        Confidence confidence = invocation.confidence();
        invocation.destination().plot(() -> new MeasuresPlot(results, invocation.groups(data), confidence));
        invocation
                .destination()
                .emit(
                        invocation.provenance(results.stream().flatMap(Results::estimates)),
                        () -> Tables.measures(results, confidence),
                        page -> MeasuresView.write(page, results, confidence));
        invocation.explain(data, methods -> methods.diversity(results));
    }
}
