package org.unseen.diagnostics;

import java.util.List;
import java.util.Optional;
import org.unseen.Abundance;
import org.unseen.Options;
import org.unseen.SingleSample;
import org.unseen.internal.mixture.BackwardPath;
import org.unseen.internal.mixture.Fit;
import org.unseen.internal.mixture.MixtureModel;

/**
 * The mixture fits of Mao, Colwell and Chang (2005, &sect;3.3): the nonparametric maximum-likelihood estimate (NPMLE),
 * then what is left after merging its two closest points and refitting, again and again, down to one point.
 *
 * <pre>{@code
 * MixturePath path = MixturePath.of(sample).orElseThrow();
 * path.fits().forEach(fit -> System.out.println(fit.support().size() + " points: AIC " + fit.aic()));
 * }</pre>
 */
public final class MixturePath {
    private final List<MixtureFit> fits;
    private final MixtureFit minimumAic;

    private MixturePath(MixtureModel model, long observed) {
        List<Fit> path = BackwardPath.from(model.npmle());
        this.fits = path.stream().map(fit -> new MixtureFit(fit, observed)).toList();
        this.minimumAic = fits.get(path.indexOf(MixtureModel.minimumAic(path)));
    }

    /**
     * The path for incidence, or for abundance with the cutoff 15. Empty if there is nothing to fit: no species at or
     * below the cutoff, fewer than 2 units, or more than 100,000.
     */
    public static Optional<MixturePath> of(SingleSample sample) {
        return of(MixtureModel.of(sample, Options.DEFAULTS), sample);
    }

    /** The path of the species with counts up to a cutoff from 2 to 1,000. The others count as seen. */
    public static Optional<MixturePath> of(Abundance sample, int cutoff) {
        return of(MixtureModel.of(sample, cutoff), sample);
    }

    private static Optional<MixturePath> of(Optional<MixtureModel> model, SingleSample sample) {
        return model.map(present -> new MixturePath(present, sample.observed()));
    }

    /** The fits, from the NPMLE to the single point. */
    public List<MixtureFit> fits() {
        return fits;
    }

    /** The first fit, which has the greatest likelihood of all mixtures. */
    public MixtureFit npmle() {
        return fits.get(0);
    }

    /** The fit with the least AIC, which the paper recommends. */
    public MixtureFit minimumAic() {
        return minimumAic;
    }
}
