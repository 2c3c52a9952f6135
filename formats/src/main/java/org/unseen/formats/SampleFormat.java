package org.unseen.formats;

import java.io.IOException;

/**
 * A file format that {@link SampleReader} can read. The built-in formats are added in this way too.
 *
 * <pre>{@code
 * public final class Sightings implements SampleFormat {
 *     public String name() {
 *         return "sightings";
 *     }
 *
 *     public boolean recognises(SampleFile file) {
 *         return file.firstLines().indexOf("!sightings") == 0;
 *     }
 *
 *     public void read(SampleFile file, SampleSink samples) throws IOException {
 *         file.nextLine();
 *         for (String line = file.nextLine(); line != null; line = file.nextLine()) {
 *             samples.add(line, 1);
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code META-INF/services/org.unseen.formats.SampleFormat}. It needs a public constructor without
 * parameters, and no state: one instance reads many files, perhaps from several threads. Unpacking, encodings, limits
 * and the options that choose and pool samples are the reader's work.
 */
public interface SampleFormat {
    /** The name for {@link SampleReader#inputFormat}: lower-case letters, digits and hyphens. */
    String name();

    /**
     * Whether the file bears this format's signature. It is asked of every file, so it should be quick and strict, and
     * it may look only at the name and the start. If two formats say yes, the user is asked. By default the format is
     * used only when it is named.
     */
    default boolean recognises(SampleFile file) {
        return false;
    }

    /**
     * Reads the file from its first byte. A file that the user named this format for may not have been recognised.
     * Throw {@link SampleFile#refusal} for a fault of the file; any other exception is reported as the format's.
     */
    void read(SampleFile file, SampleSink samples) throws IOException;
}
