package org.unseen.internal.mixture;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unseen.Abundance;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.internal.Notes;

/** A sample under the kernel that suits it, and the richness estimates that its mixture fits give. */
public final class MixtureModel {
    /** Kernels narrow as units are added, and with them the support points and the time to fit them grow. */
    public static final long MAX_UNITS = 100_000;

    private static final int MAX_CUTOFF = 1000;

    public static final Option<Integer> CUTOFF = Option.integer(
            "cutoff", 15, 2, MAX_CUTOFF, "the largest count that is fitted; commoner species count as seen");

    private static final Note NOT_UNIQUE = Note.of(
            "not-unique",
            "The fit has as many parameters as the counts allow; other mixtures, with more species, may fit as well.");

    private final SingleSample sample;
    private final Counts counts;

    private MixtureModel(SingleSample sample, Counts counts) {
        this.sample = sample;
        this.counts = counts;
    }

    /** Empty if there is nothing to fit. */
    public static Optional<MixtureModel> of(SingleSample sample, Options options) {
        if (sample instanceof Abundance abundance) {
            return of(abundance, options.get(CUTOFF));
        }
        return sample.effort() >= 2 && sample.effort() <= MAX_UNITS
                ? of(sample, new BinomialKernel(sample.effort()))
                : Optional.empty();
    }

    public static Optional<MixtureModel> of(Abundance sample, int cutoff) {
        checkArgument(cutoff >= 2 && cutoff <= MAX_CUTOFF, "cutoff must be from 2 to %s, not %s", MAX_CUTOFF, cutoff);
        return of(sample, new PoissonKernel(cutoff));
    }

    private static Optional<MixtureModel> of(SingleSample sample, Kernel kernel) {
        Counts counts = new Counts(sample, kernel);
        return counts.size() == 0 ? Optional.empty() : Optional.of(new MixtureModel(sample, counts));
    }

    public Fit npmle() {
        return Npmle.fit(sample, counts);
    }

    public Fit minimumAic() {
        List<Fit> path = BackwardPath.from(npmle());
        return new Fit(minimumAic(path).mixture(), path.stream().allMatch(Fit::converged));
    }

    /** Of fits with the same AIC, the one with the fewest points. */
    public static Fit minimumAic(List<Fit> path) {
        return Collections.min(
                Lists.reverse(path),
                Comparator.comparingDouble(fit -> fit.mixture().aic()));
    }

    /** Adds what a reader should know of a fit to an estimate made from it. */
    public static Estimate describe(Estimate estimate, Fit fit) {
        Mixture mixture = fit.mixture();
        Estimate described = estimate.withDetail("log-likelihood", mixture.logLikelihood())
                .withDetail("support-points", mixture.size())
                .withDetail("aic", mixture.aic());
        if (mixture.parameters() >= mixture.kernel().maxCount() - 1) {
            described = described.withNote(NOT_UNIQUE);
        }
        return fit.converged() ? described : described.withNote(Notes.NOT_CONVERGED);
    }

    /** The NPMLE's chance of each count. Species above the kernel's range keep their observed shares. */
    public Map<List<Long>, Double> fittedPatterns() {
        Mixture mixture = npmle().mixture();
        Map<List<Long>, Double> chances = new LinkedHashMap<>();
        for (long count = 1; count <= counts.kernel.maxCount(); count++) {
            double chance = mixture.expectedFrequency(count) / sample.observed();
            if (chance > 1e-18) {
                chances.put(List.of(count), chance);
            }
        }
        Tally tally = sample.tally();
        for (int pattern = counts.size(); pattern < tally.size(); pattern++) {
            chances.put(List.of(tally.count(pattern)), (double) tally.species(pattern) / sample.observed());
        }
        return chances;
    }
}
