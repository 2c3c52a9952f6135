package org.unseen.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unseen.Descriptor;
import org.unseen.Note;

/** Runs a plugin's code, so that a fault in it spoils one result and not a batch. */
public final class Faults {
    /** The code of the note on a spoilt result, and the method of a spoilt interval. */
    public static final String CODE = "estimator-failed";

    private Faults() {}

    /** As {@link #contain}, with the fault as a note that names the estimator. */
    public static <T> T guard(Descriptor<?> estimator, Supplier<T> work, Function<Note, T> onFault) {
        return contain(work, fault -> onFault.apply(note(estimator, "failed with " + fault)));
    }

    public static Note note(Descriptor<?> estimator, String whatItDid) {
        return Note.of(CODE, "Estimator '" + estimator.name() + "' " + whatItDid + ".");
    }

    /**
     * The work's result, or else the answer to a description of its fault. Anything may be thrown: Kotlin and Scala throw
     * checked exceptions undeclared, and errors for unwritten code.
     *
     * @throws CancellationException if the work ended because the thread was interrupted; it stays so
     */
    public static <T> T contain(Supplier<T> work, Function<String, T> onFault) {
        try {
            return requireNonNull(work.get(), "it returned null");
        } catch (Throwable fault) {
            if (fault instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
            return onFault.apply(describe(fault));
        }
    }

    /** An exception's message is the plugin's code too. */
    private static String describe(Throwable fault) {
        try {
            return fault.toString();
        } catch (Throwable again) {
            return fault.getClass().getName();
        }
    }
}
