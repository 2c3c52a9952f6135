package org.unseen.report.internal.analysis;

import java.util.OptionalDouble;
import org.unseen.Descriptor;
import org.unseen.bootstrap.Score;

/** One estimator's score in the simulation of one community, pair or set of methods. */
public record ScoredEstimator(String name, String spec, Descriptor<?> estimator, Score score) {
    public OptionalDouble covered(Confidence confidence) {
        return confidence.oneSided() ? score.coveredOneSided() : score.covered();
    }
}
