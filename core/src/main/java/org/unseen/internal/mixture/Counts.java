package org.unseen.internal.mixture;

import org.unseen.SingleSample;
import org.unseen.Tally;

/** The frequency counts that a kernel covers, laid out for evaluating likelihoods. */
public final class Counts {
    final Kernel kernel;
    final double species;
    final double[] values;
    final double[] shares;
    final double[] logBases;

    public Counts(SingleSample sample, Kernel kernel) {
        Tally tally = sample.tally();
        int size = 0;
        long covered = 0;
        while (size < tally.size() && tally.count(size) <= kernel.maxCount()) {
            covered += tally.species(size++);
        }
        this.kernel = kernel;
        this.species = covered;
        this.values = new double[size];
        this.shares = new double[size];
        this.logBases = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = tally.count(i);
            shares[i] = tally.species(i) / species;
            logBases[i] = kernel.logBase(tally.count(i));
        }
    }

    public int size() {
        return values.length;
    }

    /** The rounding error of a mean log-likelihood, whose terms are as large as the largest count. */
    double noise() {
        return 1e-14 + 2e-15 * values[size() - 1];
    }
}
