package org.unseen.common.internal.curve;

/** J, the number that a species keeps of its {@code count} when {@code drawn} of {@code size} items are drawn. */
record Hypergeometric(long size, long count, long drawn) {
    private static final double NEGLIGIBLE = 1e-18;

    double mean() {
        return drawn * ((double) count / size);
    }

    /**
     * E[(J − mean)^k] for each k up to an order, which must not pass the size. With Y = J − mean, the ratio of
     * neighbouring chances gives E[A(Y) (Y − 1)^k] = E[(A(Y) − size Y) Y^k] for a quadratic A, and so each moment from
     * those before it.
     */
    double[] centralMoments(int order) {
        double constant = mean() * (size - count) * (size - drawn) / size;
        double linear = size - count - drawn + 2 * mean();
        double[] moments = new double[order + 1];
        moments[0] = 1;
        for (int k = 1; k < order; k++) {
            double sum = 0;
            double coefficient = k % 2 == 0 ? 1 : -1;
            for (int i = 0; i < k; i++) {
                // The moment that is sought is still 0 here; its share is the k of the divisor.
                sum += coefficient * (constant * moments[i] + linear * moments[i + 1] + moments[i + 2]);
                coefficient *= (i - k) / (i + 1.0);
            }
            moments[k + 1] = sum / (k - size);
        }
        return moments;
    }

    /**
     * The mean of a rising function of J, summed outward from the mode until the terms no longer count.
     *
     * @param values the function at 0, 1, and so on, as far as its terms count
     */
    double meanOf(double[] values) {
        double spare = size - count - drawn;
        int lowest = (int) Math.max(0, -spare);
        int highest = (int) Math.min(values.length - 1, Math.min(count, drawn));
        int mode = Math.max(lowest, Math.min(highest, (int) ((count + 1.0) * (drawn + 1.0) / (size + 2.0))));
        double total = 1;
        double sum = values[mode];
        double chance = 1;
        for (int j = mode + 1; j <= highest && (chance > NEGLIGIBLE || chance * values[j] > NEGLIGIBLE * sum); j++) {
            chance *= (count - j + 1.0) * (drawn - j + 1.0) / (j * (spare + j));
            total += chance;
            sum += chance * values[j];
        }
        chance = 1;
        for (int j = mode; j > lowest && chance > NEGLIGIBLE; j--) {
            chance *= j * (spare + j) / ((count - j + 1.0) * (drawn - j + 1.0));
            total += chance;
            sum += chance * values[j - 1];
        }
        return sum / total;
    }
}
