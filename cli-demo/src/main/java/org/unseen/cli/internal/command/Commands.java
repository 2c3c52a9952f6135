package org.unseen.cli.internal.command;

import java.util.List;
import org.unseen.cli.internal.io.Console;
import org.unseen.formats.InputException;
import org.unseen.internal.Spelling;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.Version;
import org.unseen.report.internal.text.Words;

/** Finds the command that a command line names, and runs it. */
public final class Commands {
    private static final List<String> NAMES = List.of(
            "richness",
            "shared",
            "combined",
            "curve",
            "compare",
            "similarity",
            "diversity",
            "diagnose",
            "report",
            "simulate",
            "inspect",
            "open",
            "list");

    private static final String HELP = """
            Usage: unseen COMMAND FILE [options]

            Estimates how many species a sample missed.

              richness FILE          how many species there are in each sample's community
              shared FILE            how many species each pair of communities shares
              combined FILE          how many there are in all, from several sampling methods
              curve FILE             how many more further effort would find
              compare FILE           which samples or treatments are richer, and by how much
              similarity FILE        how alike each pair of communities is
              diversity FILE         Shannon's entropy, Simpson's index, evenness and others
              diagnose FILE          how uneven the community is, and which models fit
              report FILE -o X.html  the main results on one page, with plots
              simulate FILE          how well estimators do on a community that you know
              inspect FILE           how the file is read, row by row and column by column
              open [FILE]            a page in your browser, in place of this command line
              list [NAME]            the estimators and their options

            FILE holds counts by species: CSV, TSV, Excel, BIOM, QIIME, mothur, GBIF or MARK.
            Several files, or a folder, are read as one set of samples.
            If they count plots, traps or nights and not individuals, add --units N or --incidence.

              unseen richness survey.csv
              unseen richness traps.csv --units 18 -f csv

            'unseen COMMAND --help' gives a command's options, and 'unseen --version' the release.
            """;

    private Commands() {}

    public static void run(List<String> args, Console console) throws InputException {
        if (args.isEmpty()) {
            throw Failure.usage("Name a command: " + Words.list(NAMES, "or") + ". See 'unseen --help'.");
        }
        List<String> rest = args.subList(1, args.size());
        switch (args.get(0)) {
            case "--version", "-V" -> Destination.print(console, out -> out.write("unseen " + Version.NUMBER + "\n"));
            case "--help", "-h", "help" ->
                Destination.print(
                        console,
                        out -> out.write(
                                rest.isEmpty()
                                        ? HELP
                                        : named(rest.get(0)).syntax().help()));
            default -> run(named(args.get(0)), rest, console);
        }
    }

    private static void run(Command command, List<String> args, Console console) throws InputException {
        if (args.contains("--help") || args.contains("-h")) {
            Destination.print(console, out -> out.write(command.syntax().help()));
        } else {
            command.run(new Invocation(command.syntax().parse(args), console));
        }
    }

    /** Only the chosen command's classes are loaded. */
    private static Command named(String name) {
        return switch (name) {
            case "richness" -> new RichnessCommand();
            case "shared" -> new SharedCommand();
            case "combined" -> new CombinedCommand();
            case "curve" -> new CurveCommand();
            case "compare" -> new CompareCommand();
            case "similarity" -> new SimilarityCommand();
            case "diversity" -> new DiversityCommand();
            case "diagnose" -> new DiagnoseCommand();
            case "report" -> new ReportCommand();
            case "simulate" -> new SimulateCommand();
            case "inspect" -> new InspectCommand();
            case "open" -> new OpenCommand();
            case "list" -> new ListCommand();
            default -> {
                List<String> near = Spelling.near(name, NAMES);
                throw Failure.usage("There is no command '" + name + "'. "
                        + (near.isEmpty()
                                ? "Start with " + Words.list(NAMES, "or") + "."
                                : "Did you mean " + near.get(0) + "?"));
            }
        };
    }
}
