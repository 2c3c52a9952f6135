package org.unseen.bootstrap.internal;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.IntervalRule;
import org.unseen.Note;
import org.unseen.Quantity;
import org.unseen.Sample;

/**
 * The mean of some replicates' Hill numbers, with the error that their spread gives.
 *
 * @param size how many of them have a finite value
 */
public record GroupMean(Estimate estimate, int size) {
    /** A mean or a difference comes from no one sample, and has observed nothing. */
    static final Sample NO_SAMPLE = Abundance.ofCounts();

    private static final Quantity MEAN = Quantity.of("mean", 0, Double.POSITIVE_INFINITY);
    private static final Note TOO_FEW = Note.of(
            "too-few-replicates", "A group needs two samples with an estimate to show how its replicates vary.");

    public static GroupMean of(List<Estimate> replicates) {
        List<Estimate> usable = replicates.stream()
                .filter(replicate -> replicate.status() == Estimate.Status.OK)
                .toList();
        int size = usable.size();
        if (size < 2) {
            return new GroupMean(Estimate.notEstimable(NO_SAMPLE, TOO_FEW).withDetail("samples", size), size);
        }
        Values values = new Values(usable.stream().mapToDouble(Estimate::value).toArray());
        double error = values.standardDeviation() / Math.sqrt(size);
        Estimate mean = Estimate.of(MEAN, NO_SAMPLE, values.mean())
                .withUncertainty(error, student("student", values.mean(), error, TDistribution.of(size - 1)))
                .withDetail("samples", size);
        if (size < replicates.size()) {
            mean = mean.withNote(Note.of(
                    "samples-left-out",
                    "Samples with no estimate were left out of their group's mean (" + (replicates.size() - size)
                            + " of " + replicates.size() + ")."));
        }
        return new GroupMean(withNotesOf(usable, mean, "For one or more of a group's samples: "), size);
    }

    static IntervalRule student(String name, double value, double error, TDistribution t) {
        return IntervalRule.of(name, share -> value + error * t.inverseCumulativeProbability(share));
    }

    /** What casts doubt on a part casts doubt on the whole. */
    static Estimate withNotesOf(List<Estimate> parts, Estimate whole, String preface) {
        Estimate noted = whole;
        for (Estimate part : parts) {
            for (Note note : part.notes()) {
                noted = noted.withNote(Note.of(note.code(), preface + note.message()));
            }
        }
        return noted;
    }
}
