package org.unseen.internal;

import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.Sample;
import org.unseen.SingleSample;
import org.unseen.Statistic;
import org.unseen.Tally;

/** Sample coverage at any effort (Chao and Jost 2012), and its inverse. */
public final class Coverage {
    /** Below this, an estimate gets the note low-coverage. */
    public static final double LOW = 0.7;

    /** Chao et al. (2014) find an extrapolation of richness reliable up to this many times the sample's effort. */
    public static final double RELIABLE_MULTIPLE = 2;

    /** Mao, Colwell and Chang (2005) trust one up to this many times; past it, an estimate gets far-extrapolation. */
    private static final double TRUSTED_MULTIPLE = 3;
    /** Secants nearly always find an effort in fewer steps than this; if not, bisection takes over. */
    private static final int MAX_SECANT_STEPS = 12;

    /** A share of a sum that is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Across a wider gap between counts, the closed form is quicker than the steps. */
    private static final int MAX_STEPS = 40;

    /** With fewer, a lack of singletons may be chance. */
    private static final double FEWEST_IMPLIED_SINGLETONS = 12;

    private Coverage() {}

    public static boolean isFar(SingleSample sample, double effort) {
        return effort > TRUSTED_MULTIPLE * sample.effort();
    }

    public static double of(SingleSample sample) {
        return at(sample, sample.effort());
    }

    public static double at(SingleSample sample, double effort) {
        return 1 - deficit(sample, effort);
    }

    public static double effortFor(SingleSample sample, double coverage) {
        if (sample.observed() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double target = 1 - coverage;
        double current = deficit(sample, sample.effort());
        if (target < current) {
            return sample.effort() + Math.log(target / current) / logDecay(sample);
        }
        if (deficit(sample, 1) <= target) {
            return 1;
        }
        Probe tooFew = Probe.at(sample, 1);
        Probe enough = new Probe(sample.effort(), current);
        Probe before = tooFew;
        Probe last = enough;
        for (int step = 0; enough.effort - tooFew.effort > 1; step++) {
            double guess = step < MAX_SECANT_STEPS ? last.secant(before, target) : Double.NaN;
            long next = guess >= tooFew.effort - 1 && guess <= enough.effort + 1
                    ? Math.max(tooFew.effort + 1, Math.min(enough.effort - 1, Math.round(guess)))
                    : (tooFew.effort + enough.effort) >>> 1;
            before = last;
            last = Probe.at(sample, next);
            if (last.deficit > target) {
                tooFew = last;
            } else {
                enough = last;
            }
        }
        return tooFew.effort + (tooFew.deficit - target) / (tooFew.deficit - enough.deficit);
    }

    /** The deficit at a whole effort. */
    private record Probe(long effort, double deficit) {
        static Probe at(SingleSample sample, long effort) {
            return new Probe(effort, Coverage.deficit(sample, effort));
        }

        /** Where the line through two probes meets a deficit. The logit of the deficit is nearly linear in log effort. */
        double secant(Probe other, double target) {
            double share = (logit(target) - logit(deficit)) / (logit(other.deficit) - logit(deficit));
            return effort * Math.pow((double) other.effort / effort, share);
        }

        private static double logit(double share) {
            return Math.log(share / (1 - share));
        }
    }

    /**
     * Under any mixture of rates f1 is expected to be 2 f2²/(3 f3) or more. This is whether it is under a sixth of that,
     * even with f2 and f3 each moved by its standard error in f1's favour.
     */
    public static boolean hasLostSingletons(SingleSample sample) {
        double twice = sample.doubletons() - Math.sqrt(sample.doubletons());
        double thrice = sample.frequency(3) + Math.sqrt(sample.frequency(3)) + 1;
        double implied = 2 * twice * twice / (3 * thrice);
        return sample instanceof Abundance
                && implied >= FEWEST_IMPLIED_SINGLETONS
                && 6.0 * sample.singletons() < implied;
    }

    /** K = (N − 1)/N. */
    public static double smallSampleFactor(SingleSample sample) {
        return (sample.effort() - 1.0) / sample.effort();
    }

    /** The factor that the sampling model implies: K for incidence, and 1 for abundance. */
    public static double usualFactor(SingleSample sample) {
        return sample instanceof Incidence ? smallSampleFactor(sample) : 1;
    }

    /** The species that a sample gains on its way to full coverage, which is with the factor K. */
    public static double missedSpecies(SingleSample sample) {
        return missedSpecies(sample, smallSampleFactor(sample)).value();
    }

    /** k f1² / (2 f2), or k f1(f1 − 1)/2 if f2 = 0. */
    public static Statistic missedSpecies(Sample sample, double k) {
        Statistic singletons = Statistic.frequency(sample, 1);
        Statistic doubletons = Statistic.frequency(sample, 2);
        return doubletons.value() == 0
                ? singletons.times(singletons.minus(1)).times(k / 2)
                : singletons.squared().over(doubletons).times(k / 2);
    }

    /** ln B, where B is the factor by which the chance of a new species falls with each further unit of effort. */
    public static double logDecay(SingleSample sample) {
        boolean corrected = sample.doubletons() == 0;
        double singletons = corrected ? sample.singletons() - 1 : sample.singletons();
        double doubletons = corrected ? 1 : sample.doubletons();
        double pairs = (sample.effort() - 1) * singletons;
        return pairs > 0 ? -Math.log1p(2 * doubletons / pairs) : Double.NEGATIVE_INFINITY;
    }

    /** 1 − coverage, which keeps its precision when the coverage is nearly complete. */
    private static double deficit(SingleSample sample, double effort) {
        if (sample.observed() == 0) {
            return 1;
        }
        if (effort >= sample.effort()) {
            double steps = effort - sample.effort() + 1;
            return (double) sample.singletons() / sample.total() * Math.exp(steps * logDecay(sample));
        }
        return Rarefaction.between(
                effort, whole -> whole == sample.effort() ? deficit(sample, whole) : rarefied(sample, whole));
    }

    /** Σ (x/W) C(N − x, m)/C(N − 1, m). The chance of a count follows from that of the one below, and soon vanishes. */
    private static double rarefied(SingleSample sample, long effort) {
        Tally tally = sample.tally();
        double missed = 0;
        double chance = 1;
        long reached = 1;
        for (int pattern = 0; pattern < tally.size() && chance * sample.total() > NEGLIGIBLE * missed; pattern++) {
            long count = tally.count(pattern);
            if (count - reached > MAX_STEPS) {
                chance = Math.exp(Rarefaction.logMissed(sample.effort() - 1, count - 1, effort));
                reached = count;
            }
            for (; reached < count; reached++) {
                chance *= (double) Math.max(0, sample.effort() - reached - effort) / (sample.effort() - reached);
            }
            missed += (double) tally.species(pattern) * count * chance;
        }
        return missed / sample.total();
    }
}
