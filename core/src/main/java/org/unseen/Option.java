package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A setting that an estimator declares, and that users give after its name, as in {@code ace:cutoff=12}.
 *
 * <pre>{@code
 * static final Option<Integer> CUTOFF = Option.integer("cutoff", 10, 1, 1000, "the largest count of a rare species");
 * int cutoff = options.get(CUTOFF);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String name;
    private final String defaultValue;
    private final String accepted;
    private final String description;
    private final Function<String, Optional<T>> parser;

    private Option(
            String name,
            String defaultValue,
            String accepted,
            String description,
            Function<String, Optional<T>> parser) {
        this.name = Names.check(name, "an option's name");
        this.defaultValue = defaultValue;
        this.accepted = accepted;
        this.description = description;
        this.parser = parser;
        parse(defaultValue);
    }

    /** An option that is {@code true} or {@code false}. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(
                name,
                Boolean.toString(defaultValue),
                "true or false",
                description,
                text -> Optional.ofNullable(Map.of("true", true, "false", false).get(text.toLowerCase(Locale.ROOT))));
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Option<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return new Option<>(
                name,
                Integer.toString(defaultValue),
                range(min, max),
                description,
                text -> parseInteger(text, min, max));
    }

    /** A whole number from {@code min} to {@code max} or, by default, {@code auto}, which is read as empty. */
    public static Option<OptionalInt> integerOrAuto(String name, int min, int max, String description) {
        return new Option<>(
                name,
                "auto",
                "auto or " + range(min, max),
                description,
                text -> text.equals("auto")
                        ? Optional.of(OptionalInt.empty())
                        : parseInteger(text, min, max).map(OptionalInt::of));
    }

    /** A number from {@code min} to {@code max}. */
    public static Option<Double> number(String name, double defaultValue, double min, double max, String description) {
        return new Option<>(
                name,
                Double.toString(defaultValue),
                "a number from " + min + " to " + max,
                description,
                text -> Optional.ofNullable(Doubles.tryParse(text)).filter(value -> value >= min && value <= max));
    }

    /** A number above {@code floor} and at most {@code max} or, by default, {@code auto}, which is read as empty. */
    public static Option<OptionalDouble> numberOrAuto(String name, double floor, double max, String description) {
        return new Option<>(
                name,
                "auto",
                "auto or a number above " + floor + " and at most " + max,
                description,
                text -> text.equals("auto")
                        ? Optional.of(OptionalDouble.empty())
                        : Optional.ofNullable(Doubles.tryParse(text))
                                .filter(value -> value > floor && value <= max)
                                .map(OptionalDouble::of));
    }

    /** One of some words, the first of which is the default. */
    public static Option<String> choice(String name, List<String> choices, String description) {
        List<String> words = List.copyOf(choices);
        checkArgument(!words.isEmpty(), "option '%s' needs at least one choice", name);
        return new Option<>(
                name,
                words.get(0),
                String.join(" or ", words),
                description,
                text -> Optional.of(text).filter(words::contains));
    }

    private static String range(int min, int max) {
        return "a whole number from " + min + " to " + max;
    }

    private static Optional<Integer> parseInteger(String text, int min, int max) {
        return Optional.ofNullable(Ints.tryParse(text)).filter(value -> value >= min && value <= max);
    }

    /** What users type before the equals sign. */
    public String name() {
        return name;
    }

    /** The default, as a user would type it. */
    public String defaultValue() {
        return defaultValue;
    }

    /** The values that it takes, in words. */
    public String accepted() {
        return accepted;
    }

    /** What it does, in a phrase. */
    public String description() {
        return description;
    }

    @CanIgnoreReturnValue
    T parse(String text) {
        Optional<T> value = parser.apply(text);
        checkArgument(value.isPresent(), "Option '%s' must be %s, not '%s'.", name, accepted, text);
        return value.get();
    }

    @Override
    public String toString() {
        return name + "=" + defaultValue;
    }
}
