package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct names in the order they first appear. */
public final class Labels {
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();

    public int indexOf(String name, long line) {
        Integer known = indices.putIfAbsent(name, labels.size());
        if (known != null) {
            return known;
        }
        labels.add(new Label(name, line));
        return labels.size() - 1;
    }

    public Label get(int index) {
        return labels.get(index);
    }

    public int size() {
        return labels.size();
    }

    public List<Label> list() {
        return List.copyOf(labels);
    }
}
