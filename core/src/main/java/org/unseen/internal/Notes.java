package org.unseen.internal;

import org.unseen.Note;
import org.unseen.Sample;
import org.unseen.SingleSample;

/** The notes that more than one estimator or module gives. */
public final class Notes {
    public static final Note EMPTY_SAMPLE =
            Note.of("empty-sample", "Nothing was observed, so nothing can be estimated.");
    public static final Note SINGLE_UNIT =
            Note.of("single-unit", "One sampling unit cannot show what was missed; at least two are needed.");
    public static final Note NO_SINGLETONS = Note.of(
            "no-singletons",
            "No species was seen only once, and such species are the data's main sign of unseen ones.");
    private static final Note SINGLETONS_REMOVED = Note.of(
            NO_SINGLETONS.code(),
            NO_SINGLETONS.message() + " If denoising or filtering removed them, an estimate that equals the observed"
                    + " number proves nothing.");
    public static final Note FEW_SINGLETONS = Note.of(
            "few-singletons",
            "Far fewer species were seen once than those seen twice and three times imply, as after denoising or"
                    + " filtering. The coverage is then too high, and the estimate too low.");
    public static final Note NO_DOUBLETONS = Note.of(
            "no-doubletons", "No species was seen exactly twice, so the data say little about how many were missed.");
    public static final Note LOW_COVERAGE = Note.of(
            "low-coverage",
            "Coverage is below 70%: the sample is far from complete, and estimates may be much too low.");
    public static final Note ZERO_COVERAGE = Note.of(
            "zero-coverage",
            "Every rare species was seen only once, so their coverage is 0 and the formula has no value.");
    public static final Note RAISED_TO_OBSERVED = Note.of(
            "raised-to-observed", "The formula gave fewer species than were seen, so the observed number stands.");
    public static final Note OUT_OF_RANGE = Note.of(
            "out-of-range",
            "The formula gave a value that this quantity cannot have, so the nearest possible one stands.");
    public static final Note CUT_AT_LIMIT = Note.of(
            "cut-at-limit",
            "An estimated share fell outside 0 to 1 and was cut there, so its interval may be too narrow.");
    public static final Note UNREACHABLE_COVERAGE =
            Note.of("unreachable-coverage", "No finite effort is expected to reach this coverage.");
    public static final Note UNSTABLE =
            Note.of("unstable", "The standard error is larger than the number of species estimated to be missing.");
    public static final Note FAR_EXTRAPOLATION = Note.of(
            "far-extrapolation",
            "Past three times the sample's effort, a curve rests on its model more than on the data.");
    public static final Note LOWER_BOUND =
            Note.of("lower-bound", "The true number may be well above this estimate, and above its upper limit too.");
    public static final Note NOTHING_UNSEEN = Note.of(
            "nothing-unseen",
            "The estimate equals the observed number of shared species, and no formula gives an error for that case.");
    public static final Note UNBOUNDED =
            Note.of("unbounded", "The fit allows any number of species too rare to be seen, so it sets no ceiling.");
    public static final Note UNBOUNDED_QUANTITY = Note.of("unbounded", "These data set no ceiling to the value.");
    public static final Note UNDEFINED = Note.of("undefined", "The formula has no value for these data.");
    public static final Note NEGATIVE_CURVE = Note.of("negative-curve", "The fitted curve is below 0 at this effort.");
    public static final Note NOT_CONVERGED =
            Note.of("not-converged", "The fit did not converge, so this may not be the maximum-likelihood value.");

    public static final Note REPEATED_SPECIES = Note.of(
            "repeated-species", "The curve counts only the species that are seen at least the given number of times.");

    public static final Note UNEQUAL_UNITS = Note.of(
            "unequal-units",
            "Some sampling units found far more than others. This estimate takes them to be alike, so it and its limits"
                    + " may be much too high; chao2-unequal does not.");
    public static final Note ABOVE_OWN_RICHNESS = Note.of(
            "above-own-richness",
            "This is more than Chao's bound for all the species of one of the communities. They cannot share more"
                    + " than any of them has, so this is too high, or that bound too low.");

    public static final String TOO_MANY_COMMUNITIES = "too-many-communities";

    public static final Note POOR_FIT = Note.of(
            "poor-fit",
            "No mixture of rates fits these counts, as when rare species were filtered or individuals come in clumps,"
                    + " so the limits may not hold.");

    private Notes() {}

    /** A small hand count may well have no singletons, so only a large or rich sample is suspected of having lost them. */
    public static Note noSingletons(Sample sample) {
        boolean isSuspect = sample.observed() >= 50
                || (sample instanceof SingleSample single && (single.doubletons() >= 10 || single.total() >= 10_000));
        return isSuspect ? SINGLETONS_REMOVED : NO_SINGLETONS;
    }

    public static Note tooLittleEffort(String what, long needed) {
        return Note.of("too-little-effort", what + " needs an effort of at least " + needed + ".");
    }

    public static Note tooManyCommunities(int limit) {
        return Note.of(
                TOO_MANY_COMMUNITIES,
                "The bound has a term for every set of the samples, so it takes at most " + limit + " at once.");
    }

    public static Note tooManyUnits(long limit) {
        return Note.of("too-many-units", "This model is fitted to at most " + limit + " sampling units.");
    }
}
