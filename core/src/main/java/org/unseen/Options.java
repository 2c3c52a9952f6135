package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that a user gave for an estimator's {@link Option}s, already checked. */
public final class Options {
    /** No option given: each has its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<String, String> typed;

    private Options(Map<String, String> typed) {
        this.typed = typed;
    }

    /** Parses {@code option=value} terms against what an estimator declares. */
    static Options parse(Descriptor<?> estimator, List<String> terms) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (String term : terms) {
            int equals = term.indexOf('=');
            Option<?> option = find(
                    estimator, equals < 0 ? term : term.substring(0, equals).strip());
            checkArgument(equals > 0, "Option '%s' needs a value, as in %s:%s.", term, estimator.name(), option);
            String value = term.substring(equals + 1).strip();
            option.parse(value);
            checkArgument(typed.put(option.name(), value) == null, "Option '%s' is given twice.", option.name());
        }
        return new Options(typed);
    }

    private static Option<?> find(Descriptor<?> estimator, String name) {
        for (Option<?> option : estimator.options()) {
            if (option.name().equals(name)) {
                return option;
            }
        }
        String known = estimator.options().stream().map(Option::name).collect(joining(", "));
        throw new IllegalArgumentException("Estimator '" + estimator.name() + "' has no option '" + name
                + "'; it takes " + (known.isEmpty() ? "none" : known) + ".");
    }

    /** The value given for an option, or else its default. */
    public <T> T get(Option<T> option) {
        return option.parse(typed.getOrDefault(option.name(), option.defaultValue()));
    }

    /** These options, and any of the others that these do not set. */
    Options over(Options others) {
        if (typed.isEmpty()) {
            return others;
        }
        Map<String, String> merged = new LinkedHashMap<>(others.typed);
        merged.putAll(typed);
        return new Options(merged);
    }

    @Override
    public String toString() {
        return typed.toString();
    }
}
