package org.unseen.abundance.internal;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Statistic;
import org.unseen.internal.Numerics;

/**
 * The zero-truncated negative binomial of shape k and scale b. With G(b) = (1 − (1 + b)^−k)/k, count i has the chance
 *
 * <p>Γ(i + k)/(Γ(1 + k) i!) · (b/(1 + b))^i (1 + b)^−k / G(b).
 *
 * <p>This is a distribution for every k above −1 (Engen 1974); k = 0 is the log series. The best b for a given k solves
 * b/G(b) = W/D. As k nears −1 that b overflows, so it is held as ln(1 + b).
 */
final class NegativeBinomialFit {
    /** If the likelihood still rises at this shape, the fit is the Poisson. */
    private static final double MAX_SHAPE = 1e6;

    /** A shape that no double can tell from the Poisson's infinite one. */
    private static final double POISSON_SHAPE = 1e18;

    /** Values of 1 + k. */
    private static final double[] GRID = Numerics.geometricGrid(1e-9, 1 + MAX_SHAPE, 36);

    private static final int MAX_SUMMED_COUNT = 50;

    private final Abundance sample;
    private final double shape;
    private final double logOfOnePlusScale;
    private final Supplier<Double> logLikelihood = Suppliers.memoize(this::sumLogChances);

    private NegativeBinomialFit(Abundance sample, double shape) {
        this.sample = sample;
        this.shape = shape;
        double logMean = Math.log1p((double) (sample.total() - sample.observed()) / sample.observed());
        this.logOfOnePlusScale = Math.exp(
                Numerics.root(x -> logGrowth(Math.exp(x)) - logGrowth(-shape * Math.exp(x)) - logMean, -100, 32));
    }

    /** The maximum-likelihood fit, for a sample that has more than singletons. */
    static NegativeBinomialFit of(Abundance sample) {
        double best = Numerics.argMax(
                x -> new NegativeBinomialFit(sample, x - 1).logLikelihood(),
                x -> new NegativeBinomialFit(sample, x - 1).slope(),
                GRID);
        return best == GRID[GRID.length - 1] ? poisson(sample) : new NegativeBinomialFit(sample, best - 1);
    }

    /** The fit in which all species have one rate. */
    static NegativeBinomialFit poisson(Abundance sample) {
        return new NegativeBinomialFit(sample, POISSON_SHAPE);
    }

    /** D G(bt)/G(b): the species at t times the sample's effort. For an infinite t and k ≤ 0 they are unbounded. */
    double richness(double multiple) {
        if (Double.isInfinite(multiple)) {
            return shape > 0 ? sample.observed() / -Math.expm1(-shape * logOfOnePlusScale) : Double.POSITIVE_INFINITY;
        }
        double further = logOfOnePlusScale + Math.log1p((multiple - 1) * -Math.expm1(-logOfOnePlusScale));
        return sample.observed() * Math.exp(Math.max(0, logG(further) - logG(logOfOnePlusScale)));
    }

    double logLikelihood() {
        return logLikelihood.get();
    }

    private double sumLogChances() {
        double logRatio = logOfOnePlusScale < 1
                ? Math.log(-Math.expm1(-logOfOnePlusScale))
                : Math.log1p(-Math.exp(-logOfOnePlusScale));
        double counts = Statistic.sumOverCounts(
                        sample, i -> i * logRatio - LogBeta.value(i, 1 + shape) - Math.log((i + shape) * i))
                .value();
        return counts - sample.observed() * (shape * logOfOnePlusScale + logG(logOfOnePlusScale));
    }

    /** Adds the parameters and the likelihood to an estimate that was made from them. */
    Estimate describe(Estimate estimate) {
        boolean poisson = shape == POISSON_SHAPE;
        return estimate.withDetail("log-likelihood", logLikelihood())
                .withDetail("shape", poisson ? Double.POSITIVE_INFINITY : shape)
                .withDetail("scale", poisson ? 0 : Math.expm1(logOfOnePlusScale));
    }

    /** The log-likelihood's derivative in k. */
    private double slope() {
        return Statistic.sumOverCounts(sample, this::harmonicSum).value()
                - sample.observed() * logOfOnePlusScale * logGrowthSlope(shape * logOfOnePlusScale);
    }

    /** ψ(i + k) − ψ(1 + k), which would cancel for a small count and a large shape. */
    private double harmonicSum(long count) {
        if (count > MAX_SUMMED_COUNT) {
            return Digamma.value(count + shape) - Digamma.value(1 + shape);
        }
        double sum = 0;
        for (long j = 1; j < count; j++) {
            sum += 1 / (j + shape);
        }
        return sum;
    }

    private double logG(double logOfOnePlusB) {
        return Math.log(logOfOnePlusB) + logGrowth(-shape * logOfOnePlusB);
    }

    /** ln((e^x − 1)/x). */
    private static double logGrowth(double x) {
        if (Math.abs(x) < 1) {
            return x == 0 ? 0 : Math.log1p(Numerics.expRemainder(x) / x);
        }
        return Math.max(0, x) + Math.log(-Math.expm1(-Math.abs(x)) / Math.abs(x));
    }

    private static double logGrowthSlope(double x) {
        if (x < 0) {
            return 1 - logGrowthSlope(-x);
        }
        return x < 1e-100 ? 0.5 : Numerics.expRemainder(-x) / (x * -Math.expm1(-x));
    }
}
