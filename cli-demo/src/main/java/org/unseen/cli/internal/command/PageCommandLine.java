package org.unseen.cli.internal.command;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.unseen.Estimators;
import org.unseen.cli.internal.args.Arguments;
import org.unseen.cli.internal.args.Flags;
import org.unseen.cli.internal.args.InputFlags;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.Dataset;
import org.unseen.formats.InputException;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.html.Report;
import org.unseen.web.internal.CommandLine;
import org.unseen.web.internal.PageChoices;

/**
 * Runs the page's choices as the words of a {@code report} command. The words that are run are those that are shown, so
 * the two cannot disagree.
 *
 * @param opened the {@code open} command, whose plugins serve throughout
 */
record PageCommandLine(Invocation opened) implements CommandLine {
    /** None names a path. A new flag is out of a request's reach until it is added here. */
    static final Set<String> ALLOWED = Set.of(
            "--layout",
            "--rows",
            "--incidence",
            "--units",
            "--species-column",
            "--sample-column",
            "--count-column",
            "--group-column",
            "--by",
            "--ignore-columns",
            "--ignore-rows",
            "--keep-all",
            "--fill-down",
            "--samples",
            "--min-total",
            "--sheet",
            "--all-sheets",
            "--label",
            "--input-format",
            "--estimators",
            "--level",
            "--coverage",
            "--combined");

    @Override
    public Estimators registry() {
        return opened.registry();
    }

    @Override
    public Dataset read(PageChoices choices) throws InputException {
        return invocation(choices, (task, done) -> {}).input().readSamples();
    }

    @Override
    public Report report(PageChoices choices, ObjDoubleConsumer<String> progress) throws InputException {
        Invocation invocation = invocation(choices, progress);
        return ReportCommand.report(invocation, invocation.input().readSamples());
    }

    @Override
    public List<String> words(PageChoices choices, String output) {
        List<String> words = new ArrayList<>(program());
        words.add("report");
        words.addAll(arguments(choices));
        opened.arguments()
                .get(Flags.PLUGINS)
                .ifPresent(folder ->
                        add(words, Flags.PLUGINS.name(), folder.toAbsolutePath().toString()));
        add(words, Flags.OUTPUT.name(), output);
        return words;
    }

    private Invocation invocation(PageChoices choices, ObjDoubleConsumer<String> progress) {
        Arguments arguments = new ReportCommand().syntax().parse(arguments(choices));
        // The value given to a switch would stand apart, and be taken for a file to read.
        if (arguments.operands().size() != choices.files().size()) {
            throw Failure.usage("The page cannot set a value for an option that takes none.");
        }
        return opened.withSamePlugins(arguments, Console.unattended(progress));
    }

    private static List<String> arguments(PageChoices choices) {
        List<String> words =
                new ArrayList<>(choices.files().stream().map(Path::toString).toList());
        choices.metadata().ifPresent(file -> add(words, InputFlags.METADATA.name(), file.toString()));
        for (String option : choices.options()) {
            List<String> parts = Splitter.on('=').limit(2).splitToList(option);
            if (!ALLOWED.contains(parts.get(0))) {
                throw Failure.usage("The page cannot set the option " + parts.get(0) + ".");
            }
            if (parts.size() == 2) {
                add(words, parts.get(0), parts.get(1));
            } else {
                words.add(option);
            }
        }
        return words;
    }

    /** A value that could pass for a flag stays joined to its own. */
    private static void add(List<String> words, String flag, String value) {
        words.addAll(value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value));
    }

    /** How this very program is started from any folder. */
    private static List<String> program() {
        String launcher = System.getProperty("unseen.launcher");
        if (launcher != null) {
            return List.of(launcher);
        }
        String classPath = System.getProperty("java.class.path", "");
        boolean isOneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        return isOneJar
                ? List.of("java", "-jar", Path.of(classPath).toAbsolutePath().toString())
                : List.of("unseen");
    }
}
