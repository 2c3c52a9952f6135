package org.unseen.formats.internal.counts;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/**
 * The name of a species or sample.
 *
 * @param line the line on which it first stands, or 0 in a format without lines
 */
public record Label(String name, long line) {
    public static List<String> names(List<Label> labels) {
        List<String> names = new ArrayList<>(labels.size());
        for (Label label : labels) {
            names.add(label.name());
        }
        return names;
    }

    public String place() {
        return line == 0 ? "" : "line " + line;
    }

    /** Labels for species without names. They are made on demand, since millions would outweigh their counts. */
    public static List<Label> numbered(int species) {
        return new AbstractList<>() {
            @Override
            public Label get(int index) {
                return new Label("species " + (index + 1), 0);
            }

            @Override
            public int size() {
                return species;
            }
        };
    }
}
