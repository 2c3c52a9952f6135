package org.unseen.cli.internal.args;

import java.util.List;

/**
 * What a command accepts.
 *
 * @param operand how the help shows the operand, such as FILE; with {@code ...} after it, there may be several
 * @param sections the flags, under the headings of the help
 */
public record Syntax(String command, String operand, String description, String example, List<Section> sections) {
    public record Section(String heading, List<Flag<?>> flags) {}

    public Arguments parse(List<String> words) {
        return new ArgumentParser(this, words).parse();
    }

    public String help() {
        return HelpText.of(this);
    }

    boolean takesSeveralOperands() {
        return operand.endsWith("...");
    }

    List<Flag<?>> flags() {
        return sections.stream().flatMap(section -> section.flags.stream()).toList();
    }
}
