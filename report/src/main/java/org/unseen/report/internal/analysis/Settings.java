package org.unseen.report.internal.analysis;

import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.Estimate;
import org.unseen.Resampling;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.internal.Workers;

/** How the user wants uncertainty found. What is empty follows each estimator's defaults. */
public record Settings(
        Confidence confidence,
        long seed,
        Optional<Integer> replicates,
        Optional<Resampling.Scheme> scheme,
        Optional<Resampling.Limits> limits,
        Optional<Integer> threads) {
    /** Unless a number of replicates is given, this resamples only the estimators that have no interval of their own. */
    public Bootstrap bootstrap() {
        return replicates.isPresent() ? bootstrapOfAll() : bootstrapOfAll().onlyWhereNeeded();
    }

    /** For the diagnosis, whose second rule needs bootstrap limits although the bounds have analytic ones. */
    public Bootstrap bootstrapOfAll() {
        Bootstrap bootstrap = Bootstrap.create().seed(seed);
        bootstrap = replicates.map(bootstrap::replicates).orElse(bootstrap);
        bootstrap = threads.map(bootstrap::threads).orElse(bootstrap);
        bootstrap = scheme.map(bootstrap::scheme).orElse(bootstrap);
        return limits.map(bootstrap::limits).orElse(bootstrap);
    }

    public int threadCount() {
        return threads.orElseGet(() -> Workers.allProcessors().threads());
    }

    public boolean allowsSeveralCommunities() {
        return !scheme.equals(Optional.of(Resampling.Scheme.ASSEMBLAGE));
    }

    public Provenance provenance(Stream<Estimate> estimates) {
        return new Provenance(seed, EstimateParts.replicates(estimates), confidence);
    }
}
