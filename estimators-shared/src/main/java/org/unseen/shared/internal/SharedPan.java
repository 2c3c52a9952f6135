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
 * {@link PanBound}, which for two communities is D + K1 f1+² / 2f2+ + K2 f+1² / 2f+2 + K1 K2 f11² / 4f22.
 *
 * @param <S> a pair, or three or more communities
 */
public abstract class SharedPan<S extends Sample> implements Estimator<S> {
    private final Class<S> type;

    SharedPan(Class<S> type) {
        this.type = type;
    }

    @Override
    public final Descriptor<S> descriptor() {
        return Descriptor.lowerBound(
                        "shared-pan",
                        type,
                        "Pan's lower bound to the shared species, as in SpadeR",
                        Citations.PAN_CHAO_FOISSNER)
                .withOptions(PanBound.SMALL_SAMPLE);
    }

    @Override
    public final Estimate estimate(S sample, Options options) {
        return PanBound.estimate(sample, options, PanBound::classic);
    }

    /** For two communities. */
    public static final class OfPair extends SharedPan<PairedSample> {
        public OfPair() {
            super(PairedSample.class);
        }
    }

    /** For three or more. */
    public static final class OfMany extends SharedPan<MultiSample> {
        public OfMany() {
            super(MultiSample.class);
        }
    }
}
