package org.unseen.bootstrap.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Note;
import org.unseen.Options;
import org.unseen.Provider;
import org.unseen.Quantity;
import org.unseen.Resampling;
import org.unseen.Sample;
import org.unseen.internal.Condensing;
import org.unseen.internal.Faults;
import org.unseen.internal.Notes;
import org.unseen.internal.SingleUnit;
import org.unseen.internal.WorkLimits;
import org.unseen.internal.Workers;

/** One run of the bootstrap: it draws the replicates, estimates from each, and gives the originals their uncertainty. */
public record Replication(Resampling.Scheme scheme, int replicates, long seed, Workers workers) {
    private static final Note NO_UNITS_TO_VARY = Note.of(
            Notes.SINGLE_UNIT.code(), "One sampling unit cannot show how samples vary, so there is no interval.");

    /** The estimates of all the estimations in turn, from the replicates that the first one would draw. */
    public <S extends Sample> List<Estimate> run(List<Estimation<S>> estimations, S sample, DoubleSupplier richness) {
        Provider<S> provider = estimations.get(0).provider();
        Descriptor<S> descriptor = provider.descriptor();
        List<Estimate> originals = estimations.stream()
                .flatMap(estimation -> estimation.originals().stream())
                .toList();
        if (replicates == 0 || originals.isEmpty()) {
            return originals;
        }
        checkArgument(
                (long) replicates * estimations.get(0).originals().size() <= WorkLimits.MAX_RESAMPLED_VALUES,
                "points times replicates must be at most %s",
                WorkLimits.MAX_RESAMPLED_VALUES);
        if (!descriptor.quantity().isRichness() && SingleUnit.isAllOf(sample)) {
            return withNote(originals, NO_UNITS_TO_VARY);
        }
        // Only the making of the resampler is contained here; each estimate is by the registry.
        Supplier<List<Estimate>> outcome = Faults.contain(
                () -> {
                    Resampler resampler = resampler(provider, sample, richness);
                    return () -> replicate(estimations, resampler);
                },
                fault -> () -> withNote(originals, Faults.note(descriptor, "could not be bootstrapped: " + fault)));
        return outcome.get();
    }

    private <S extends Sample> Resampler resampler(Provider<S> provider, S sample, DoubleSupplier richness) {
        return Resampler.of(
                scheme,
                provider.descriptor().quantity(),
                condensed(provider, sample),
                richness,
                () -> provider.fittedPatterns(sample, Options.DEFAULTS));
    }

    /** The assemblage scheme draws from every species' own count, so for it no two are alike. */
    @SuppressWarnings("unchecked") // An estimator condenses the kind of sample that it takes.
    private <S extends Sample> S condensed(Provider<S> provider, S sample) {
        return provider instanceof Condensing<?> own && scheme != Resampling.Scheme.ASSEMBLAGE
                ? ((Condensing<S>) own).condense(sample, Options.DEFAULTS)
                : sample;
    }

    private <S extends Sample> List<Estimate> replicate(List<Estimation<S>> estimations, Resampler resampler) {
        Class<S> type = estimations.get(0).provider().descriptor().sampleType();
        List<Replicates> results = estimations.stream()
                .map(estimation -> new Replicates(estimation.originals().size(), replicates))
                .toList();
        workers.run(
                replicates,
                replicate -> draw(resampler, replicate).ifPresent(drawn -> {
                    for (int at = 0; at < estimations.size(); at++) {
                        results.get(at)
                                .record(
                                        replicate,
                                        estimations.get(at).estimate().apply(type.cast(drawn)));
                    }
                }));
        List<Estimate> estimates = new ArrayList<>();
        for (int at = 0; at < estimations.size(); at++) {
            Estimation<S> estimation = estimations.get(at);
            Quantity quantity = estimation.provider().descriptor().quantity();
            for (int point = 0; point < estimation.originals().size(); point++) {
                estimates.add(results.get(at)
                        .applyTo(
                                estimation.originals().get(point),
                                quantity,
                                point,
                                estimation.limits().apply(point)));
            }
        }
        return estimates;
    }

    private Optional<Sample> draw(Resampler resampler, int replicate) {
        try {
            return Optional.of(resampler.draw(Streams.of(seed, replicate)));
        } catch (IllegalArgumentException pastLargestTotal) {
            return Optional.empty();
        }
    }

    private static List<Estimate> withNote(List<Estimate> originals, Note whyNotResampled) {
        return originals.stream()
                .map(original -> original.withNote(whyNotResampled))
                .toList();
    }
}
