package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;

/**
 * Details of samples, from a file of their own.
 *
 * @param columns the names of its columns, but for that of the samples
 * @param values for each option whose column it has, the value by the name of the sample
 */
public record Metadata(List<String> columns, Map<ReadOption, Map<String, String>> values) implements Contents {
    /** The details of one of the samples, all of which must have some. */
    public Map<ReadOption, String> of(String sample, List<String> all) {
        Map<ReadOption, String> details = new EnumMap<>(ReadOption.class);
        values.forEach((option, bySample) -> {
            if (bySample.getOrDefault(sample, "").isEmpty()) {
                List<String> lacking = new ArrayList<>(all);
                lacking.removeIf(name -> !bySample.getOrDefault(name, "").isEmpty());
                throw new Refusal("the metadata have no row, or no value for " + option + ", for "
                        + Wording.count(lacking.size(), "sample") + ": " + Wording.list(lacking)
                        + ". Add what is missing" + unmatched(bySample, all) + ".");
            }
            details.put(option, bySample.get(sample));
        });
        return details;
    }

    /** Names that differ in form, as X001 and 001 do, are a likelier cause than rows that are missing. */
    private static String unmatched(Map<String, String> bySample, List<String> all) {
        Set<String> unused = new TreeSet<>(bySample.keySet());
        all.forEach(unused::remove);
        unused.removeIf(name -> name.isEmpty() || name.startsWith("#"));
        return unused.isEmpty() ? "" : ", or make the names agree: the metadata also have " + Wording.list(unused);
    }
}
