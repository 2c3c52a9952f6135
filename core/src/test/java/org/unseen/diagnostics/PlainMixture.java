package org.unseen.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unseen.Incidence;
import org.unseen.SingleSample;

/** The mixture likelihood of Mao, Colwell and Chang 2005, written straight from the paper, to check the engine. */
record PlainMixture(SingleSample sample, int maxCount) {
    static PlainMixture of(SingleSample sample) {
        return new PlainMixture(sample, sample instanceof Incidence ? (int) sample.effort() : 15);
    }

    /** The truncated density at a chance of detection, or a Poisson mean; index 0 is unused. */
    double[] density(double parameter) {
        double rate = sample instanceof Incidence ? parameter / (1 - parameter) : parameter;
        double[] density = new double[maxCount + 1];
        if (rate == 0 || Double.isInfinite(rate)) {
            density[rate == 0 ? 1 : maxCount] = 1;
            return density;
        }
        for (int x = 1; x <= maxCount; x++) {
            density[x] = density[x - 1] + Math.log(rate * (sample instanceof Incidence ? maxCount - x + 1.0 : 1) / x);
        }
        double largest = Arrays.stream(density, 1, maxCount + 1).max().orElseThrow();
        Arrays.setAll(density, x -> x == 0 ? 0 : Math.exp(density[x] - largest));
        double total = Arrays.stream(density).sum();
        return Arrays.stream(density).map(value -> value / total).toArray();
    }

    double[] density(List<Double> support, List<Double> weights) {
        double[] mixed = new double[maxCount + 1];
        for (int j = 0; j < support.size(); j++) {
            double[] component = density(support.get(j));
            double weight = weights.get(j);
            Arrays.setAll(mixed, x -> mixed[x] + weight * component[x]);
        }
        return mixed;
    }

    /** The sum over the fitted species of a function of their count. */
    double sum(IntToDoubleFunction term) {
        return IntStream.rangeClosed(1, maxCount)
                .filter(x -> sample.frequency(x) > 0)
                .mapToDouble(x -> sample.frequency(x) * term.applyAsDouble(x))
                .sum();
    }

    double logLikelihood(List<Double> support, List<Double> weights) {
        double[] mixed = density(support, weights);
        return sum(x -> Math.log(mixed[x]));
    }

    double gradient(double parameter, double[] mixed) {
        double[] component = density(parameter);
        return sum(x -> component[x] / mixed[x]) / sum(x -> 1) - 1;
    }

    double highestGradient(MixtureFit fit) {
        double[] mixed = density(fit.support(), fit.weights());
        return IntStream.rangeClosed(0, 1500)
                .mapToDouble(i -> Math.pow(Math.sin(i * Math.PI / 3000), 2))
                .map(t -> gradient(sample instanceof Incidence ? t : 10 * t / (1 - t), mixed))
                .max()
                .orElseThrow();
    }

    /** The log-likelihood after one step of EM from a fit. At a maximum it does not rise. */
    double afterEmStep(MixtureFit fit) {
        double[] mixed = density(fit.support(), fit.weights());
        List<Double> support = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        for (int j = 0; j < fit.support().size(); j++) {
            double[] component = density(fit.support().get(j));
            double share = sum(x -> component[x] / mixed[x]);
            weights.add(fit.weights().get(j) * share / sum(x -> 1));
            support.add(withMean(sum(x -> x * component[x] / mixed[x]) / share));
        }
        return logLikelihood(support, weights);
    }

    private double withMean(double mean) {
        DoubleUnaryOperator parameter = t -> sample instanceof Incidence ? t : t / (1 - t);
        double low = 0;
        double high = 1;
        for (int i = 0; i < 50; i++) {
            double middle = (low + high) / 2;
            double[] density = density(parameter.applyAsDouble(middle));
            if (IntStream.rangeClosed(1, maxCount)
                            .mapToDouble(x -> x * density[x])
                            .sum()
                    < mean) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return parameter.applyAsDouble((low + high) / 2);
    }
}
