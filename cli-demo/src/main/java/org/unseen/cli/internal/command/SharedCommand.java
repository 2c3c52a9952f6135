package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.Notes;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.text.ResultsView;
import org.unseen.report.internal.text.Words;

final class SharedCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "shared",
                "FILE...",
                "Estimates how many species two communities have in common, for every pair of the file's samples, or how many all of them have. Species are matched by name.",
                "unseen shared survey.csv --samples north,south",
                Command.sections(Flags.ALL_AT_ONCE, Flags.MATCH_BY_ROW, Flags.ESTIMATORS, Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        invocation.checkSchemeForSeveralCommunities();
        Dataset data = invocation.readSeveralSamples("shared species need two");
        MatchingByRow.check(invocation, data);
        PairStream stream = new PairStream(invocation);
        if (stream.suits(data) && !invocation.arguments().has(Flags.ALL_AT_ONCE)) {
            stream.emit(
                    invocation.analysis().sharedInBatches(data, data.names(), invocation.specs()),
                    Tables::shared,
                    ResultsView::writeTable);
            return;
        }
        List<Results> results =
                invocation.arguments().has(Flags.ALL_AT_ONCE) && data.names().size() > 2
                        ? List.of(sharedByAll(invocation, data))
                        : invocation.analysis().shared(data, data.names(), invocation.specs());
        invocation.emit(data, results, Tables::shared);
        invocation.explain(data, methods -> methods.shared(results));
    }

    private static Results sharedByAll(Invocation invocation, Dataset data) throws InputException {
        Results all = invocation.analysis().sharedByAll(data, invocation.specs());
        if (all.estimates().allMatch(estimate -> estimate.hasNote(Notes.TOO_MANY_COMMUNITIES))) {
            throw Failure.input(invocation.input().name() + " gives "
                    + Words.whole(data.names().size()) + " samples. "
                    + all.rows().get(0).estimate().notes().get(0).message()
                    + " Choose some with --samples, pool them with --group-column, or give -e observed.");
        }
        return all;
    }
}
