package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.output.Tables;
import org.unseen.formats.InputException;

final class CombinedCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "combined",
                "FILE",
                "Estimates the total richness of one assemblage from several incidence subsamples, such as one per trapping method. The file's samples are the subsamples.",
                "unseen combined methods.csv --units 40,62 --one-sided",
                Command.sections(Flags.ESTIMATORS));
    }

    @Override
    public void run(Context context) throws InputException {
        context.checkSchemeForSeveralCommunities();
        context.emit(List.of(context.analysis().combined(context.readSamples(), context.specs())), Tables::joint);
    }
}
