package org.unseen.report.internal.analysis;

/**
 * What a reader needs to repeat a run.
 *
 * @param replicates the most bootstrap replicates that any result had
 */
public record Provenance(long seed, int replicates, Confidence confidence) {}
