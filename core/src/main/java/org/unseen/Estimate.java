package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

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
import org.unseen.internal.Faults;
import org.unseen.internal.Matched;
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
    /** Whether there is a value. Later releases may add cases. */
    public enum Status {
        /** The value is finite. */
        OK,
        /** The data are compatible with any value, however large; the value is infinite. */
        UNBOUNDED,
        /** The estimator has no answer for these data. The first note says why. */
        NOT_ESTIMABLE
    }

    /** A formula may leave its range by this much, relative to the end's size or to 1, through rounding alone. */
    private static final double ROUNDING = 1e-9;

    private final Point point;
    private final @Nullable Uncertainty uncertainty;
    private final ImmutableList<Note> notes;
    private final ImmutableMap<String, Double> details;
    private final int replicates;

    private Estimate(Point point) {
        this(point, null, ImmutableList.of(), ImmutableMap.of(), 0);
    }

    private Estimate(
            Point point,
            @Nullable Uncertainty uncertainty,
            ImmutableList<Note> notes,
            ImmutableMap<String, Double> details,
            int replicates) {
        this.point = point;
        this.uncertainty = uncertainty;
        this.notes = notes;
        this.details = details;
        this.replicates = replicates;
    }

    /**
     * An estimate of richness, as yet without a standard error. A value below the observed number is raised to it, with
     * a note; infinity is unbounded; NaN is not estimable. An estimate that equals the observed number gets the
     * standard error and limits of the {@code nothing-unseen} rule or, for shared species, a note that it has none.
     */
    public static Estimate of(Sample sample, double richness) {
        long observed = sample.observed();
        if (richness < observed) {
            return of(sample, observed).withNote(Notes.RAISED_TO_OBSERVED);
        }
        Estimate estimate = ofValue(Quantity.RICHNESS, sample, observed, richness);
        if (richness != observed) {
            return estimate;
        }
        return Matched.isOfSharedSpecies(sample) || observed == 0
                ? estimate.withNote(Notes.NOTHING_UNSEEN)
                : NothingUnseen.addInterval(estimate, sample.tally());
    }

    /** The observed number plus an unseen part, as {@link #of}, with the delta variance and the log interval. */
    public static Estimate ofUnseen(Sample sample, Statistic unseen) {
        return of(sample, sample.observed() + unseen.value()).withVariance(unseen.varianceAsUnseenPart(sample.tally()));
    }

    /**
     * An estimate of any quantity, as yet without a standard error. A value outside the quantity's range is moved to its
     * nearer end, with a note. Infinity is unbounded if there is no ceiling; otherwise it is not estimable, as NaN is.
     */
    public static Estimate of(Quantity quantity, Sample sample, double value) {
        if (quantity.isRichness()) {
            return of(sample, value);
        }
        double possible = Math.max(quantity.floor(), Math.min(quantity.ceiling(), value));
        if (Double.isInfinite(value) && possible != value) {
            return notEstimable(sample, Notes.UNDEFINED);
        }
        Estimate estimate = ofValue(quantity, sample, quantity.floor(), possible);
        boolean moved = Math.abs(value - possible) > ROUNDING * Math.max(1, Math.abs(possible));
        return moved ? estimate.withNote(Notes.OUT_OF_RANGE) : estimate;
    }

    /**
     * An estimate of any quantity, with the delta variance. For richness this is {@link #ofUnseen} of the part above the
     * observed number. For another quantity the variance is that over repeated samples of the same effort, and errs on
     * the large side where it rests on rare species. It needs one community and sums {@linkplain Statistic#sumOverCounts
     * over counts}; otherwise there is no variance, and the bootstrap supplies one.
     */
    public static Estimate of(Quantity quantity, Sample sample, Statistic value) {
        if (quantity.isRichness()) {
            return ofUnseen(sample, value.minus(Statistic.sumOverCounts(sample, count -> 1)));
        }
        Estimate estimate = of(quantity, sample, value.value());
        return sample instanceof SingleSample single && single.hasCoverage()
                ? estimate.withVariance(value.samplingVariance(single))
                : estimate;
    }

    /** A point of an accumulation curve, which may lie below the observed number of species, but not below 0. */
    public static Estimate onCurve(Sample sample, double value) {
        return value < 0 ? notEstimable(sample, Notes.NEGATIVE_CURVE) : ofValue(Quantity.RICHNESS, sample, 0, value);
    }

    /** No answer, for the given reason. */
    public static Estimate notEstimable(Sample sample, Note reason) {
        return new Estimate(new Point(Status.NOT_ESTIMABLE, Quantity.RICHNESS, sample.observed(), 0, 0))
                .withNote(reason);
    }

    private static Estimate ofValue(Quantity quantity, Sample sample, double floor, double value) {
        if (Double.isNaN(value) || value == Double.NEGATIVE_INFINITY) {
            return notEstimable(sample, Notes.UNDEFINED);
        }
        if (value == Double.POSITIVE_INFINITY) {
            return new Estimate(new Point(Status.UNBOUNDED, quantity, sample.observed(), floor, value))
                    .withNote(quantity.isRichness() ? Notes.UNBOUNDED : Notes.UNBOUNDED_QUANTITY);
        }
        return new Estimate(new Point(Status.OK, quantity, sample.observed(), floor, value));
    }

    /**
     * With a variance and the {@linkplain IntervalRule#LOG log interval} or, for another quantity than richness, the
     * {@linkplain IntervalRule#NORMAL normal} one; see the other {@code withVariance}.
     */
    public Estimate withVariance(double variance) {
        return withVariance(variance, point.quantity.isRichness() ? IntervalRule.LOG : IntervalRule.NORMAL);
    }

    /**
     * With the variance that an estimator's formula gives. This changes nothing where such a formula does not apply: if
     * the value is not finite, if nothing is estimated to be unseen, or if the variance is negative or not finite.
     */
    public Estimate withVariance(double variance, IntervalRule rule) {
        boolean nothingUnseen = point.quantity.isRichness() && point.value <= point.floor;
        boolean applies = point.status == Status.OK && !nothingUnseen && variance >= 0 && Double.isFinite(variance);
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
        checkState(point.status != Status.NOT_ESTIMABLE, "there is no value to be uncertain of");
        return new Estimate(point, new Uncertainty(standardError, requireNonNull(rule)), notes, details, replicates);
    }

    /** With the number of {@link #replicates()}. This is for resamplers: the registry clears it from an estimator's answer. */
    public Estimate withReplicates(int count) {
        checkArgument(count >= 0, "replicates cannot be negative: %s", count);
        return count == replicates ? this : new Estimate(point, uncertainty, notes, details, count);
    }

    /** With one more note, unless it has one with the same code. */
    public Estimate withNote(Note note) {
        if (contains(notes, note.code())) {
            return this;
        }
        return new Estimate(point, uncertainty, append(notes, note), details, replicates);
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
        return new Estimate(point, uncertainty, notes, more.buildKeepingLast(), replicates);
    }

    /** Under the rules for this sample's richness, even if it was made on a curve or from another sample. */
    Estimate asRichness(Sample sample) {
        long observed = sample.observed();
        if (point.observed == observed && (point.floor == observed || point.status == Status.NOT_ESTIMABLE)) {
            return this;
        }
        Point raised = new Point(point.status, point.quantity, observed, observed, Math.max(point.value, observed));
        Estimate richness = new Estimate(raised, uncertainty, notes, details, replicates);
        return point.status == Status.OK && point.value < observed
                ? richness.withNote(Notes.RAISED_TO_OBSERVED)
                : richness;
    }

    Quantity quantity() {
        return point.quantity;
    }

    /** Whether there is a value. */
    public Status status() {
        return point.status;
    }

    /** The number of species that the sample showed; for several communities, in all. */
    public long observed() {
        return point.observed;
    }

    /**
     * The estimate, which is infinite if it is unbounded.
     *
     * @throws NoSuchElementException if it is not estimable, with the reason as its message
     */
    public double value() {
        if (point.status == Status.NOT_ESTIMABLE) {
            throw new NoSuchElementException(notes.get(0).message());
        }
        return point.value;
    }

    /** The number of bootstrap replicates that were drawn for this; 0 if it was not resampled. */
    public int replicates() {
        return replicates;
    }

    /** The standard error, if the estimator has a formula for it or the estimate was bootstrapped. */
    public OptionalDouble standardError() {
        return uncertainty == null ? OptionalDouble.empty() : OptionalDouble.of(uncertainty.standardError);
    }

    /**
     * Two-sided confidence limits, present exactly when there is a standard error. If an estimator's own rule throws, the
     * limits exclude nothing, and their method is {@code estimator-failed}.
     *
     * @param level above 0 and below 1
     */
    public Optional<Interval> interval(double level) {
        return limits(level, (1 - level) / 2, (1 + level) / 2);
    }

    /**
     * A lower confidence limit alone, with the quantity's ceiling as the upper one. Of a lower-bound estimator, this is the interval that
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
        Uncertainty own = uncertainty;
        double ceiling = point.quantity.ceiling();
        return Optional.of(Faults.contain(
                () -> new Interval(
                        point.quantity,
                        lowerLimit(own.limit(point, below)),
                        above == 1 ? ceiling : own.limit(point, above),
                        level,
                        own.rule.name()),
                fault -> new Interval(point.quantity, point.floor, ceiling, level, Faults.CODE)));
    }

    /**
     * A fitted model always leaves a sliver of a species unseen, and so does each of its replicates. A limit a sliver above
     * the observed number would claim a whole species more, on no evidence.
     */
    private double lowerLimit(double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            // A rule that has no upper limit, asked for a one-sided level below ½.
            return point.value;
        }
        boolean sliver = point.unseen() > 0 && limit < point.floor + 1;
        return sliver && (replicates > 0 || contains(notes, Notes.NO_SINGLETONS.code())) ? point.floor : limit;
    }

    /** What to be wary of, each code at most once. If there is no value, the first note is the reason. */
    public List<Note> notes() {
        boolean unstable = uncertainty != null && point.unseen() > 0 && uncertainty.standardError > point.unseen();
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
        if (point.status == Status.NOT_ESTIMABLE) {
            return "not estimable (" + notes.get(0) + ")";
        }
        String figure = point.quantity.isRichness() ? "%.1f" : "%.4g";
        String error = uncertainty == null ? "" : " (se " + format(figure, uncertainty.standardError) + ")";
        return format(figure, point.value) + error + " from " + point.observed + " observed";
    }

    private static String format(String pattern, double figure) {
        return String.format(Locale.ROOT, pattern, figure);
    }

    /** The floor is the observed number for richness, 0 on a curve, and otherwise the quantity's. */
    private record Point(Status status, Quantity quantity, long observed, double floor, double value) {
        /** The species estimated to be missing; 0 on a curve, and for other quantities. */
        double unseen() {
            return quantity.isRichness() && floor > 0 ? value - floor : 0;
        }
    }

    private record Uncertainty(double standardError, IntervalRule rule) {
        double limit(Point point, double probability) {
            return Math.min(point.quantity.ceiling(), rule.limit(point.value, point.floor, standardError, probability));
        }
    }
}
