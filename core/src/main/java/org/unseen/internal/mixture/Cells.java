package org.unseen.internal.mixture;

/**
 * A few cells that a species may fall in, with chances that depend on its rate. Cell 0 is for species that were not
 * seen. Unlike a {@link Kernel}, the cells need not form a power series: they may pool counts, or hold what was missed.
 */
interface Cells {
    /** Each cell's chance; they add up to 1. The rate lies between the first and the last of {@link #rates()}. */
    double[] chances(double rate);

    /** Ascending rates, so close that no peak of a gradient function hides between them. The ends may be 0 and ∞. */
    double[] rates();
}
