package org.unseen.internal;

/** The most work that can be asked for. The library enforces these, and the command line names them before it starts. */
public final class WorkLimits {
    public static final int MAX_REPLICATES = 1_000_000;
    public static final int MAX_RUNS = 1_000_000;
    public static final int MAX_THREADS = 1024;

    /** Points times replicates, since a bootstrap holds every value until it ends. */
    public static final long MAX_RESAMPLED_VALUES = 10_000_000;

    private WorkLimits() {}

    /** A deviation needs two replicates, and 0 turns resampling off. */
    public static boolean allowsReplicates(long replicates) {
        return replicates == 0 || (replicates >= 2 && replicates <= MAX_REPLICATES);
    }
}
