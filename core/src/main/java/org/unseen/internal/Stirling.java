package org.unseen.internal;

/** The remainder of Stirling's formula, with which ratios of huge factorials keep their precision. */
public final class Stirling {
    private static final double HALF_LOG_TWO_PI = Math.log(2 * Math.PI) / 2;
    private static final double[] SMALL = tabulate(20);

    private Stirling() {}

    private static double[] tabulate(int size) {
        double[] errors = new double[size];
        double factorial = 1;
        for (int n = 1; n < size; n++) {
            factorial *= n;
            errors[n] = Math.log(factorial * Math.exp(n) / Math.pow(n, n + 0.5)) - HALF_LOG_TWO_PI;
        }
        return errors;
    }

    /** ln n! − ((n + ½) ln n − n + ½ ln 2π), for a whole n from 1 up. */
    public static double error(double n) {
        if (n < SMALL.length) {
            return SMALL[(int) n];
        }
        double x = 1 / (n * n);
        return (1.0 / 12 - x * (1.0 / 360 - x * (1.0 / 1260 - x * (1.0 / 1680 - x / 1188)))) / n;
    }

    /** ln C(n, k), for whole numbers with k from 0 to n. */
    public static double logChoose(double n, double k) {
        double few = Math.min(k, n - k);
        if (few == 0) {
            return 0;
        }
        double main = (few + 0.5) * Math.log(n / few) - (n - few + 0.5) * Math.log1p(-few / n) - Math.log(n) / 2;
        return main - HALF_LOG_TWO_PI + error(n) - error(few) - error(n - few);
    }
}
