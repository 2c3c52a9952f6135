package org.unseen;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Something that a reader of an estimate should know: a stable code for programs, and a sentence for people. */
public final class Note {
    private final String code;
    private final String message;

    private Note(String code, String message) {
        this.code = code;
        this.message = message;
    }

    /**
     * Creates a note.
     *
     * @param code lower-case words joined by hyphens, such as {@code no-doubletons}
     * @param message one or two plain sentences
     */
    public static Note of(String code, String message) {
        return new Note(Names.check(code, "a note's code"), requireNonNull(message));
    }

    /** What kind of note this is. Codes do not change between releases. */
    public String code() {
        return code;
    }

    /** The note in plain words. The wording may change between releases. */
    public String message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note that && code.equals(that.code) && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return 31 * code.hashCode() + message.hashCode();
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
