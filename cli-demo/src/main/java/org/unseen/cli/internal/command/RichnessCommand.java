package org.unseen.cli.internal.command;

import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.output.Tables;
import org.unseen.formats.InputException;

final class RichnessCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "richness",
                "FILE",
                "Estimates how many species there are in the community of each sample.",
                "unseen richness traps.csv --units 18 -e chao2,ice:cutoff=12",
                Command.sections(Flags.ESTIMATORS));
    }

    @Override
    public void run(Context context) throws InputException {
        context.emit(context.analysis().richness(context.readSamples(), context.specs()), Tables::richness);
    }
}
