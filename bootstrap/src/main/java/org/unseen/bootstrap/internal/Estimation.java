package org.unseen.bootstrap.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Provider;
import org.unseen.Resampling;
import org.unseen.Sample;

/** Some estimates of one provider, and the way to make them again from a replicate. */
public record Estimation<S extends Sample>(
        Provider<S> provider,
        List<Estimate> originals,
        IntFunction<LimitChoice> limits,
        Function<S, List<Estimate>> estimate) {
    public static <S extends Sample> Estimation<S> of(
            Estimator<S> estimator, Estimate original, Resampling.@Nullable Limits asked) {
        Descriptor<S> descriptor = estimator.descriptor();
        LimitChoice limits = LimitChoice.of(
                asked, descriptor.resampling(), descriptor.quantity().isRichness(), false);
        return new Estimation<>(
                estimator, List.of(original), index -> limits, each -> List.of(estimator.estimate(each)));
    }

    public boolean isOfRichness() {
        return provider.descriptor().quantity().isRichness();
    }
}
