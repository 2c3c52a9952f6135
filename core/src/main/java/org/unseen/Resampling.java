package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

/** How an estimator is bootstrapped unless the user says otherwise. */
public final class Resampling {
    /** How a replicate is drawn. Later releases may add schemes. */
    public enum Scheme {
        /**
         * As many species as were estimated, drawn over the observed patterns and the unseen cell (Mao and Lindsay
         * 2001, &sect;4.5). For an unbounded estimate this is {@link #POISSON}, its limit. For another quantity than
         * richness, one community has as many species as Chao's bound finds, and any other sample gets {@link #POISSON}.
         */
        SPECIES,
        /** A Poisson number of species, with the observed mean, drawn over the patterns (Mao et al. 2005, &sect;3.3). */
        POISSON,
        /**
         * A new sample of the same effort from an estimated community (Chao et al. 2014). It is for one community, and
         * for a pair's quantities other than richness, where both samples are drawn from one joint community.
         */
        ASSEMBLAGE
    }

    /** How replicates become confidence limits. Later releases may add ways. */
    public enum Limits {
        /** Quantiles of the replicates. */
        PERCENTILE,
        /** The observed number plus quantiles of each replicate's unseen part. Only richness has such a part, on a curve only when extrapolated; all else gets {@link #PERCENTILE}. */
        PERCENTILE_UNSEEN,
        /** {@link IntervalRule#LOG} with the replicates' standard deviation. */
        LOG,
        /** {@link IntervalRule#NORMAL} with the replicates' standard deviation. */
        NORMAL
    }

    /** 1,000 replicates of the species scheme, with percentile limits. */
    public static final Resampling DEFAULT = of(Scheme.SPECIES, Limits.PERCENTILE, 1000);

    private final Scheme scheme;
    private final Limits limits;
    private final int replicates;
    private final boolean keepsOwnLimits;

    private Resampling(Scheme scheme, Limits limits, int replicates, boolean keepsOwnLimits) {
        this.keepsOwnLimits = keepsOwnLimits;
        this.scheme = requireNonNull(scheme);
        this.limits = requireNonNull(limits);
        this.replicates = replicates;
    }

    /** Defaults for an estimator that {@link #DEFAULT} does not suit. Costly fits usually ask for 200 replicates. */
    public static Resampling of(Scheme scheme, Limits limits, int replicates) {
        checkArgument(replicates >= 2, "replicates must be at least 2, not %s", replicates);
        return new Resampling(scheme, limits, replicates, false);
    }

    /**
     * For an estimator whose own limits allow for more than chance, so that a bootstrap would spoil them. Only its answers
     * that have none are resampled, whatever the user asks.
     */
    public Resampling keepingOwnLimits() {
        return new Resampling(scheme, limits, replicates, true);
    }

    /** Whether answers that have limits are never resampled. */
    public boolean keepsOwnLimits() {
        return keepsOwnLimits;
    }

    /** How a replicate is drawn. */
    public Scheme scheme() {
        return scheme;
    }

    /** How replicates become limits. */
    public Limits limits() {
        return limits;
    }

    /** How many replicates are drawn. */
    public int replicates() {
        return replicates;
    }

    @Override
    public String toString() {
        return replicates + " replicates, " + scheme + ", " + limits;
    }
}
