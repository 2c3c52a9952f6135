package org.unseen.bootstrap.internal;

import java.util.Arrays;
import org.unseen.Estimate;

/** The values that an estimator gave over many samples, in ascending order. Infinity is a value; NaN marks none. */
public final class Values {
    private final double[] sorted;

    public Values(double[] values) {
        double[] all = values.clone();
        Arrays.sort(all);
        int size = all.length;
        while (size > 0 && Double.isNaN(all[size - 1])) {
            size--;
        }
        this.sorted = size == all.length ? all : Arrays.copyOf(all, size);
    }

    /** An estimate's value as this class takes it. */
    public static double of(Estimate estimate) {
        return estimate.status() == Estimate.Status.NOT_ESTIMABLE ? Double.NaN : estimate.value();
    }

    public int size() {
        return sorted.length;
    }

    /** The least value with at least this share of them at or below it: Mao and Lindsay 2001, §4.5. */
    public double quantile(double share) {
        // (1 − 0.95)/2 × 1000 is a hair above 25 in floating point, and must not count as 26.
        return sorted[Math.max(0, (int) Math.ceil(share * size() - 1e-7) - 1)];
    }

    /** A quantile as a confidence limit. No data show that there are infinitely many species, so a lower one is finite. */
    public double limit(double share, double floor) {
        double quantile = quantile(share);
        return share < 0.5 && Double.isInfinite(quantile)
                ? Arrays.stream(sorted).filter(Double::isFinite).max().orElse(floor)
                : quantile;
    }

    public double median() {
        return (sorted[(size() - 1) / 2] + sorted[size() / 2]) / 2;
    }

    public double mean() {
        double sum = 0;
        for (double value : sorted) {
            sum += value;
        }
        return sum / size();
    }

    public double standardDeviation() {
        if (isUnbounded()) {
            return Double.POSITIVE_INFINITY;
        }
        return isConstant() ? 0 : Math.sqrt(sumOfSquaresAbout(mean()) / (size() - 1));
    }

    public double rootMeanSquareAbout(double centre) {
        return Math.sqrt(sumOfSquaresAbout(centre) / size());
    }

    public boolean isUnbounded() {
        return Double.isInfinite(sorted[size() - 1]);
    }

    public boolean isConstant() {
        return sorted[0] == sorted[size() - 1];
    }

    private double sumOfSquaresAbout(double centre) {
        double sum = 0;
        for (double value : sorted) {
            sum += (value - centre) * (value - centre);
        }
        return sum;
    }
}
