package org.unseen.cli.internal.args;

import java.util.List;
import org.unseen.internal.Spelling;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The full parser, and the layout of the help. Options are declared through picocli's programmatic interface, because
 * reflecting over annotations takes longer than the whole of a small job.
 */
record Picocli(Syntax syntax) {
    private static final int HELP_WIDTH = 100;

    Arguments parse(List<String> words) {
        // Every value is parsed here, so picocli need not load its converters for dates and SQL types.
        System.setProperty("picocli.converters.excludes", ".*");
        List<Flag<?>> flags = syntax.flags();
        CommandSpec spec = spec(flags);
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .index("0")
                .paramLabel(syntax.operand())
                .type(String.class)
                .build());
        CommandLine.ParseResult result;
        try {
            result = new CommandLine(spec).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException wrong) {
            throw Failure.usage(explain(wrong) + " See 'unseen " + syntax.command() + " --help'.");
        }
        Arguments arguments = new Arguments(result.matchedPositionals().stream()
                .findFirst()
                .map(found -> found.originalStringValues().get(0)));
        for (Flag<?> flag : flags) {
            if (result.hasMatchedOption(flag.name())) {
                arguments.put(
                        flag,
                        flag.label().isEmpty()
                                ? List.of()
                                : result.matchedOption(flag.name()).originalStringValues());
            }
        }
        return arguments;
    }

    private String explain(CommandLine.ParameterException wrong) {
        if (!(wrong instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return wrong.getMessage() + ".";
        }
        String word = unmatched.getUnmatched().isEmpty()
                ? ""
                : unmatched.getUnmatched().get(0);
        if (!word.startsWith("-")) {
            return "Command '" + syntax.command() + "' takes one " + syntax.operand() + ", so '" + word
                    + "' is one too many; lists are joined by commas.";
        }
        List<String> near =
                Spelling.near(word, syntax.flags().stream().map(Flag::name).toList());
        return "Command '" + syntax.command() + "' has no option " + word
                + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?");
    }

    String help() {
        StringBuilder help = new StringBuilder(
                        "Usage: unseen " + syntax.command() + " " + syntax.operand() + " [options]\n\n")
                .append(Words.wrap(syntax.description(), HELP_WIDTH, ""))
                .append("\n\n  ")
                .append(syntax.example())
                .append('\n');
        for (Syntax.Section section : syntax.sections()) {
            CommandSpec spec = spec(section.flags());
            spec.usageMessage().width(HELP_WIDTH).longOptionsMaxWidth(26).sortOptions(false);
            spec.parser().separator(" ");
            var layout = new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
            help.append('\n').append(section.heading()).append(":\n").append(layout.optionList());
        }
        return help.toString();
    }

    private static CommandSpec spec(List<Flag<?>> flags) {
        CommandSpec spec = CommandSpec.create();
        for (Flag<?> flag : flags) {
            OptionSpec.Builder option =
                    OptionSpec.builder(flag.names().toArray(String[]::new)).description(flag.help());
            if (flag.label().isEmpty()) {
                option.type(boolean.class).arity("0").converters(text -> true);
            } else {
                option.type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity("1")
                        .paramLabel(flag.label())
                        .converters(text -> text);
            }
            spec.addOption(option.build());
        }
        return spec;
    }
}
