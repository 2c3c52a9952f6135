package org.unseen.report.internal;

import java.util.Optional;
import org.unseen.formats.InputException;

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

    /** Whatever was thrown, in the user's terms. */
    public static Failure of(Throwable fault) {
        if (fault instanceof Failure failure) {
            return failure;
        }
        if (fault instanceof InputException) {
            return input(String.valueOf(fault.getMessage()));
        }
        if (fault instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return input("Ran out of memory at " + megabytes + " MB. Give more with JAVA_OPTS=-Xmx" + 4 * megabytes
                    + "m before ./unseen, or with the same -Xmx after java.");
        }
        String place = fault.getStackTrace().length == 0 ? "" : " in " + fault.getStackTrace()[0];
        return input("Stopped by a fault in Unseen or a plugin: " + fault + place
                + ". Please report it with the command that you ran.");
    }

    public int exitCode() {
        return exitCode;
    }

    public String sentence() {
        return sentence;
    }
}
