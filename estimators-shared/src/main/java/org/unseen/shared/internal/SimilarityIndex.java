package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Note;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.Quantity;
import org.unseen.internal.Notes;

/** An index of how alike two communities are, from 0 to 1, for abundance and incidence alike. */
abstract class SimilarityIndex implements Estimator<PairedSample> {
    private static final Quantity SIMILARITY = Quantity.of("similarity", 0, 1);

    private static final Note NO_SHARED_SPECIES = Note.of(
            "no-shared-species",
            "No species was seen in both samples, so the index is 0. Samples cannot show that the communities share none.");

    private final Descriptor<PairedSample> descriptor;
    private final long leastEffort;

    SimilarityIndex(String name, String description, String citation, long leastEffort) {
        this.descriptor = Descriptor.pointEstimate(name, PairedSample.class, description, citation)
                .withQuantity(SIMILARITY);
        this.leastEffort = leastEffort;
    }

    @Override
    public final Descriptor<PairedSample> descriptor() {
        return descriptor;
    }

    @Override
    public final Estimate estimate(PairedSample pair, Options options) {
        if (Math.min(pair.first().effort(), pair.second().effort()) < leastEffort) {
            return Estimate.notEstimable(pair, Notes.tooLittleEffort("An allowance for unseen species", leastEffort));
        }
        return pair.observed() == 0 ? index(pair, 0).withNote(NO_SHARED_SPECIES) : ofOverlapping(pair);
    }

    /** For samples that have a species in common. */
    abstract Estimate ofOverlapping(PairedSample pair);

    static Estimate index(PairedSample pair, double value) {
        return Estimate.of(SIMILARITY, pair, value);
    }

    /** The shared part of the union. */
    static double jaccard(double shared, double first, double second) {
        return shared / (first + second - shared);
    }

    /** The shared part of the mean. */
    static double sorensen(double shared, double first, double second) {
        return 2 * shared / (first + second);
    }
}
