package org.unseen;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an estimator says of itself: how it is named, what it takes, and how to read its answer.
 *
 * <pre>{@code
 * Descriptor.pointEstimate("ace", Abundance.class, "Abundance-based coverage estimator", "Chao & Lee 1992")
 *         .withOptions(CUTOFF);
 * }</pre>
 *
 * @param <S> the kind of sample that the estimator takes
 */
public final class Descriptor<S extends Sample> {
    private final String name;
    private final Class<S> sampleType;
    private final String description;
    private final String citation;
    private final boolean lowerBound;
    private final List<Option<?>> options;
    private final Quantity quantity;
    private final @Nullable Resampling resampling;
    private final boolean allowsUnequalUnits;

    private Descriptor(String name, Class<S> sampleType, String description, String citation, boolean lowerBound) {
        this.name = Names.check(name, "an estimator's name");
        checkArgument(!name.equals("all"), "the name 'all' stands for every estimator");
        this.sampleType = requireNonNull(sampleType);
        this.description = requireNonNull(description);
        this.citation = requireNonNull(citation);
        this.lowerBound = lowerBound;
        this.options = List.of();
        this.quantity = Quantity.RICHNESS;
        this.resampling = null;
        this.allowsUnequalUnits = false;
    }

    private Descriptor(
            Descriptor<?> base,
            Class<S> sampleType,
            List<Option<?>> options,
            Quantity quantity,
            @Nullable Resampling resampling,
            boolean allowsUnequalUnits) {
        this.allowsUnequalUnits = allowsUnequalUnits;
        this.quantity = quantity;
        this.name = base.name;
        this.sampleType = sampleType;
        this.description = base.description;
        this.citation = base.citation;
        this.lowerBound = base.lowerBound;
        this.options = options;
        this.resampling = resampling;
    }

    /**
     * Describes an estimator that aims at the true value.
     *
     * @param name lower-case words joined by hyphens; unique among the estimators for a kind of sample
     * @param sampleType such as {@code Abundance.class}, or {@code SingleSample.class} for incidence as well
     * @param description one line
     * @param citation where the method was published
     */
    public static <S extends Sample> Descriptor<S> pointEstimate(
            String name, Class<S> sampleType, String description, String citation) {
        return new Descriptor<>(name, sampleType, description, citation, false);
    }

    /** Describes an estimator of a lower bound to the true value. The parameters are as in {@link #pointEstimate}. */
    public static <S extends Sample> Descriptor<S> lowerBound(
            String name, Class<S> sampleType, String description, String citation) {
        return new Descriptor<>(name, sampleType, description, citation, true);
    }

    /** With the options that the estimator takes. */
    public Descriptor<S> withOptions(Option<?>... declared) {
        return new Descriptor<>(this, sampleType, List.of(declared), quantity, resampling, allowsUnequalUnits);
    }

    /**
     * For an estimator of something other than richness, whose answers are made with {@link Estimate#of(Quantity, Sample,
     * double)}. A curve estimator cannot have another quantity.
     */
    public Descriptor<S> withQuantity(Quantity estimated) {
        return new Descriptor<>(this, sampleType, options, requireNonNull(estimated), resampling, allowsUnequalUnits);
    }

    /** With other {@linkplain #resampling() defaults} for the bootstrap. */
    public Descriptor<S> withResampling(Resampling defaults) {
        return new Descriptor<>(this, sampleType, options, quantity, requireNonNull(defaults), allowsUnequalUnits);
    }

    /** For an estimator that does not assume like sampling units, and so is spared the note {@code unequal-units}. */
    public Descriptor<S> allowingUnequalUnits() {
        return new Descriptor<>(this, sampleType, options, quantity, resampling, true);
    }

    boolean allowsUnequalUnits() {
        return allowsUnequalUnits;
    }

    <T extends Sample> Descriptor<T> narrowedTo(Class<T> type) {
        return new Descriptor<>(this, type, options, quantity, resampling, allowsUnequalUnits);
    }

    /** What users type to pick the estimator. */
    public String name() {
        return name;
    }

    /** Whether it is given samples of a type. One for {@code Sample.class} is not given a {@link MultiSample}. */
    public boolean takes(Class<? extends Sample> type) {
        return sampleType.isAssignableFrom(type)
                && MultiSample.class.isAssignableFrom(sampleType) == MultiSample.class.isAssignableFrom(type);
    }

    /** The kind of sample that it {@linkplain #takes takes}, subtypes included. */
    public Class<S> sampleType() {
        return sampleType;
    }

    /** What it is, in one line. */
    public String description() {
        return description;
    }

    /** Where the method was published. */
    public String citation() {
        return citation;
    }

    /** Whether it estimates a lower bound, so that the truth may lie above its upper confidence limit. */
    public boolean isLowerBound() {
        return lowerBound;
    }

    /** The options that it takes. */
    public List<Option<?>> options() {
        return options;
    }

    /** What it estimates. */
    public Quantity quantity() {
        return quantity;
    }

    /**
     * How it is bootstrapped by default. Unless it says otherwise, that is {@link Resampling#DEFAULT} for richness, and
     * for any other quantity 200 replicates of the assemblage scheme (for subsamples, the Poisson one), with normal limits.
     */
    public Resampling resampling() {
        if (resampling != null) {
            return resampling;
        }
        Resampling.Scheme scheme =
                sampleType.equals(Subsamples.class) ? Resampling.Scheme.POISSON : Resampling.Scheme.ASSEMBLAGE;
        return quantity.isRichness() ? Resampling.DEFAULT : Resampling.of(scheme, Resampling.Limits.NORMAL, 200);
    }

    @Override
    public String toString() {
        return name + " (" + sampleType.getSimpleName() + ")";
    }
}
