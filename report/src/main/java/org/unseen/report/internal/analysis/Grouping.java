package org.unseen.report.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unseen.formats.Dataset;

/** The groups of which samples are replicates. */
public final class Grouping {
    public static final Grouping NONE = new Grouping("", Map.of());

    private final String column;
    private final Map<String, String> groupsBySample;
    private final List<String> groups;

    /** The map has every sample, and its order gives the groups theirs. */
    public Grouping(String column, Map<String, String> groupsBySample) {
        this.column = column;
        this.groupsBySample = Map.copyOf(groupsBySample);
        this.groups = groupsBySample.values().stream().distinct().toList();
    }

    /** By the detail that the data were read with. */
    public static Grouping of(String column, Dataset data) {
        Map<String, String> groupsBySample = new LinkedHashMap<>();
        data.names()
                .forEach(name -> groupsBySample.put(name, data.detailOf(name).orElseThrow()));
        return new Grouping(column, groupsBySample);
    }

    /** The groups that have one sample only. */
    public List<String> withoutReplicates() {
        return groups.stream()
                .filter(group -> Collections.frequency(groupsBySample.values(), group) < 2)
                .toList();
    }

    /** The column that names the groups. */
    public String column() {
        return column;
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    public List<String> groups() {
        return groups;
    }

    public String of(String sample) {
        return requireNonNull(groupsBySample.get(sample), sample);
    }

    /** The place of a sample's group among the groups; 0 if there are none. */
    public int indexOf(String sample) {
        return isEmpty() ? 0 : groups.indexOf(of(sample));
    }

    /** Brings the members of each group together, and otherwise keeps their order. */
    public <T> List<T> sorted(List<T> items, Function<T, String> sample) {
        return items.stream()
                .sorted(Comparator.comparingInt(item -> indexOf(sample.apply(item))))
                .toList();
    }
}
