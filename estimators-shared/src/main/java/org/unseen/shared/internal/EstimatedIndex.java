package org.unseen.shared.internal;

import java.util.List;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.PairedSample;
import org.unseen.common.internal.curve.Concentration;
import org.unseen.internal.Citations;
import org.unseen.internal.Coverage;
import org.unseen.internal.Notes;
import org.unseen.internal.Numerics;

/** The indices of the communities, which allow for what the samples missed. */
public abstract class EstimatedIndex extends SimilarityIndex {
    private static final Note RAISED_TO_SHARED = Note.of(
            "raised-to-shared",
            "More species were estimated to be shared than to live in one of the communities, so its richness was raised"
                    + " to that number.");
    private static final Note NO_REPEATS = Note.of(
            "too-few-repeats", "Neither sample has a species that was seen twice, so the formula divides by 0.");

    EstimatedIndex(String name, String description, String citation) {
        super(name, description, citation, 2);
    }

    /** {@link #jaccard} or {@link #sorensen}. */
    private interface Form {
        double of(double shared, double first, double second);
    }

    /** From Pan's bound to the shared species, and Chao's to each community's. */
    private static Estimate ofRichness(PairedSample pair, Form form) {
        double shared = PanBound.of(pair, true).classic().value();
        double first = pair.first().observed() + Coverage.missedSpecies(pair.first());
        double second = pair.second().observed() + Coverage.missedSpecies(pair.second());
        Estimate index = index(pair, form.of(shared, Math.max(first, shared), Math.max(second, shared)));
        return Numerics.isAboveOne(shared / Math.min(first, second)) ? index.withNote(RAISED_TO_SHARED) : index;
    }

    /** From U and V, with UV as the shared part. */
    private static Estimate ofShares(PairedSample pair, Form form) {
        List<Overlap.Share> shares = Overlap.shares(pair);
        double first = shares.get(0).estimated();
        double second = shares.get(1).estimated();
        double u = Math.min(1, first);
        double v = Math.min(1, second);
        return noteIfCut(index(pair, form.of(u * v, u, v)), Math.max(first, second));
    }

    private static Estimate noteIfCut(Estimate index, double uncut) {
        return Numerics.isAboveOne(uncut) ? index.withNote(Notes.CUT_AT_LIMIT) : index;
    }

    /** S12 / (S1 + S2 − S12). */
    public static final class EstimatedJaccard extends EstimatedIndex {
        public EstimatedJaccard() {
            super(
                    "estimated-jaccard",
                    "Jaccard's index from estimated numbers of species; noisy",
                    Citations.PAN_CHAO_FOISSNER);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return ofRichness(pair, SimilarityIndex::jaccard);
        }
    }

    /** 2 S12 / (S1 + S2). */
    public static final class EstimatedSorensen extends EstimatedIndex {
        public EstimatedSorensen() {
            super(
                    "estimated-sorensen",
                    "Sorensen's index from estimated numbers of species; noisy",
                    Citations.PAN_CHAO_FOISSNER);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return ofRichness(pair, SimilarityIndex::sorensen);
        }
    }

    /** UV / (U + V − UV). */
    public static final class ChaoJaccard extends EstimatedIndex {
        public ChaoJaccard() {
            super(
                    "chao-jaccard",
                    "Abundance that belongs to shared species, unseen ones too, in Jaccard's form",
                    Citations.CHAO_CHAZDON);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return ofShares(pair, SimilarityIndex::jaccard);
        }
    }

    /** 2UV / (U + V). */
    public static final class ChaoSorensen extends EstimatedIndex {
        public ChaoSorensen() {
            super(
                    "chao-sorensen",
                    "Abundance that belongs to shared species, unseen ones too, in Sorensen's form",
                    Citations.CHAO_CHAZDON);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            return ofShares(pair, SimilarityIndex::sorensen);
        }
    }

    /** The observed index + (min(u, 1 − U0) + min(v, 1 − V0)) / 2. */
    public static final class Horn extends EstimatedIndex {
        public Horn() {
            super("horn", "Overlap of the communities' shares, weighing species by abundance", Citations.HORN);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            double unseen = 0;
            double largestUncut = 0;
            for (Overlap.Share share : Overlap.shares(pair)) {
                unseen += Math.min(share.unseen(), 1 - share.seen());
                largestUncut = Math.max(largestUncut, share.seen() + share.unseen());
            }
            return noteIfCut(index(pair, Overlap.observedHorn(pair) + unseen / 2), largestUncut);
        }
    }

    /** min(1, 2 Σ pr / (λ1 + λ2)). */
    public static final class MorisitaHorn extends EstimatedIndex {
        public MorisitaHorn() {
            super(
                    "morisita-horn",
                    "Overlap of the communities' dominant species; little affected by effort",
                    Citations.MORISITA);
        }

        @Override
        Estimate ofOverlapping(PairedSample pair) {
            double first = Concentration.of(pair.first());
            double second = Concentration.of(pair.second());
            if (first + second == 0) {
                return Estimate.notEstimable(pair, NO_REPEATS);
            }
            double uncut = sorensen(Overlap.sumOverShares(pair, (p, r) -> p * r), first, second);
            return noteIfCut(index(pair, Math.min(1, uncut)), uncut);
        }
    }
}
