package org.unseen.cli.internal.args;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a command accepts.
 *
 * @param operand how the help shows the operand, such as FILE
 * @param sections the flags, under the headings of the help
 */
public record Syntax(String command, String operand, String description, String example, List<Section> sections) {
    public record Section(String heading, List<Flag<?>> flags) {}

    public Arguments parse(List<String> words) {
        return parsePlain(words).orElseGet(() -> new Picocli(this).parse(words));
    }

    public String help() {
        return new Picocli(this).help();
    }

    /**
     * Reads the usual command line, in which each flag and each value is a word of its own, without the cost of loading
     * picocli. Empty for any other, such as {@code --level=0.9} or a mistake.
     */
    Optional<Arguments> parsePlain(List<String> words) {
        Map<String, Flag<?>> flagsByName = new HashMap<>();
        flags().forEach(flag -> flag.names().forEach(name -> flagsByName.put(name, flag)));
        Map<String, List<String>> values = new HashMap<>();
        List<String> operands = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            Flag<?> flag = flagsByName.get(word);
            if (flag == null) {
                operands.add(word);
                continue;
            }
            List<String> value = flag.label().isEmpty() || !rest.hasNext() ? List.of() : List.of(rest.next());
            boolean complete = flag.label().isEmpty() || (!value.isEmpty() && !looksLikeFlag(value.get(0)));
            if (values.put(flag.name(), value) != null || !complete) {
                return Optional.empty();
            }
        }
        if (operands.size() > 1 || operands.stream().anyMatch(Syntax::looksLikeFlag)) {
            return Optional.empty();
        }
        Arguments arguments = new Arguments(operands.stream().findFirst());
        for (Flag<?> flag : flags()) {
            Optional.ofNullable(values.get(flag.name())).ifPresent(value -> arguments.put(flag, value));
        }
        return Optional.of(arguments);
    }

    private static boolean looksLikeFlag(String word) {
        return word.startsWith("-") && !word.equals("-");
    }

    List<Flag<?>> flags() {
        return sections.stream().flatMap(section -> section.flags.stream()).toList();
    }
}
