package org.unseen.cli.internal.args;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.internal.Spelling;
import org.unseen.report.internal.Failure;

/**
 * Reads {@code --flag value}, {@code --flag=value}, {@code -fvalue}, and {@code --} before operands that start with a
 * hyphen. It is our own because loading picocli made a small job take two fifths longer.
 */
final class ArgumentParser {
    private static final String END_OF_FLAGS = "--";

    private final Syntax syntax;
    private final Deque<String> words;
    private final Map<String, Flag<?>> flagsByName = new HashMap<>();
    private final Map<String, List<String>> valuesByName = new LinkedHashMap<>();
    private final List<String> operands = new ArrayList<>();

    /** A flag in one word, with its value if that is attached. */
    private record Mention(Flag<?> flag, @Nullable String attached) {}

    ArgumentParser(Syntax syntax, List<String> words) {
        this.syntax = syntax;
        this.words = new ArrayDeque<>(words);
        for (Flag<?> flag : syntax.flags()) {
            flag.names().forEach(name -> flagsByName.put(name, flag));
        }
    }

    Arguments parse() {
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals(END_OF_FLAGS)) {
                operands.addAll(words);
                words.clear();
            } else if (word.startsWith("-") && word.length() > 1) {
                take(mentionIn(word).orElseThrow(() -> unknown(word)));
            } else {
                operands.add(word);
            }
        }
        if (operands.size() > 1 && !syntax.takesSeveralOperands()) {
            throw mistake("Command '" + syntax.command() + "' takes one " + syntax.operand() + ", so '"
                    + operands.get(1) + "' is one too many; lists are joined by commas.");
        }
        Arguments arguments = new Arguments(operands);
        for (Flag<?> flag : syntax.flags()) {
            Optional.ofNullable(valuesByName.get(flag.name())).ifPresent(values -> arguments.put(flag, values));
        }
        return arguments;
    }

    private Optional<Mention> mentionIn(String word) {
        int nameEnd = word.startsWith("--") ? (word + "=").indexOf('=') : Math.min(2, word.length());
        String rest = word.substring(nameEnd);
        return Optional.ofNullable(flagsByName.get(word.substring(0, nameEnd)))
                .map(flag -> new Mention(flag, rest.isEmpty() ? null : rest.substring(rest.startsWith("=") ? 1 : 0)));
    }

    private void take(Mention mention) {
        Flag<?> flag = mention.flag;
        List<String> values = valuesByName.computeIfAbsent(flag.name(), unused -> new ArrayList<>());
        if (flag.isSwitch()) {
            if (mention.attached != null) {
                throw mistake("Option " + flag.name() + " takes no value, but was given '" + mention.attached + "'.");
            }
        } else {
            values.add(mention.attached == null ? nextValue(flag) : mention.attached);
        }
    }

    /** A value may start with a hyphen, as a negative seed does, unless it is a flag. */
    private String nextValue(Flag<?> flag) {
        String next = words.poll();
        if (next == null || next.equals(END_OF_FLAGS) || mentionIn(next).isPresent()) {
            throw mistake("Option " + flag.name() + " needs " + flag.expected() + " after it.");
        }
        return next;
    }

    private Failure unknown(String word) {
        String name = word.substring(0, (word + "=").indexOf('='));
        List<String> near =
                Spelling.near(name, syntax.flags().stream().map(Flag::name).toList());
        return mistake("Command '" + syntax.command() + "' has no option " + name
                + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?"));
    }

    private Failure mistake(String sentence) {
        return Failure.usage(sentence + " See 'unseen " + syntax.command() + " --help'.");
    }
}
