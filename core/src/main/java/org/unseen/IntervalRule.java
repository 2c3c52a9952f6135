package org.unseen;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * How an estimate and its standard error become confidence limits. Below, S is the estimate, D the observed number of
 * species, and z a quantile of the standard normal distribution. Under every rule, a limit for richness is at least D,
 * a limit on a curve at least 0, and a limit for another {@link Quantity} within its range.
 */
public final class IntervalRule {
    /**
     * D + e&middot;exp(z&radic;ln(1 + se&sup2;/e&sup2;)), where e = S &minus; D is the unseen part (Chao 1987). On a
     * curve, 0 stands for D, and for another quantity its floor; without a floor, the limits are normal. Named {@code log}.
     */
    public static final IntervalRule LOG = new IntervalRule("log", IntervalRule::logLimit);

    /** S&middot;exp(z&middot;se/S): Mao 2007, (21). Named {@code log-total}. */
    public static final IntervalRule LOG_TOTAL = new IntervalRule(
            "log-total", (value, floor, se, p) -> value == 0 ? 0 : value * Math.exp(deviate(p, se) / value));

    /** S + z&middot;se. Named {@code normal}. */
    public static final IntervalRule NORMAL =
            new IntervalRule("normal", (value, floor, se, p) -> value + deviate(p, se));

    private final String name;
    private final Limit limit;

    private IntervalRule(String name, Limit limit) {
        this.name = name;
        this.limit = limit;
    }

    /**
     * A rule that has limits of its own, such as the quantiles of bootstrap replicates.
     *
     * @param name lower-case words joined by hyphens
     * @param quantile gives the limit with a given probability below it: at 0.025 and 0.975 for a 95% interval
     */
    public static IntervalRule of(String name, DoubleUnaryOperator quantile) {
        // A limit may take a search, and a table, a sentence and a figure all ask for it.
        Map<Double, Double> found = new ConcurrentHashMap<>();
        return new IntervalRule(
                Names.check(name, "a rule's name"),
                (value, floor, se, p) -> found.computeIfAbsent(p, quantile::applyAsDouble));
    }

    /** For an estimate that equals the observed number, where the other rules would collapse to a point. */
    static IntervalRule nothingUnseen(double missedShare) {
        return new IntervalRule(
                "nothing-unseen",
                (value, floor, se, p) -> p <= 0.5 ? value : (value + deviate(p, se)) / (1 - missedShare));
    }

    /** The name that tables print in their {@code interval} column. */
    public String name() {
        return name;
    }

    double limit(double value, double floor, double standardError, double probability) {
        double result = limit.at(value, floor, standardError, probability);
        if (Double.isNaN(result)) {
            // An infinite estimate or error: the rule excludes nothing.
            return probability <= 0.5 ? floor : Double.POSITIVE_INFINITY;
        }
        return Math.max(floor, result);
    }

    private static double logLimit(double value, double floor, double standardError, double probability) {
        double unseen = value - floor;
        if (unseen == 0 || Double.isInfinite(floor)) {
            return value + deviate(probability, standardError);
        }
        double ratio = standardError / unseen;
        return floor + unseen * Math.exp(deviate(probability, Math.sqrt(Math.log1p(ratio * ratio))));
    }

    private static double deviate(double probability, double standardDeviation) {
        return -Math.sqrt(2) * InverseErfc.value(2 * probability) * standardDeviation;
    }

    @Override
    public String toString() {
        return name;
    }

    private interface Limit {
        double at(double value, double floor, double standardError, double probability);
    }
}
