package org.unseen.cli.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unseen.CurvePoint;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.ComparisonFlags;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.ComparisonDesign;
import org.unseen.report.internal.analysis.Grouping;
import org.unseen.report.internal.analysis.HillComparison;
import org.unseen.report.internal.output.Tables;
import org.unseen.report.internal.plot.ComparisonPlot;
import org.unseen.report.internal.text.ComparisonAnswer;
import org.unseen.report.internal.text.ComparisonView;
import org.unseen.report.internal.text.Words;

final class CompareCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "compare",
                "FILE...",
                "Tells which samples or groups are richer, and by how much, at equal coverage or effort.",
                "unseen compare plots.csv --metadata design.csv --by treatment -q 0,1,2",
                Command.sections(
                        ComparisonFlags.COVERAGE, ComparisonFlags.AT, InputFlags.BY, Flags.ORDERS, Flags.PLOT));
    }

    @Override
    public void run(Invocation invocation) throws InputException {
        Arguments arguments = invocation.arguments();
        checkOnePlace(arguments);
        if (arguments.has(Flags.ONE_SIDED)) {
            throw Failure.usage("A comparison looks for a difference either way, so it has no --one-sided.");
        }
        Dataset data = invocation.readSeveralSamples("a comparison needs two");
        ComparisonDesign design = design(invocation, data)
                .orElseThrow(() -> Failure.input(invocation.input().name()
                        + " has no sample with more than one individual or sampling unit, so nothing can be compared."
                        + (data.isIncidence() ? " Pool the units of each community with --group-column." : "")));
        checkReplicates(design.groups(), data, invocation.console());
        List<HillComparison> comparisons = invocation.analysis().compare(data, design, invocation.orders());
        invocation.destination().plot(() -> new ComparisonPlot(comparisons));
        ComparisonAnswer.ofDesign(comparisons.get(0)).ifPresent(invocation.console()::say);
        ComparisonAnswer.ofUnconfirmed(comparisons).ifPresent(invocation.console()::say);
        if (design.ignoresReplicates()) {
            invocation
                    .console()
                    .say("The errors leave out the variation between the pooled samples; --by keeps them apart.");
        }
        invocation
                .destination()
                .emit(
                        invocation.provenance(comparisons.stream().flatMap(HillComparison::estimates)),
                        () -> Tables.comparisons(comparisons),
                        page -> ComparisonView.write(page, comparisons));
        invocation.explain(data, methods -> methods.comparison(comparisons));
    }

    private static void checkReplicates(Grouping groups, Dataset data, Console console) {
        List<String> alone = groups.withoutReplicates();
        if (alone.isEmpty()) {
            return;
        }
        String need = "A group needs two samples to show how its replicates vary, and "
                + Words.names(alone)
                + (alone.size() == 1 ? " has one" : " have one each");
        if (groups.groups().size() - alone.size() < 2) {
            throw Failure.input(need
                    + (data.isIncidence()
                            ? ". A sample of incidence is a set of units: name the replicates, such as sites, with --group-column."
                                    + " If there are none, give --group-column in place of --by."
                            : ". Without --by, the samples themselves are compared."));
        }
        console.say(need + ", so " + (alone.size() == 1 ? "it is" : "they are") + " not compared.");
    }

    static void checkOnePlace(Arguments arguments) {
        if (arguments.has(ComparisonFlags.COVERAGE) && arguments.has(ComparisonFlags.AT)) {
            throw Failure.usage("Samples are compared at one place; give --coverage or --at, not both.");
        }
    }

    static Optional<ComparisonDesign> design(Invocation invocation, Dataset data) {
        Arguments arguments = invocation.arguments();
        Grouping groups = invocation.groups(data);
        if (groups.groups().size() == 1) {
            throw Failure.input("Every sample has the " + groups.column() + " '"
                    + groups.groups().get(0)
                    + "', so there are no groups to compare. Give --by another column, or leave it out.");
        }
        return place(arguments, data).map(design -> design.by(groups).pooled(arguments.has(InputFlags.GROUP_COLUMN)));
    }

    private static Optional<ComparisonDesign> place(Arguments arguments, Dataset data) {
        Optional<OptionalDouble> effort = arguments.get(ComparisonFlags.AT);
        if (effort.isPresent()) {
            return effort.get().isEmpty()
                    ? ComparisonDesign.atLeastEffort(data)
                    : Optional.of(
                            ComparisonDesign.at(CurvePoint.atEffort(effort.get().getAsDouble())));
        }
        return arguments
                .get(ComparisonFlags.COVERAGE)
                .map(coverage -> ComparisonDesign.at(CurvePoint.atCoverage(coverage)))
                .or(() -> ComparisonDesign.atCommonCoverage(data));
    }
}
