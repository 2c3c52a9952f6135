package org.unseen.formats.internal.assembly;

import com.google.common.collect.Lists;
import java.util.List;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;

/**
 * What a reading gave, in brief. Two readings with equal outcomes give the same numbers.
 *
 * @param description such as "16 species in 6 samples"
 * @param numbers the samples or weights, without their names
 */
public record Outcome(String description, List<?> numbers) {
    public static Outcome ofWeights(Matrix matrix) {
        return new Outcome(
                Wording.count(matrix.species().size(), "species") + " in "
                        + Wording.count(matrix.columns().size(), "sample"),
                List.copyOf(Lists.transform(matrix.vectors(), SparseVector::total)));
    }
}
