package org.unseen.report.internal;

/** Ends the work with a sentence for the user. */
public final class Failure extends RuntimeException {
    public static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;

    private final int exitCode;
    private final String sentence;

    private Failure(int exitCode, String sentence) {
        super(sentence);
        this.exitCode = exitCode;
        this.sentence = sentence;
    }

    /** A file cannot be used. */
    public static Failure input(String sentence) {
        return new Failure(BAD_INPUT, sentence);
    }

    /** The command line is wrong. */
    public static Failure usage(String sentence) {
        return new Failure(BAD_USAGE, sentence);
    }

    public int exitCode() {
        return exitCode;
    }

    public String sentence() {
        return sentence;
    }
}
