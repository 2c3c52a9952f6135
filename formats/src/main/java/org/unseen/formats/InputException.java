package org.unseen.formats;

import java.io.IOException;
import org.unseen.formats.internal.Refusal;

/**
 * A file could not be read, or could be read in more than one way.
 *
 * <pre>{@code
 * try {
 *     SampleReader.create().read(path);
 * } catch (InputException e) {
 *     System.err.println(e.getMessage());
 * }
 * }</pre>
 *
 * <p>The message is written for the user: it names the file, the place, the cause and the remedy. It calls options by
 * their names on the command line, so {@code --rows} stands for {@link SampleReader#rows}.
 */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    InputException(String file, Refusal refusal) {
        super(refusal.messageAbout(file), refusal.getCause());
    }
}
