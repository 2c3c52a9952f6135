package org.unseen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Matches the species of several samples by name. */
final class NamedCounts {
    private NamedCounts() {}

    static Tally tally(List<? extends Map<?, Long>> parts) {
        Map<Object, long[]> patterns = new HashMap<>();
        for (int part = 0; part < parts.size(); part++) {
            for (Map.Entry<?, Long> count : parts.get(part).entrySet()) {
                patterns.computeIfAbsent(count.getKey(), unused -> new long[parts.size()])[part] = count.getValue();
            }
        }
        Tally.Builder tally = Tally.builder(parts.size());
        patterns.values().forEach(pattern -> tally.add(pattern, 1));
        return tally.build();
    }
}
