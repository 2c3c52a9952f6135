package org.unseen.cli.internal.command;

import org.unseen.cli.internal.Failure;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.output.Tables;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;

final class SharedCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "shared",
                "FILE",
                "Estimates how many species two communities have in common, for every pair of the file's samples. Species are matched by name.",
                "unseen shared survey.csv --samples north,south",
                Command.sections(Flags.ESTIMATORS));
    }

    @Override
    public void run(Context context) throws InputException {
        context.checkSchemeForSeveralCommunities();
        Dataset data = context.readSamples();
        if (data.names().size() < 2) {
            throw Failure.input(
                    context.sourceName()
                            + " gives one sample, and shared species need two. Use a file with a column for each, or name them with --sample-column or --group-column.");
        }
        context.emit(context.analysis().shared(data, data.names(), context.specs()), Tables::joint);
    }
}
