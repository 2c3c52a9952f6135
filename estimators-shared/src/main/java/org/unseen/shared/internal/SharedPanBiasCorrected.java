package org.unseen.shared.internal;

import org.unseen.Descriptor;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.MultiSample;
import org.unseen.Options;
import org.unseen.PairedSample;
import org.unseen.Sample;
import org.unseen.internal.Citations;

/**
 * {@link SharedPan} with a(a − 1)/(b + 1) for each a²/b.
 *
 * @param <S> a pair, or three or more communities
 */
public abstract class SharedPanBiasCorrected<S extends Sample> implements Estimator<S> {
    private final Class<S> type;

    SharedPanBiasCorrected(Class<S> type) {
        this.type = type;
    }

    @Override
    public final Descriptor<S> descriptor() {
        return Descriptor.lowerBound("shared-pan-bc", type, "Bias-corrected shared-pan", Citations.PAN_CHAO_FOISSNER)
                .withOptions(PanBound.SMALL_SAMPLE);
    }

    @Override
    public final Estimate estimate(S sample, Options options) {
        return PanBound.estimate(sample, options, PanBound::biasCorrected);
    }

    /** For two communities. */
    public static final class OfPair extends SharedPanBiasCorrected<PairedSample> {
        public OfPair() {
            super(PairedSample.class);
        }
    }

    /** For three or more. */
    public static final class OfMany extends SharedPanBiasCorrected<MultiSample> {
        public OfMany() {
            super(MultiSample.class);
        }
    }
}
