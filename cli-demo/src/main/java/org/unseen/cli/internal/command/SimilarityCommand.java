package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.OutputFormat;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.SimilarityPlot;
import org.unseen.report.internal.text.SimilarityView;

final class SimilarityCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "similarity",
                "FILE...",
                "Estimates how alike two communities are, from 0 to 1, for every pair of the file's samples. Species are matched by name.",
                "unseen similarity survey.csv -e jaccard,bray-curtis",
                Command.sections(Flags.MATCH_BY_ROW, Flags.ESTIMATORS, Flags.PLOT, InputFlags.BY));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        PlotFile.requirePlot(invocation.arguments(), InputFlags.BY);
        Dataset data = invocation.readSeveralSamples("an index of similarity needs two");
        MatchingByRow.check(invocation, data);
        boolean asMatrix = SimilarityView.suitsMatrix(data.names().size())
                && invocation.destination().format() == OutputFormat.TABLE
                && invocation.arguments().get(Flags.BOOTSTRAP).orElse(0L) == 0;
        Analysis analysis = asMatrix ? invocation.analysis().withoutResampling() : invocation.analysis();
        PairStream stream = new PairStream(invocation);
        if (stream.suits(data) && !asMatrix) {
            stream.emit(
                    analysis.similarityInBatches(data, data.names(), invocation.specs()),
                    Tables::similarity,
                    SimilarityView::writeList);
            return;
        }
        List<Results> pairs = analysis.similarity(data, data.names(), invocation.specs());
        Confidence confidence = invocation.confidence();
        invocation
                .destination()
                .plot(() -> new SimilarityPlot(data.names(), pairs, invocation.groups(data), confidence));
        invocation
                .destination()
                .emit(
                        invocation.provenance(pairs.stream().flatMap(Results::estimates)),
                        () -> Tables.similarity(pairs, confidence),
                        page -> {
                            if (asMatrix) {
                                SimilarityView.writeMatrices(page, data.names(), pairs);
                            } else {
                                SimilarityView.writeList(page, pairs, confidence);
                            }
                        });
        invocation.explain(data, methods -> methods.similarity(pairs));
    }
}
