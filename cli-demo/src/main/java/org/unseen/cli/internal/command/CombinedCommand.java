package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Tables;

final class CombinedCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "combined",
                "FILE...",
                "Estimates the total richness of one assemblage from several incidence subsamples, such as one per trapping method. The file's samples are the subsamples.",
                "unseen combined methods.csv --units 40,62 --one-sided",
                Command.sections(Flags.MATCH_BY_ROW, Flags.ESTIMATORS, Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        invocation.checkSchemeForSeveralCommunities();
        Dataset data = invocation.input().readSamples();
        MatchingByRow.check(invocation, data);
        Results results = invocation.analysis().combined(data, invocation.specs());
        invocation.emit(data, List.of(results), Tables::joint);
        invocation.explain(data, methods -> methods.combined(results));
    }
}
