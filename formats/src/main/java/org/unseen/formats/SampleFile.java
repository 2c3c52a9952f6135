package org.unseen.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as a {@link SampleFormat} sees it: unpacked, and without a byte-order mark. UTF-16 and UTF-32 arrive as UTF-8,
 * and a sheet of a workbook as tab-separated text. Read it either by lines or as bytes.
 *
 * <p>Only this library implements it, and it may gain methods.
 */
public interface SampleFile {
    /** The name that the user gave, without its folder. A pipe's says nothing, so trust the content more. */
    String name();

    /** The start: the whole lines of some 16 KiB, or more where they are long. Looking does not consume it. */
    byte[] firstBytes();

    /** Up to 100 lines of {@link #firstBytes}, empty ones too; none if the file is not text. */
    List<String> firstLines();

    /** The next line without its line end, or null at the end of the file. */
    @Nullable
    String nextLine() throws IOException;

    /** All the bytes. The stream need not be closed. */
    InputStream bytes();

    /** The value of a count such as {@code 12} or {@code 12.0}. Anything else refuses the file, and says why. */
    long count(String text);

    /**
     * The exception that refuses the file, at the last line that was read.
     *
     * @param problem starts in lower case, and gives the cause and the remedy
     */
    RuntimeException refusal(String problem);
}
