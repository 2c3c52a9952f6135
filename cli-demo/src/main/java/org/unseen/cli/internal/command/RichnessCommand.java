package org.unseen.cli.internal.command;

import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.InputException;
import org.unseen.report.internal.output.Tables;

final class RichnessCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "richness",
                "FILE...",
                "Estimates how many species there are in the community of each sample.",
                "unseen richness traps.csv --units 18 -e chao2,ice:cutoff=12",
                Command.sections(Flags.ESTIMATORS, Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        invocation.emit(
                invocation.analysis().richness(invocation.input().readSamples(), invocation.specs()), Tables::richness);
    }
}
