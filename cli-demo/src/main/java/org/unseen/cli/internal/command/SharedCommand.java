package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.output.Tables;

final class SharedCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "shared",
                "FILE...",
                "Estimates how many species two communities have in common, for every pair of the file's samples. Species are matched by name.",
                "unseen shared survey.csv --samples north,south",
                Command.sections(Flags.ESTIMATORS, Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        invocation.checkSchemeForSeveralCommunities();
        Dataset data = invocation.readSeveralSamples("shared species need two");
        List<Results> results = invocation.analysis().shared(data, data.names(), invocation.specs());
        invocation.emit(data, results, Tables::shared);
        invocation.explain(data, methods -> methods.shared(results));
    }
}
