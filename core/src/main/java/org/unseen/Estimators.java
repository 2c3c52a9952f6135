package org.unseen;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The estimators on the class path, by name.
 *
 * <pre>{@code
 * Estimators estimators = Estimators.load();
 * Estimate estimate = estimators.estimate("chao1", Abundance.ofCounts(1, 1, 1, 1, 2, 3, 7));
 * Estimator<Abundance> ace = estimators.get("ace:cutoff=12", Abundance.class);
 * }</pre>
 *
 * <p>A <i>spec</i> is a name followed by any options: {@code name[:option=value]...}. A look-up throws {@link
 * IllegalArgumentException}, with a sentence fit for a user, if the name is unknown, if it is for another kind of sample,
 * if two providers claim it, or if an option is wrong. A registry is immutable, and safe for several threads.
 */
public final class Estimators {
    private final Catalogue estimators;
    private final Catalogue curves;

    private Estimators(Iterable<?> estimators, Iterable<?> curves) {
        this.estimators = new Catalogue("estimator", estimators);
        this.curves = new Catalogue("curve estimator", curves);
    }

    /** Finds the estimators through {@link ServiceLoader} and the thread's context class loader. */
    public static Estimators load() {
        return new Estimators(ServiceLoader.load(Estimator.class), ServiceLoader.load(CurveEstimator.class));
    }

    /** Finds the estimators that a class loader can see. A broken provider shows in {@link #problems()}. */
    public static Estimators load(ClassLoader loader) {
        return new Estimators(
                ServiceLoader.load(Estimator.class, loader), ServiceLoader.load(CurveEstimator.class, loader));
    }

    /** A registry of exactly these estimators and curve estimators. */
    public static Estimators of(Provider<?>... providers) {
        return new Estimators(
                Stream.of(providers).filter(Estimator.class::isInstance).toList(),
                Stream.of(providers).filter(CurveEstimator.class::isInstance).toList());
    }

    /** Looks up an estimator for the sample's type, and runs it. */
    public Estimate estimate(String spec, Sample sample) {
        return estimate(spec, sample, sample.getClass());
    }

    private <S extends Sample> Estimate estimate(String spec, Sample sample, Class<S> type) {
        return get(spec, type).estimate(type.cast(sample));
    }

    /** The estimator for a spec and a kind of sample, with its options set. Its {@code toString()} is the spec. */
    public <S extends Sample> Estimator<S> get(String spec, Class<S> sampleType) {
        Catalogue.Choice choice = estimators.choose(spec, sampleType);
        @SuppressWarnings("unchecked") // It takes S or a supertype, and is only ever given samples.
        Estimator<S> provider = (Estimator<S>) choice.entry().provider();
        return new RegisteredEstimator<>(
                choice.entry().descriptor().narrowedTo(sampleType), provider, choice.options(), spec);
    }

    /** The curve estimator for a spec and a kind of sample, with its options set. Its {@code toString()} is the spec. */
    public <S extends SingleSample> CurveEstimator<S> getCurve(String spec, Class<S> sampleType) {
        Catalogue.Choice choice = curves.choose(spec, sampleType);
        @SuppressWarnings("unchecked") // As in get.
        CurveEstimator<S> provider = (CurveEstimator<S>) choice.entry().provider();
        return new RegisteredCurveEstimator<>(
                choice.entry().descriptor().narrowedTo(sampleType), provider, choice.options(), spec);
    }

    /** The names of the estimators of richness for a kind of sample, in alphabetical order. */
    public List<String> names(Class<? extends Sample> sampleType) {
        return estimators.names(sampleType, Catalogue.Entry::isOfRichness);
    }

    /** The names of the estimators of every other {@link Quantity} for a kind of sample, in alphabetical order. */
    public List<String> measureNames(Class<? extends Sample> sampleType) {
        return estimators.names(sampleType, entry -> !entry.isOfRichness());
    }

    /** The names of the curve estimators for a kind of sample, in alphabetical order. */
    public List<String> curveNames(Class<? extends SingleSample> sampleType) {
        return curves.names(sampleType, entry -> true);
    }

    /** Describes every estimator of richness, in order of name, except those for a {@link MultiSample}. */
    public List<Descriptor<?>> descriptors() {
        return ofRichness(estimator -> !MultiSample.class.isAssignableFrom(estimator.sampleType()));
    }

    /** Describes the estimators of richness for a kind of sample, in order of name. */
    public List<Descriptor<?>> descriptors(Class<? extends Sample> sampleType) {
        return ofRichness(estimator -> estimator.takes(sampleType));
    }

    private List<Descriptor<?>> ofRichness(Predicate<Descriptor<?>> wanted) {
        return estimators.descriptors().stream()
                .filter(estimator -> estimator.quantity().isRichness() && wanted.test(estimator))
                .toList();
    }

    /** Describes every estimator of another {@link Quantity}, in order of name. */
    public List<Descriptor<?>> measureDescriptors() {
        return estimators.descriptors().stream()
                .filter(estimator -> !estimator.quantity().isRichness())
                .toList();
    }

    /** Describes every curve estimator, in order of name. */
    public List<Descriptor<?>> curveDescriptors() {
        return curves.descriptors();
    }

    /** A sentence for each provider that could not be loaded, and for each name that two providers claim. */
    public List<String> problems() {
        return ImmutableList.copyOf(Iterables.concat(estimators.problems(), curves.problems()));
    }
}
