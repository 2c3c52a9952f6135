package org.unseen.abundance.internal;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.unseen.Abundance;
import org.unseen.common.internal.curve.ProfileCurve;

/** The profile-likelihood band against the number of individuals, around the {@link RationalCurve}. */
public final class PoissonProfileCurve extends ProfileCurve<Abundance> {
    public PoissonProfileCurve() {
        super(Abundance.class);
    }

    @Override
    protected Optional<DoubleUnaryOperator> bestGuess(Abundance sample) {
        return RationalCurve.extrapolation(sample, 1);
    }
}
