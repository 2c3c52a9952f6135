package org.unseen.shared.internal;

import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.internal.Citations;

/** The indices of the samples themselves. In small samples each is lower than that of the communities. */
public abstract class ObservedIndex extends SimilarityIndex {
    ObservedIndex(String name, String description, String citation) {
        super(name, description, citation, 1);
    }

    /** D12 / (D1 + D2 − D12). */
    public static final class Jaccard extends ObservedIndex {
        public Jaccard() {
            super("jaccard", "Species seen in both samples, as a share of those seen in either", Citations.JACCARD);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return index(
                    pair,
                    jaccard(
                            pair.observed(),
                            pair.first().observed(),
                            pair.second().observed()));
        }
    }

    /** 2 D12 / (D1 + D2). */
    public static final class Sorensen extends ObservedIndex {
        public Sorensen() {
            super("sorensen", "Species seen in both samples, as a share of the mean seen in one", Citations.SORENSEN);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return index(
                    pair,
                    sorensen(
                            pair.observed(),
                            pair.first().observed(),
                            pair.second().observed()));
        }
    }

    /** 2 Σ min(x, y) / (W1 + W2). */
    public static final class BrayCurtis extends ObservedIndex {
        private static final Note UNEQUAL_TOTALS = Note.of(
                "unequal-totals",
                "One sample's total is at least twice the other's, which alone keeps bray-curtis at 2/3 or less. If that"
                        + " comes from effort, use horn or morisita-horn.");

        public BrayCurtis() {
            super("bray-curtis", "Overlap of the raw counts, which falls when efforts differ", Citations.BRAY_CURTIS);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            long first = pair.first().total();
            long second = pair.second().total();
            Estimate index = index(pair, sorensen(Overlap.sumOverCounts(pair, Math::min), first, second));
            return Math.max(first, second) >= 2 * Math.min(first, second) ? index.withNote(UNEQUAL_TOTALS) : index;
        }
    }

    /** {@link Overlap#observedHorn}, with equal weights for the samples. */
    public static final class ObservedHorn extends ObservedIndex {
        public ObservedHorn() {
            super("observed-horn", "Overlap of the samples' shares, weighing species by abundance", Citations.HORN);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return index(pair, Overlap.observedHorn(pair));
        }
    }

    /** 2 Σ pr / (Σ p² + Σ r²). */
    public static final class ObservedMorisitaHorn extends ObservedIndex {
        public ObservedMorisitaHorn() {
            super("observed-morisita-horn", "Overlap of the samples' dominant species", Citations.HORN);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            double products = Overlap.sumOverShares(pair, (p, r) -> p * r);
            return index(pair, sorensen(products, squares(pair.first()), squares(pair.second())));
        }

        private static double squares(SingleSample sample) {
            double total = sample.total();
            return Statistic.sumOverCounts(sample, count -> count / total * (count / total))
                    .value();
        }
    }
}
