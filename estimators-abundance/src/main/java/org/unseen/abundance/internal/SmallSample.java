package org.unseen.abundance.internal;

import org.unseen.Abundance;
import org.unseen.Option;
import org.unseen.Options;
import org.unseen.internal.Coverage;

/** The factor (N − 1)/N, which the Chao1 family leaves out by default and SpadeR and iNEXT keep. */
final class SmallSample {
    static final Option<Boolean> OPTION =
            Option.flag("small-sample", false, "multiply the unseen part by (N-1)/N, as SpadeR and iNEXT do");

    private SmallSample() {}

    static double factor(Abundance sample, Options options) {
        return options.get(OPTION) ? Coverage.smallSampleFactor(sample) : 1;
    }
}
