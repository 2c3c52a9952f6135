package org.unseen.formats.internal.margin;
/**
 * What one row or column seems to be, if not a species or sample.
 *
 * @param index its index in its {@link TableSide}
 * @param reason the evidence, as a phrase: "the sum of the others"
 */
record Finding(int index, Verdict verdict, String reason) {
    /** What follows from the evidence. */
    enum Verdict {
        /** It is left out. */
        TOTAL,
        /** It is left out, unless the user says to keep all. */
        LIKELY_TOTAL,
        /** Likewise. */
        DETAIL,
        /** The user is asked. */
        DOUBTED,
        /** It stands between doubted lines and the counts, with odd values. A second offer keeps it. */
        DOUBTED_NEIGHBOUR,
        /** It stands there, with a weaker sign. A second offer leaves it out too. */
        KEPT_NEIGHBOUR,
        /** Only its name speaks against it, or only its size, so it is kept, with a warning. */
        NOTABLE
    }
}
