package org.unseen.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.Refusal;

/**
 * A file could not be read, or could be read in more than one way.
 *
 * <pre>{@code
 * try {
 *     SampleReader.create().read(path);
 * } catch (InputException e) {
 *     System.err.println(e.getMessage());
 *     e.offers().forEach(offer -> System.err.println("try: " + offer));
 * }
 * }</pre>
 *
 * <p>The message is written for the user: it names the file, the place, the cause and the remedy. It calls options by
 * their names on the command line, so {@code --rows} stands for {@link SampleReader#rows}.
 */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable List<Offer> offers;
    private final transient @Nullable Reading reading;

    InputException(String file, Refusal refusal) {
        this(file, refusal, List.of(), null);
    }

    InputException(String file, Refusal refusal, List<Offer> offers, @Nullable Reading reading) {
        super(refusal.messageAbout(file), refusal.getCause());
        this.offers = List.copyOf(offers);
        this.reading = reading;
    }

    /** If the message is a question, up to three ways to read the file, the likeliest first; otherwise none. */
    public List<Offer> offers() {
        return offers == null ? List.of() : offers;
    }

    /** How far the reading got, with the rows and columns in question marked {@link Role#DOUBTED}. */
    public Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }
}
