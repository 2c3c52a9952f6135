package org.unseen.formats;

import java.util.List;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Wording;

/**
 * One way to read a file that raised a question.
 *
 * <pre>{@code
 * try {
 *     return reader.read(path);
 * } catch (InputException e) {
 *     Offer chosen = askTheUser(e.offers());
 *     return chosen.applyTo(reader).read(path);
 * }
 * }</pre>
 *
 * <p>An offer is complete: the file was read with it before it was made. Only a stream of more than 16 MiB cannot be
 * read twice, so its offers are untried. An offer is immutable.
 */
public final class Offer {
    private final ReadOptions options;
    private final String outcome;

    Offer(ReadOptions options, String outcome) {
        this.options = options;
        this.outcome = outcome;
    }

    /** The words to add to the command line, unquoted, such as {@code [--ignore-columns, Altitud,Año]}. */
    public List<String> arguments() {
        return List.copyOf(options.arguments());
    }

    /** What the file then holds, such as "16 species in 6 samples"; empty if the offer is untried. */
    public String outcome() {
        return outcome;
    }

    /** The reader that raised the question, with this offer's options added. */
    public SampleReader applyTo(SampleReader reader) {
        return reader.plus(options);
    }

    /** The arguments, quoted for a POSIX shell. */
    @Override
    public String toString() {
        return Wording.commandLine(options.arguments());
    }
}
