package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.ComparisonFlags;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.io.OutputFile;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.html.Report;
import org.unseen.report.internal.output.OutputFormat;

final class ReportCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "report",
                "FILE...",
                "Writes all that applies to a file as one self-contained web page: the answer, which sample is richer, how alike they are, estimates, curves, diagnostics and a methods paragraph. With -o X.xlsx, writes its tables as a workbook.",
                "unseen report survey.xlsx -o survey.html",
                Command.sections(
                        InputFlags.FOR_SAMPLES,
                        List.of(Flags.OUTPUT),
                        ComparisonFlags.COVERAGE,
                        ComparisonFlags.AT,
                        InputFlags.BY,
                        Flags.COMBINED,
                        Flags.MATCH_BY_ROW,
                        Flags.ESTIMATORS));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        if (!invocation.arguments().has(Flags.OUTPUT)) {
            throw Failure.usage("Say where the report goes, as in -o report.html.");
        }
        Report report = report(invocation, invocation.input().readSamples());
        Destination destination = invocation.destination();
        destination.write(
                destination.format() == OutputFormat.XLSX
                        ? report::writeWorkbook
                        : OutputFile.text(out -> out.write(report.html())));
        destination.explain(report::methods);
    }

    /** The report that the options ask for. It writes no file. */
    static Report report(Invocation invocation, Dataset data) throws InputException {
        Arguments arguments = invocation.arguments();
        CompareCommand.checkOnePlace(arguments);
        if (arguments.has(Flags.COMBINED)) {
            invocation.checkSchemeForSeveralCommunities();
            MatchingByRow.check(invocation, data);
        }
        String source = invocation.input().shortName();
        Report.Choices choices = new Report.Choices(
                source,
                invocation.specs(),
                CompareCommand.design(invocation, data),
                invocation.groups(data),
                arguments.get(InputFlags.GROUP_COLUMN),
                arguments.has(Flags.COMBINED));
        Report report =
                Report.of(data, choices, invocation.registry(), invocation.settings(), invocation.console()::progress);
        invocation.provenance(report.findings().estimates());
        return report;
    }
}
