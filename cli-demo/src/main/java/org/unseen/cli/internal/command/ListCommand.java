package org.unseen.cli.internal.command;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Descriptor;
import org.unseen.Resampling;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.Syntax;
import org.unseen.internal.Fields;
import org.unseen.internal.Spelling;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.analysis.Purpose;
import org.unseen.report.internal.output.Cell;
import org.unseen.report.internal.output.Table;
import org.unseen.report.internal.text.DisplayTable;
import org.unseen.report.internal.text.Page;
import org.unseen.report.internal.text.Words;

final class ListCommand implements Command {
    private record Entry(Purpose use, Descriptor<?> estimator) {
        String kind() {
            return estimator.isLowerBound() ? "lower-bound" : "point-estimate";
        }
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                "list",
                "[NAME]",
                "Lists the estimators, or describes one in full.",
                "unseen list ace",
                List.of(new Syntax.Section("Options", List.of(Flags.FORMAT, Flags.OUTPUT, Flags.PLUGINS))));
    }

    @Override
    public void run(Invocation invocation) {
        invocation.destination().check(List.of());
        List<Entry> all = Purpose.ALL.stream()
                .flatMap(use ->
                        use.estimators(invocation.registry()).stream().map(estimator -> new Entry(use, estimator)))
                .toList();
        Optional<String> name = invocation.arguments().operand();
        List<Entry> entries = name.map(wanted -> named(wanted, all)).orElse(all);
        invocation.destination().emit(invocation.provenance(Stream.empty()), () -> table(entries), page -> {
            if (name.isPresent()) {
                entries.forEach(entry -> describe(page, entry));
            } else {
                Purpose.ALL.forEach(use -> summarize(page, use, entries));
            }
        });
    }

    private static String data(Purpose use) {
        return use.isOfAbundance() ? "abundance" : "incidence";
    }

    private static List<Entry> named(String name, List<Entry> all) {
        List<Entry> found = all.stream()
                .filter(entry -> entry.estimator.name().equals(name))
                .toList();
        if (found.isEmpty()) {
            List<String> near = Spelling.near(
                    name,
                    all.stream().map(entry -> entry.estimator.name()).distinct().toList());
            throw Failure.usage("There is no estimator '" + name + "'. "
                    + (near.isEmpty() ? "See 'unseen list'." : "Did you mean " + Words.list(near, "or") + "?"));
        }
        return found;
    }

    private static Table table(List<Entry> entries) {
        Table table = Table.of("name command data kind options description citation");
        for (Entry entry : entries) {
            Descriptor<?> estimator = entry.estimator;
            table.add(
                    Cell.of(estimator.name()),
                    Cell.of(entry.use.command()),
                    Cell.of(data(entry.use)),
                    Cell.of(entry.kind()),
                    Cell.of(estimator.options().stream()
                            .map(option -> option.name() + "=" + option.defaultValue())
                            .collect(joining(";"))),
                    Cell.of(estimator.description()),
                    Cell.of(estimator.citation()));
        }
        return table;
    }

    private static void summarize(Page page, Purpose use, List<Entry> entries) {
        page.paragraph("For '" + use.command() + "' on " + data(use) + " data:");
        DisplayTable table = DisplayTable.of("name", "kind", "description");
        entries.stream()
                .filter(entry -> entry.use.equals(use))
                .forEach(entry -> table.add(entry.estimator.name(), entry.kind(), entry.estimator.description()));
        page.table(table);
    }

    private static void describe(Page page, Entry entry) {
        Descriptor<?> estimator = entry.estimator;
        Resampling resampling = estimator.resampling();
        page.paragraph(estimator.name() + ", for '" + entry.use.command() + "' on " + data(entry.use) + " data: "
                + estimator.description() + ". It is a "
                + entry.kind().replace('-', ' ') + " of " + estimator.quantity().name()
                + (estimator.citation().isEmpty() ? "." : " (" + estimator.citation() + ").") + " Its bootstrap has "
                + resampling.replicates() + " replicates of the " + Fields.word(resampling.scheme()) + " scheme, with "
                + Fields.word(resampling.limits()) + " limits.");
        DisplayTable options = DisplayTable.of("option", "default", "takes", "meaning");
        estimator
                .options()
                .forEach(option ->
                        options.add(option.name(), option.defaultValue(), option.accepted(), option.description()));
        page.table(options);
    }
}
