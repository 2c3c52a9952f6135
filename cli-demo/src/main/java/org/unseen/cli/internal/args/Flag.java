package org.unseen.cli.internal.args;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Failure;
import org.unseen.report.internal.text.Words;

/**
 * An option of the command line.
 *
 * @param label what stands for the value in the help; empty for a switch
 * @param isList whether it takes several values, separated by commas or given by repeating it
 * @param parser gives an empty result for text that is not valid
 * @param expected what valid text is, for the error message
 */
public record Flag<T>(
        List<String> names,
        String label,
        boolean isList,
        String help,
        Function<String, Optional<T>> parser,
        String expected) {
    static Flag<String> text(String name, String label, String help) {
        return of(name, label, help, text -> Optional.of(text).filter(value -> !value.isEmpty()), "a value");
    }

    static Flag<String> toggle(String name, String help) {
        return text(name, "", help);
    }

    static Flag<Path> path(String name, String label, String help) {
        return of(name, label, help, Flag::parsePath, "a path");
    }

    static Flag<Long> whole(String name, String label, long min, long max, String help) {
        return of(
                name,
                label,
                help,
                text -> parseWhole(text).filter(value -> value >= min && value <= max),
                "a whole number from " + min + " to " + max);
    }

    static Flag<Double> number(String name, String label, DoublePredicate isValid, String expected, String help) {
        return of(name, label, help, text -> parseNumber(text).filter(isValid::test), expected);
    }

    static <E extends Enum<E>> Flag<E> choice(String name, String label, E[] choices, String help) {
        List<String> words = Stream.of(choices).map(Fields::word).toList();
        return of(
                name,
                label,
                help,
                text -> Optional.of(words.indexOf(text.toLowerCase(Locale.ROOT)))
                        .filter(index -> index >= 0)
                        .map(index -> choices[index]),
                Words.list(words, "or"));
    }

    static <T> Flag<T> of(
            String name, String label, String help, Function<String, Optional<T>> parser, String expected) {
        return new Flag<>(List.of(name), label, false, help, parser, expected);
    }

    Flag<T> orShort(String shortName) {
        return new Flag<>(List.of(shortName, name()), label, isList, help, parser, expected);
    }

    Flag<T> asList() {
        return new Flag<>(names, label + ",...", true, help, parser, expected);
    }

    public String name() {
        return names.get(names.size() - 1);
    }

    /** A flag is a constant. Linking the equals that a record gets would also add a tenth to the start-up. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    boolean isSwitch() {
        return label.isEmpty();
    }

    T parse(String text) {
        return parser.apply(text)
                .orElseThrow(() -> Failure.usage("Option " + name() + " needs " + expected + ", not '" + text + "'."));
    }

    /** Also in scientific notation, as in 1e6. */
    static Optional<Long> parseWhole(String text) {
        try {
            BigDecimal number = new BigDecimal(text);
            return Math.abs(number.scale()) > 30 ? Optional.empty() : Optional.of(number.longValueExact());
        } catch (NumberFormatException | ArithmeticException notWhole) {
            return Optional.empty();
        }
    }

    private static Optional<Double> parseNumber(String text) {
        try {
            return Optional.of(
                    text.equalsIgnoreCase("inf") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue());
        } catch (NumberFormatException notNumber) {
            return Optional.empty();
        }
    }

    static Optional<Path> parsePath(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }
}
