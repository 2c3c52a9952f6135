package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.analysis.Confidence;
import org.unseen.cli.internal.analysis.Diagnosis;
import org.unseen.cli.internal.analysis.Provenance;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.output.DiagnosisTable;
import org.unseen.cli.internal.output.OutputFile;
import org.unseen.cli.internal.plot.LogRatioChart;
import org.unseen.cli.internal.text.DiagnosisView;
import org.unseen.formats.InputException;

final class DiagnoseCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "diagnose",
                "FILE",
                "Shows what the estimates rest on: frequency counts, coverage, the log-ratio plot, the lower bounds by order, and mixture fits by size.",
                "unseen diagnose traps.csv --units 18 --plot ratios.svg",
                Command.sections(Flags.PLOT));
    }

    @Override
    public void run(Context context) throws InputException {
        List<Diagnosis> diagnoses = context.resamplingAnalysis().diagnoses(context.readSamples(), 1);
        Confidence confidence = new Confidence(context.confidence().level(), true);
        context.arguments()
                .get(Flags.PLOT)
                .ifPresent(file -> OutputFile.write(file, out -> out.write(LogRatioChart.draw(diagnoses))));
        int replicates = context.provenance(diagnoses.stream().flatMap(Diagnosis::estimates))
                .replicates();
        context.emit(
                new Provenance(context.seed(), replicates, confidence),
                () -> DiagnosisTable.of(diagnoses, confidence),
                page -> DiagnosisView.write(page, diagnoses, confidence));
    }
}
