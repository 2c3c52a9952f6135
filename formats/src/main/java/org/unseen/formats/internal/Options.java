package org.unseen.formats.internal;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;

/** The options that were set, with their values. Immutable. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<Option, Object> values = new EnumMap<>(Option.class);

    private Options(Map<Option, Object> values) {
        this.values.putAll(values);
    }

    public Options with(Option option, Object value) {
        Options changed = new Options(values);
        changed.values.put(option, requireNonNull(value));
        return changed;
    }

    public Options without(Option option) {
        Options changed = new Options(values);
        changed.values.remove(option);
        return changed;
    }

    public boolean has(Option option) {
        return values.containsKey(option);
    }

    public @Nullable Layout layout() {
        return (Layout) values.get(Option.LAYOUT);
    }

    public @Nullable Rows rows() {
        return (Rows) values.get(Option.ROWS);
    }

    /** The totals of sampling units; empty if none were given. */
    public long[] units() {
        return ((long[]) values.getOrDefault(Option.UNITS, new long[0])).clone();
    }

    /** The value of an option that takes one name. */
    public @Nullable String name(Option option) {
        return (String) values.get(option);
    }

    /** The value of an option that takes a list of names; empty if it was not given. */
    @SuppressWarnings("unchecked") // SampleReader stores nothing else under these options.
    public List<String> names(Option option) {
        return (List<String>) values.getOrDefault(option, List.of());
    }
}
