package org.unseen.formats.internal.assembly;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Labels;
import org.unseen.formats.internal.counts.Matrix;

/** Makes one set of samples of several files or sheets, matched by species. */
public final class Merging {
    /** What one file or sheet holds, and what to call its sample if it has only one. */
    private record Part(String name, Contents contents) {
        List<String> samples() {
            return contents instanceof Matrix matrix ? matrix.names() : ((Frequencies) contents).names();
        }

        /** Whether its rows or columns are named after most of the other parts, as those of a summary are. */
        boolean isAbout(Set<String> parts) {
            List<String> labels = new ArrayList<>(samples());
            if (contents instanceof Matrix matrix
                    && matrix.named()
                    && matrix.species().size() <= 2 * parts.size()) {
                labels.addAll(Label.names(matrix.species()));
            }
            long named = labels.stream()
                    .distinct()
                    .filter(label -> !label.equals(name) && parts.contains(label))
                    .count();
            return named > 1 && 2 * named >= parts.size() && !labels.contains(name);
        }
    }

    private final ReadContext whole;
    private final List<Part> parts = new ArrayList<>();

    public Merging(ReadContext whole) {
        this.whole = whole;
    }

    /** Adds what was read in a {@linkplain ReadContext#startPart part}, and ends that. */
    public void add(String name, Contents contents, ReadContext part) {
        Contents tidy =
                contents instanceof Matrix matrix && part.parts().isEmpty() ? Assembly.tidy(matrix, part) : contents;
        if (tidy instanceof Matrix matrix && part.isMatchedByPosition()) {
            tidy = new Matrix(matrix.species(), matrix.columns(), false);
        }
        parts.add(new Part(name, tidy));
        whole.endPart();
    }

    public Contents merged() {
        Set<String> partNames = Set.copyOf(Lists.transform(parts, Part::name));
        for (Part part : List.copyOf(parts)) {
            if (part.isAbout(partNames)) {
                whole.warn("Left out " + Wording.quote(part.name()) + ", which summarises or describes the others.");
                parts.remove(part);
            }
        }
        if (parts.isEmpty()) {
            throw new Refusal("each part is about the others. Name the one that holds the counts.");
        }
        List<String> names = distinctNames();
        boolean named = parts.stream().allMatch(part -> part.contents() instanceof Matrix matrix && matrix.named());
        return named ? bySpecies(names) : byFrequency(names);
    }

    /** Where the parts' samples share names, as plots do from year to year, each takes its part's name too. */
    private List<String> distinctNames() {
        for (boolean prefixed : new boolean[] {false, true}) {
            List<String> names = new ArrayList<>();
            for (Part part : parts) {
                List<String> own = part.samples();
                for (String name : own) {
                    names.add(own.size() == 1 ? part.name() : prefixed ? part.name() + " " + name : name);
                }
            }
            int apart = parts.stream()
                    .mapToInt(part -> new HashSet<>(part.samples()).size())
                    .sum();
            if (new HashSet<>(names).size() == apart) {
                return names;
            }
        }
        throw new Refusal("two of them give their samples one name. Rename one.");
    }

    private Matrix bySpecies(List<String> names) {
        Labels species = new Labels();
        List<Matrix.Column> columns = new ArrayList<>();
        for (Part part : parts) {
            Matrix matrix = (Matrix) part.contents();
            int[] newIndices = matrix.species().stream()
                    .mapToInt(label -> species.indexOf(label.name(), 0))
                    .toArray();
            for (Matrix.Column column : matrix.columns()) {
                Label label = new Label(names.get(columns.size()), 0);
                columns.add(column.withLabel(label).withCounts(column.counts().reindexed(newIndices)));
            }
        }
        refuseMixture(columns.stream().filter(column -> column.units() != null).count(), columns.size());
        return new Matrix(species.list(), columns, true);
    }

    /** If one part does not name its species, no species can be matched. */
    private Frequencies byFrequency(List<String> names) {
        List<Tally> tallies = new ArrayList<>();
        List<Long> units = new ArrayList<>();
        List<long[]> uniques = new ArrayList<>();
        for (Part part : parts) {
            if (part.contents() instanceof Frequencies frequencies) {
                tallies.addAll(frequencies.tallies());
                units.addAll(requireNonNullElse(frequencies.units(), List.of()));
                uniques.addAll(frequencies.uniquesByUnit());
                continue;
            }
            for (Matrix.Column column : ((Matrix) part.contents()).columns()) {
                tallies.add(Assembly.tally(column));
                if (column.units() != null) {
                    units.add(column.units());
                }
            }
        }
        refuseMixture(units.size(), tallies.size());
        return new Frequencies(
                names, tallies, units.isEmpty() ? null : units, uniques.size() == names.size() ? uniques : List.of());
    }

    private static void refuseMixture(long withUnits, int all) {
        if (withUnits > 0 && withUnits < all) {
            throw new Refusal("some samples count sampling units and others individuals. Analyse each kind apart.");
        }
    }
}
