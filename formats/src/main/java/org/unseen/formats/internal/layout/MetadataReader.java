package org.unseen.formats.internal.layout;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Metadata;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;

/** Reads the details of samples: a row for each, named by its first column. Every cell is text. */
public final class MetadataReader {
    private MetadataReader() {}

    /** Reads the columns that {@link ReadOption#DETAILS} name, as far as the grid has them. */
    public static Metadata read(Grid grid, ReadContext context) throws IOException {
        List<Row> head = grid.head();
        int top = headerOf(head, context.options());
        List<String> names = head.get(top).texts();
        int first = 0;
        while (first < names.size()
                && head.get(top).isBlank(first)
                && head.get(head.size() - 1).isBlank(first)) {
            first++;
        }
        // R's write.table puts no cell above the row names.
        int shift = !grid.isWorksheet() && lacksCorner(head.get(top), head.subList(top + 1, head.size())) ? 1 : 0;
        Map<ReadOption, Integer> cells = new EnumMap<>(ReadOption.class);
        Map<ReadOption, Map<String, String>> values = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.DETAILS) {
            int cell = indexOf(context.options().name(option), names);
            if (cell >= 0) {
                cells.put(option, cell + shift);
                values.put(option, new HashMap<>());
            }
        }
        grid.skip(top + 1);
        for (Row row = grid.next(); row != null; row = grid.next()) {
            String sample = row.text(first);
            for (Map.Entry<ReadOption, Integer> column : cells.entrySet()) {
                String value = row.text(column.getValue());
                String earlier = requireNonNull(values.get(column.getKey())).put(sample, value);
                if (earlier != null && !earlier.equals(value) && !sample.isEmpty() && !row.startsWith('#')) {
                    throw new Refusal(
                            row.place(),
                            "sample " + Wording.quote(sample) + " is listed twice, with " + Wording.quote(earlier)
                                    + " and " + Wording.quote(value) + ". Delete one of the rows.");
                }
            }
        }
        return new Metadata(names.subList(Math.min(first + 1 - shift, names.size()), names.size()), values);
    }

    /** The first row with a name that is sought or, failing that, with more than a title. */
    private static int headerOf(List<Row> head, ReadOptions options) {
        int firstWide = -1;
        for (int at = 0; at < head.size(); at++) {
            List<String> cells = head.get(at).texts();
            for (ReadOption option : cells.size() > 1 || at == 0 ? ReadOption.DETAILS : List.<ReadOption>of()) {
                if (indexOf(options.name(option), cells) >= 0) {
                    return at;
                }
            }
            firstWide = firstWide < 0 && cells.size() > 1 ? at : firstWide;
        }
        if (firstWide < 0) {
            throw new Refusal("metadata need a column of samples and one of their details. Check the file.");
        }
        return firstWide;
    }

    private static boolean lacksCorner(Row header, List<Row> below) {
        return below.stream().allMatch(row -> row.size() == header.size() + 1)
                && below.stream().anyMatch(row -> row.extent() > header.size());
    }

    private static int indexOf(@Nullable String name, List<String> names) {
        int exact = name == null ? -1 : names.indexOf(name);
        return exact >= 0 || name == null ? exact : Iterables.indexOf(names, name.strip()::equalsIgnoreCase);
    }
}
