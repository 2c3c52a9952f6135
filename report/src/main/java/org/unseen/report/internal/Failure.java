package org.unseen.report.internal;

import java.util.Optional;

/** Ends the work with a sentence for the user. */
public final class Failure extends RuntimeException {
    public static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;

    private final int exitCode;
    private final String sentence;

    private final String offer;

    private Failure(int exitCode, String sentence) {
        this(exitCode, sentence, "");
    }

    private Failure(int exitCode, String sentence, String offer) {
        super(sentence);
        this.offer = offer;
        this.exitCode = exitCode;
        this.sentence = sentence;
    }

    /** A file cannot be used. */
    public static Failure input(String sentence) {
        return new Failure(BAD_INPUT, sentence);
    }

    /** A file can be used only if the user says so, with the options on offer. */
    public static Failure question(String sentence, String offer) {
        return new Failure(BAD_INPUT, sentence, offer);
    }

    /** The command line is wrong. */
    public static Failure usage(String sentence) {
        return new Failure(BAD_USAGE, sentence);
    }

    public Optional<String> offer() {
        return Optional.of(offer).filter(options -> !options.isEmpty());
    }

    public int exitCode() {
        return exitCode;
    }

    public String sentence() {
        return sentence;
    }
}
