package org.unseen.formats;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.assembly.Outcome;
import org.unseen.formats.internal.counts.Matrix;

/**
 * Known communities to draw samples from: a non-negative weight, which may be a fraction, for each species in each.
 *
 * <pre>{@code
 * Weights communities = SampleReader.create().readWeights(Path.of("community.csv"));
 * double[] first = communities.weights(communities.names().get(0));
 * }</pre>
 *
 * <p>Weights are immutable, and as the file gives them: they need not add up to 1.
 */
public final class Weights {
    private final Matrix matrix;
    private final List<String> names;
    private final String description;
    private final List<String> warnings;

    Weights(Matrix matrix, ReadContext context) {
        this.matrix = matrix;
        this.names = matrix.names();
        this.description = context.description();
        this.warnings = context.warnings();
    }

    Outcome outcome() {
        return Outcome.ofWeights(matrix);
    }

    /** The communities' distinct names, in the order of the file or of {@link SampleReader#samples}. Never empty. */
    public List<String> names() {
        return names;
    }

    /**
     * One community's weights, zeros included. An index means the same species in every community.
     *
     * @throws IllegalArgumentException if the name is not among {@link #names()}
     */
    public double[] weights(String name) {
        int index = names.indexOf(name);
        checkArgument(index >= 0, "no community is named %s", name);
        return matrix.columns().get(index).counts().toArray(matrix.species().size());
    }

    /** The name of the species at an index of {@link #weights}. */
    public String speciesName(int index) {
        return matrix.species().get(index).name();
    }

    /** One line that says how the file was read, without the file's name. */
    public String description() {
        return description;
    }

    /** A sentence for all that was skipped, summed, dropped or guessed. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return description;
    }
}
