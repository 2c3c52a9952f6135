package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.formats.Reading;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.output.ReadingTable;
import org.unseen.report.internal.text.ReadingView;

final class InspectCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "inspect",
                "FILE...",
                "Shows how a file is read, and estimates nothing: the role of each row and column, what was left out and why, and each sample's species and total.",
                "unseen inspect plots.xlsx",
                List.of(
                        new Syntax.Section(
                                "Options", List.of(Flags.FORMAT, Flags.OUTPUT, Flags.PLUGINS, InputFlags.BY)),
                        new Syntax.Section("Reading FILE (- is standard input)", InputFlags.FOR_SAMPLES)));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        Provenance provenance = new Provenance(invocation.seed(), 0, invocation.confidence());
        try {
            Dataset data = invocation.input().readSamples();
            invocation
                    .destination()
                    .emit(provenance, () -> ReadingTable.of(data), page -> ReadingView.write(page, data));
        } catch (InputException refusal) {
            // What stopped the reading is easier to answer beside the grid.
            Reading soFar = refusal.reading()
                    .filter(reading -> !reading.rows().isEmpty())
                    .orElseThrow(() -> refusal);
            invocation
                    .destination()
                    .emit(provenance, () -> ReadingTable.of(soFar), page -> ReadingView.write(page, soFar));
            throw refusal;
        }
    }
}
