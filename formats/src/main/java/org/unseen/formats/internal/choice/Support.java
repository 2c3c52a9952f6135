package org.unseen.formats.internal.choice;
/** How strong the evidence for a reading is, from weakest to strongest. Values outrank names. */
public enum Support {
    /** It may be offered, but is never taken unasked. */
    UNLIKELY,
    /** Nothing speaks for it or against it. */
    POSSIBLE,
    /** The shape of the data speaks for it, as it would for some files that are otherwise. */
    SUGGESTED,
    /** A heading or the file's name speaks for it. */
    NAMED,
    /** The values show it. */
    SHOWN,
    /** An option asks for it. */
    TOLD
}
