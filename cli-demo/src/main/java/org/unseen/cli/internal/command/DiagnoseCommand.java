package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.analysis.Confidence;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.output.DiagnosisTable;
import org.unseen.report.internal.plot.LogRatioChart;
import org.unseen.report.internal.text.DiagnosisView;

final class DiagnoseCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "diagnose",
                "FILE...",
                "Shows what the estimates rest on: frequency counts, coverage, the log-ratio plot, the lower bounds by order, and mixture fits by size.",
                "unseen diagnose traps.csv --units 18 --plot ratios.svg",
                Command.sections(Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        Dataset data = invocation.input().readSamples();
        List<Diagnosis> diagnoses = invocation
                .analysis()
                .with(invocation.settings().bootstrapOfAll())
                .diagnoses(data, 1);
        Confidence confidence = new Confidence(invocation.confidence().level(), true);
        invocation.destination().plot(() -> new LogRatioChart(diagnoses));
        int replicates = invocation
                .provenance(diagnoses.stream().flatMap(Diagnosis::estimates))
                .replicates();
        invocation
                .destination()
                .emit(
                        new Provenance(invocation.seed(), replicates, confidence),
                        () -> DiagnosisTable.of(diagnoses, confidence),
                        page -> DiagnosisView.write(page, diagnoses, confidence));
        invocation.explain(data, methods -> methods.diagnoses(diagnoses));
    }
}
