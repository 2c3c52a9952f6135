package org.unseen;

/**
 * The uncertainty of an estimate that equals the observed number: how many species a repeat of the sample would miss, if
 * one seen i times is missed with chance e^−i.
 */
final class NothingUnseen {
    private NothingUnseen() {}

    static Estimate addInterval(Estimate estimate, Tally tally) {
        double missed = 0;
        double independentVariance = 0;
        double missedDetections = 0;
        double detections = 0;
        for (int pattern = 0; pattern < tally.size(); pattern++) {
            double count = tally.count(pattern);
            double species = tally.species(pattern);
            double chance = Math.exp(-count);
            missed += species * chance;
            independentVariance += species * chance * (1 - chance);
            missedDetections += species * chance * count;
            detections += species * count;
        }
        double variance = Math.max(0, independentVariance - missedDetections * missedDetections / detections);
        return estimate.withUncertainty(Math.sqrt(variance), IntervalRule.nothingUnseen(missed / tally.observed()));
    }
}
