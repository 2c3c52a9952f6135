package org.unseen.formats.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;
import org.unseen.internal.Workers;

/** The options that were set, with their values. Immutable. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    private final Map<ReadOption, Object> values = new EnumMap<>(ReadOption.class);

    private ReadOptions(Map<ReadOption, Object> values) {
        this.values.putAll(values);
    }

    public ReadOptions with(ReadOption option, Object value) {
        ReadOptions changed = new ReadOptions(values);
        changed.values.put(option, requireNonNull(value));
        return changed;
    }

    /** Sets an option that takes no value. */
    public ReadOptions with(ReadOption option) {
        return with(option, true);
    }

    /** These options and more, as on one command line: lists of names add up. */
    public ReadOptions plus(ReadOptions more) {
        ReadOptions sum = new ReadOptions(values);
        more.values.forEach((option, value) -> sum.values.put(
                option,
                value instanceof List<?>
                        ? Stream.concat(names(option).stream(), more.names(option).stream())
                                .distinct()
                                .toList()
                        : value));
        return sum;
    }

    /** The options as the words of a command line. */
    public List<String> arguments() {
        List<String> words = new ArrayList<>();
        values.forEach((option, value) -> {
            Collections.addAll(words, option.toString().split(" ", -1));
            if (value instanceof List<?>) {
                words.add(String.join(",", names(option)));
            } else if (value instanceof long[] numbers) {
                words.add(Longs.join(",", numbers));
            } else if (value instanceof Enum<?> constant) {
                words.add(constant.name().toLowerCase(Locale.ROOT));
            } else if (!(value instanceof Boolean)) {
                words.add(value.toString());
            }
        });
        return words;
    }

    public ReadOptions without(ReadOption option) {
        ReadOptions changed = new ReadOptions(values);
        changed.values.remove(option);
        return changed;
    }

    /** Sets one option, as an answer to a question does. */
    public static ReadOptions of(ReadOption option, Object value) {
        return NONE.with(option, value);
    }

    public boolean has(ReadOption option) {
        return values.containsKey(option);
    }

    public @Nullable Object value(ReadOption option) {
        return values.get(option);
    }

    public @Nullable Layout layout() {
        return (Layout) values.get(ReadOption.LAYOUT);
    }

    public @Nullable Rows rows() {
        return (Rows) values.get(ReadOption.ROWS);
    }

    public int threads() {
        return values.get(ReadOption.THREADS) instanceof Integer given
                ? given
                : Workers.allProcessors().threads();
    }

    /** The totals of sampling units; empty if none were given. */
    public long[] units() {
        return ((long[]) values.getOrDefault(ReadOption.UNITS, new long[0])).clone();
    }

    /** The value of an option that takes one name. */
    public @Nullable String name(ReadOption option) {
        return (String) values.get(option);
    }

    /** The value of an option that takes a list of names; empty if it was not given. */
    @SuppressWarnings("unchecked") // SampleReader stores nothing else under these options.
    public List<String> names(ReadOption option) {
        return (List<String>) values.getOrDefault(option, List.of());
    }

    /** Whether more options would set one of these again, which only an option that lists names allows. */
    public boolean clashesWith(ReadOptions more) {
        return more.values.keySet().stream()
                .anyMatch(option -> has(option) && !(values.get(option) instanceof List<?>));
    }
}
