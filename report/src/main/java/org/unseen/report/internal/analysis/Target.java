package org.unseen.report.internal.analysis;

/** Which number of species is being estimated. */
public enum Target {
    RICHNESS,
    SHARED,
    COMBINED
}
