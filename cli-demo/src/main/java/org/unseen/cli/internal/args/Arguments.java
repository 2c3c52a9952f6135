package org.unseen.cli.internal.args;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unseen.report.internal.Failure;

/** A command's options and operand, all of them already checked. */
public final class Arguments {
    private final IdentityHashMap<Flag<?>, List<String>> given = new IdentityHashMap<>();
    private final List<String> operands;

    Arguments(List<String> operands) {
        this.operands = List.copyOf(operands);
    }

    void put(Flag<?> flag, List<String> values) {
        if (!flag.isList() && values.size() > 1) {
            throw Failure.usage("Option " + flag.name() + " is given more than once.");
        }
        List<String> items = flag.isList()
                ? values.stream().flatMap(value -> split(value).stream()).toList()
                : values;
        items.forEach(flag::parse);
        given.put(flag, items);
    }

    /** Splits at commas; a name that holds one has it as {@code \,}. */
    private static List<String> split(String text) {
        return Splitter.on(',')
                .trimResults()
                .splitToStream(text.replace("\\,", "\0"))
                .map(item -> item.replace('\0', ','))
                .toList();
    }

    public boolean has(Flag<?> flag) {
        return given.containsKey(flag);
    }

    public <T> Optional<T> get(Flag<T> flag) {
        return has(flag) ? Optional.of(all(flag).get(0)) : Optional.empty();
    }

    public <T> List<T> all(Flag<T> flag) {
        return given.getOrDefault(flag, List.of()).stream().map(flag::parse).toList();
    }

    /** A flag that was given, with all its values, as one word that parses to the same. */
    public String word(Flag<?> flag) {
        String values = given.getOrDefault(flag, List.of()).stream()
                .map(value -> flag.isList() ? value.replace(",", "\\,") : value)
                .collect(Collectors.joining(","));
        return flag.isSwitch() ? flag.name() : flag.name() + "=" + values;
    }

    public List<String> operands() {
        return operands;
    }

    public Optional<String> operand() {
        return operands.stream().findFirst();
    }

    /** The operands as files; none for standard input. */
    public List<Path> files() {
        if (operands.isEmpty()) {
            throw Failure.usage("Name a FILE to read, or - for standard input.");
        }
        if (operands.size() > 1 && operands.contains("-")) {
            throw Failure.usage("Standard input cannot be read together with other files.");
        }
        return operands.stream()
                .filter(name -> !name.equals("-"))
                .map(name -> Flag.parsePath(name)
                        .orElseThrow(() ->
                                Failure.input("'" + name + "' is not a file name that Java can open in this locale.")))
                .toList();
    }
}
