package org.unseen.formats.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Why a file is not read. The API's entry points add the file's name and rethrow it as a checked exception. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final transient List<ReadOptions> answers;

    /** A refusal of the whole file. The problem starts in lower case, and gives the cause and the remedy. */
    public Refusal(String problem) {
        this("", problem, null);
    }

    /** A refusal at a place such as "line 7", which may be empty. */
    public Refusal(String place, String problem) {
        this(place, problem, null);
    }

    private Refusal(String place, String problem, @Nullable Throwable cause) {
        this(place, problem, cause, List.of());
    }

    private Refusal(String place, String problem, @Nullable Throwable cause, List<ReadOptions> answers) {
        super(problem, cause);
        this.place = place;
        this.answers = List.copyOf(answers);
    }

    /**
     * The same refusal as a question. Each answer is options to add, the likeliest first. It need settle only this
     * question: it is tried, and completed with the answers to any that follow, before it is offered.
     */
    public Refusal withAnswers(List<ReadOptions> possible) {
        return new Refusal(place, String.valueOf(getMessage()), getCause(), possible);
    }

    /** Empty unless this is a question. */
    public List<ReadOptions> answers() {
        return answers;
    }

    /** A refusal of something, such as "the workbook", that a decoder gave up on. */
    public static Refusal damaged(String what, @Nullable Throwable cause) {
        for (Throwable link = cause; link != null; link = link.getCause()) {
            if (link instanceof Refusal refusal) {
                return refusal;
            }
            if (link instanceof CancellationException cancelled) {
                throw cancelled;
            }
        }
        return new Refusal("", what + " is damaged or cut short. Copy or export it again.", cause);
    }

    /** A refusal of a file whose bytes could not be had. */
    public static Refusal unreadable(IOException cause) {
        if (cause instanceof ClosedByInterruptException) {
            throw new CancellationException("the reading was interrupted");
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return damaged("the compressed file", cause);
        }
        if (cause instanceof NoSuchFileException) {
            return new Refusal("", "there is no such file. Check its name and folder.", cause);
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new Refusal("", "it cannot be read (" + reason + "). Check the file and its permissions.", cause);
    }

    public static Refusal noData() {
        return new Refusal("it has no rows of data. Check that it is the right file, and complete.");
    }

    /** The same refusal in one file of an archive. */
    public Refusal inFile(String name) {
        String line = place.isEmpty() ? "" : ", " + place;
        return new Refusal(Wording.quote(name) + line, String.valueOf(getMessage()), getCause(), answers);
    }

    /** The same refusal in a worksheet, where lines are called rows. */
    Refusal inSheet(String name) {
        String row = place.isEmpty() ? "" : ", " + place.replace("line", "row");
        return new Refusal("sheet " + Wording.quote(name) + row, String.valueOf(getMessage()), getCause(), answers);
    }

    public String messageAbout(String file) {
        return file + (place.isEmpty() ? "" : ", " + place) + ": " + getMessage();
    }
}
