package org.unseen.cli.internal.args;

import com.google.common.base.Strings;
import org.unseen.report.internal.text.Words;

/** Lays out a command's help. */
final class HelpText {
    private static final int WIDTH = 100;

    private HelpText() {}

    static String of(Syntax syntax) {
        StringBuilder help = new StringBuilder("Usage: unseen " + syntax.command() + " " + syntax.operand())
                .append(" [options]\n\n")
                .append(Words.wrap(syntax.description(), WIDTH, ""))
                .append("\n\n  ")
                .append(syntax.example())
                .append('\n');
        int margin = 2
                + syntax.flags().stream()
                        .mapToInt(flag -> usage(flag).length())
                        .max()
                        .orElse(0);
        for (Syntax.Section section : syntax.sections()) {
            help.append('\n').append(section.heading()).append(":\n");
            for (Flag<?> flag : section.flags()) {
                help.append(Strings.padEnd(usage(flag), margin, ' '))
                        .append(Words.wrap(flag.help(), WIDTH - margin, "").replace("\n", "\n" + " ".repeat(margin)))
                        .append('\n');
            }
        }
        return help.toString();
    }

    private static String usage(Flag<?> flag) {
        String indent = flag.names().size() > 1 ? "  " : "      ";
        return indent + String.join(", ", flag.names()) + (flag.isSwitch() ? "" : " " + flag.label());
    }
}
