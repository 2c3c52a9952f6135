package org.unseen.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unseen.Resampling;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.internal.moments.BoundsByOrder;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Analysis;
import org.unseen.report.internal.analysis.CurveAxis;
import org.unseen.report.internal.analysis.CurveSeries;
import org.unseen.report.internal.analysis.DefaultEstimators;
import org.unseen.report.internal.analysis.Diagnosis;
import org.unseen.report.internal.analysis.Provenance;
import org.unseen.report.internal.analysis.Results;
import org.unseen.report.internal.html.Findings;
import org.unseen.report.internal.html.Methods;
import org.unseen.report.internal.html.Report;

final class ReportCommand implements Command {
    /** Pairs grow with the square of the samples; the shared command has them all. */
    private static final int MAX_PAIRED_SAMPLES = 100;

    @Override
    public Syntax syntax() {
        return new Syntax(
                "report",
                "FILE",
                "Writes all that applies to a file as one self-contained web page: the answer, the estimators, curves, diagnostics, shared species, warnings, and a methods paragraph.",
                "unseen report survey.xlsx -o survey.html",
                Command.sections(InputFlags.FOR_SAMPLES, List.of(Flags.OUTPUT), Flags.ESTIMATORS));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        if (!invocation.arguments().has(Flags.OUTPUT)) {
            throw Failure.usage("Say where the report goes, as in -o report.html.");
        }
        Dataset data = invocation.input().readSamples();
        Analysis analysis = invocation.analysis();
        List<String> specs = new ArrayList<>(invocation.specs());
        if (!specs.isEmpty()) {
            specs.add(0, DefaultEstimators.headline(Analysis.typeOf(data)));
        }
        List<Results> richness = analysis.richness(data, specs);
        List<CurveSeries> curves = analysis.curves(
                data,
                List.of(),
                sample -> CurveSeries.atOrders(
                        CurveAxis.EFFORT.smoothGrid(sample, 2.0 * sample.effort()), Findings.ORDERS));
        List<Diagnosis> diagnoses = invocation.resamplingAnalysis().diagnoses(data, BoundsByOrder.MIN_COUNT);

        boolean comparable = data.names().size() > 1 && data.hasSpeciesNames() && invocation.allowsSeveralCommunities();
        List<String> paired = comparable
                ? data.names()
                        .subList(0, Math.min(MAX_PAIRED_SAMPLES, data.names().size()))
                : List.of();
        List<Results> shared = analysis.shared(data, paired, List.of("shared-chao"));
        Optional<Results> combined =
                comparable && data.isIncidence() ? Optional.of(analysis.combined(data, List.of())) : Optional.empty();

        String source = invocation
                .arguments()
                .file()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(invocation.input().name());
        Findings findings = new Findings(
                source,
                data.description(),
                data.warnings(),
                richness,
                curves,
                diagnoses,
                paired.size(),
                shared,
                combined);
        Provenance provenance = invocation.provenance(findings.estimates());
        Optional<Resampling.Scheme> scheme = invocation.arguments().get(Flags.SCHEME);
        String page = new Report(findings, provenance, new Methods(findings, provenance, scheme).paragraph()).html();
        invocation.destination().write(OutputFile.text(out -> out.write(page)));
    }
}
