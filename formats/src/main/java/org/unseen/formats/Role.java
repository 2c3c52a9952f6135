package org.unseen.formats;
/** What a row or column of a file was taken for. Later releases may add roles. */
public enum Role {
    /** A title, comment or footnote. */
    NOTE,
    /** The row that names the columns. */
    HEADER,
    /** The column that names the species. */
    SPECIES_NAMES,
    /** The column that names the samples. */
    SAMPLE_NAMES,
    /** The counts of one species. */
    SPECIES,
    /** The counts of one sample. */
    SAMPLE,
    /** A row that gives one observation, one count or one frequency. */
    RECORD,
    /** The column of each record's count. */
    COUNTS,
    /** The column that says how often a species was seen. */
    FREQUENCIES,
    /** The samples' groups, another detail that was asked for, or their numbers of sampling units. */
    DETAIL,
    /** A sum of others, which was left out. */
    TOTAL,
    /** Anything else that was left out. */
    LEFT_OUT,
    /** What a question is about; see {@link InputException#offers()}. */
    DOUBTED,
    /** No role is known: the reading stopped short of it, or the file was read by the rules of a known format. */
    UNKNOWN
}
