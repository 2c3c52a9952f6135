package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.unseen.internal.ConfidenceLevel;
import org.unseen.internal.Notes;

/**
 * An estimator's answer for one sample: a value with its uncertainty, or the reason why there is none.
 *
 * <pre>{@code
 * Estimate estimate = Estimators.load().estimate("chao1", Abundance.ofCounts(1, 1, 1, 1, 2, 3, 7));
 * if (estimate.status() == Estimate.Status.OK) {
 *     System.out.println(estimate.value() + " " + estimate.interval(0.95).orElseThrow());
 * }
 * estimate.notes().forEach(note -> System.out.println(note.message()));
 * }</pre>
 *
 * <p>An estimate is immutable and holds no NaN. The factories and the {@code with} methods are for those who write
 * estimators.
 */
public final class Estimate {
    /** Whether there is a value. */
    public enum Status {
        /** The value is finite. */
        OK,
        /** The data are compatible with any number of species; the value is infinite. */
        UNBOUNDED,
        /** The estimator has no answer for these data. The first note says why. */
        NOT_ESTIMABLE
    }

    private final Status status;
    private final long observed;
    private final double floor;
    private final double value;
    private final @Nullable Uncertainty uncertainty;
    private final ImmutableList<Note> notes;
    private final ImmutableMap<String, Double> details;

    private Estimate(Status status, long observed, double floor, double value) {
        this.status = status;
        this.observed = observed;
        this.floor = floor;
        this.value = value;
        this.uncertainty = null;
        this.notes = ImmutableList.of();
        this.details = ImmutableMap.of();
    }

    private Estimate(
            Estimate base,
            @Nullable Uncertainty uncertainty,
            ImmutableList<Note> notes,
            ImmutableMap<String, Double> details) {
        this.status = base.status;
        this.observed = base.observed;
        this.floor = base.floor;
        this.value = base.value;
        this.uncertainty = uncertainty;
        this.notes = notes;
        this.details = details;
    }

    /**
     * An estimate of richness, as yet without a standard error. A value below the observed number is raised to it, with
     * a note; infinity is unbounded; NaN is not estimable. An estimate that equals the observed number gets the
     * standard error and limits of the {@code nothing-unseen} rule or, for two communities, a note that it has none.
     */
    public static Estimate of(Sample sample, double richness) {
        long observed = sample.observed();
        if (richness < observed) {
            return of(sample, observed).withNote(Notes.RAISED_TO_OBSERVED);
        }
        Estimate estimate = ofValue(sample, observed, richness);
        if (richness != observed) {
            return estimate;
        }
        return sample instanceof PairedSample || observed == 0
                ? estimate.withNote(Notes.NOTHING_UNSEEN)
                : NothingUnseen.addInterval(estimate, sample.tally());
    }

    /** The observed number plus an unseen part, as {@link #of}, with the delta variance and the log interval. */
    public static Estimate ofUnseen(Sample sample, Statistic unseen) {
        return of(sample, sample.observed() + unseen.value()).withVariance(unseen.varianceAsUnseenPart(sample.tally()));
    }

    /** A point of an accumulation curve, which may lie below the observed number of species, but not below 0. */
    public static Estimate onCurve(Sample sample, double value) {
        return value < 0 ? notEstimable(sample, Notes.NEGATIVE_CURVE) : ofValue(sample, 0, value);
    }

    /** No answer, for the given reason. */
    public static Estimate notEstimable(Sample sample, Note reason) {
        return new Estimate(Status.NOT_ESTIMABLE, sample.observed(), 0, 0).withNote(reason);
    }

    private static Estimate ofValue(Sample sample, double floor, double value) {
        if (Double.isNaN(value)) {
            return notEstimable(sample, Notes.UNDEFINED);
        }
        return value == Double.POSITIVE_INFINITY
                ? new Estimate(Status.UNBOUNDED, sample.observed(), floor, value).withNote(Notes.UNBOUNDED)
                : new Estimate(Status.OK, sample.observed(), floor, value);
    }

    /** With a variance and the {@linkplain IntervalRule#LOG log interval}; see the other {@code withVariance}. */
    public Estimate withVariance(double variance) {
        return withVariance(variance, IntervalRule.LOG);
    }

    /**
     * With the variance that an estimator's formula gives. This changes nothing where such a formula does not apply: if
     * the value is not finite, if nothing is estimated to be unseen, or if the variance is negative or not finite.
     */
    public Estimate withVariance(double variance, IntervalRule rule) {
        boolean applies = status == Status.OK && value > floor && variance >= 0 && Double.isFinite(variance);
        return applies ? withUncertainty(Math.sqrt(variance), rule) : this;
    }

    /**
     * With a standard error and a rule in place of any that it has, as a resampler gives them.
     *
     * @param standardError 0 or more; may be infinite
     * @throws IllegalStateException if this is not estimable
     */
    public Estimate withUncertainty(double standardError, IntervalRule rule) {
        checkArgument(standardError >= 0, "a standard error cannot be %s", standardError);
        checkState(status != Status.NOT_ESTIMABLE, "there is no value to be uncertain of");
        return new Estimate(this, new Uncertainty(standardError, rule), notes, details);
    }

    /** With one more note, unless it has one with the same code. */
    public Estimate withNote(Note note) {
        if (contains(notes, note.code())) {
            return this;
        }
        return new Estimate(this, uncertainty, append(notes, note), details);
    }

    /**
     * With a further figure, such as a fitted parameter. NaN is left out.
     *
     * @param name lower-case words joined by hyphens
     */
    public Estimate withDetail(String name, double figure) {
        Names.check(name, "a detail's name");
        if (Double.isNaN(figure)) {
            return this;
        }
        var more = ImmutableMap.<String, Double>builder().putAll(details).put(name, figure);
        return new Estimate(this, uncertainty, notes, more.buildKeepingLast());
    }

    /** A curve's point at infinite effort, under the rules for richness. */
    Estimate asRichness(Sample sample) {
        if (status == Status.NOT_ESTIMABLE || floor == observed) {
            return this;
        }
        Estimate richness = new Estimate(
                new Estimate(status, observed, observed, Math.max(value, observed)), uncertainty, notes, details);
        return value < observed ? richness.withNote(Notes.RAISED_TO_OBSERVED) : richness;
    }

    /** Whether there is a value. */
    public Status status() {
        return status;
    }

    /** The number of species that the sample showed; for two communities, in both. */
    public long observed() {
        return observed;
    }

    /**
     * The estimate, which is infinite if it is unbounded.
     *
     * @throws NoSuchElementException if it is not estimable, with the reason as its message
     */
    public double value() {
        if (status == Status.NOT_ESTIMABLE) {
            throw new NoSuchElementException(notes.get(0).message());
        }
        return value;
    }

    /** The standard error, if the estimator has a formula for it or the estimate was bootstrapped. */
    public OptionalDouble standardError() {
        return uncertainty == null ? OptionalDouble.empty() : OptionalDouble.of(uncertainty.standardError);
    }

    /**
     * Two-sided confidence limits, present exactly when there is a standard error.
     *
     * @param level above 0 and below 1
     */
    public Optional<Interval> interval(double level) {
        return limits(level, (1 - level) / 2, (1 + level) / 2);
    }

    /**
     * A lower confidence limit alone, with an infinite upper one. Of a lower-bound estimator, this is the interval that
     * holds for the true richness.
     *
     * @param level above 0 and below 1
     */
    public Optional<Interval> oneSidedInterval(double level) {
        return limits(level, 1 - level, 1);
    }

    private Optional<Interval> limits(double level, double below, double above) {
        ConfidenceLevel.check(level);
        if (uncertainty == null) {
            return Optional.empty();
        }
        IntervalRule rule = uncertainty.rule;
        double lower = rule.limit(value, floor, uncertainty.standardError, below);
        double upper =
                above == 1 ? Double.POSITIVE_INFINITY : rule.limit(value, floor, uncertainty.standardError, above);
        return Optional.of(new Interval(lower, upper, level, rule.name()));
    }

    /** What to be wary of, each code at most once. If there is no value, the first note is the reason. */
    public List<Note> notes() {
        boolean unstable =
                uncertainty != null && floor > 0 && value > floor && uncertainty.standardError > value - floor;
        return unstable && !contains(notes, Notes.UNSTABLE.code()) ? append(notes, Notes.UNSTABLE) : notes;
    }

    /** Whether one of the {@link #notes()} has this code. */
    public boolean hasNote(String code) {
        return contains(notes(), code);
    }

    /** Further figures by name, such as the order that a jackknife chose. */
    public Map<String, Double> details() {
        return details;
    }

    private static boolean contains(List<Note> notes, String code) {
        for (Note note : notes) {
            if (note.code().equals(code)) {
                return true;
            }
        }
        return false;
    }

    private static ImmutableList<Note> append(List<Note> notes, Note note) {
        return ImmutableList.<Note>builder().addAll(notes).add(note).build();
    }

    @Override
    public String toString() {
        if (status == Status.NOT_ESTIMABLE) {
            return "not estimable (" + notes.get(0) + ")";
        }
        String error = uncertainty == null ? "" : String.format(Locale.ROOT, " (se %.1f)", uncertainty.standardError);
        return String.format(Locale.ROOT, "%.1f%s from %d observed", value, error, observed);
    }

    private record Uncertainty(double standardError, IntervalRule rule) {}
}
