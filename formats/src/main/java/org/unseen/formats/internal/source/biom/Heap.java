package org.unseen.formats.internal.source.biom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.unseen.formats.internal.Refusal;

/** Libraries allocate whatever length a file declares, so running out of memory may mean that the file is damaged. */
final class Heap {
    /** A sound file this many times smaller than the heap does not fill it. */
    private static final int HEAP_TO_SMALL_FILE = 200;

    private Heap() {}

    /** A refusal if the file is too small to need the memory. Otherwise more memory may help, and the error stands. */
    static Refusal blameFile(Path file, String what, OutOfMemoryError error) throws IOException {
        if (Files.size(file) >= Runtime.getRuntime().maxMemory() / HEAP_TO_SMALL_FILE) {
            throw error;
        }
        return Refusal.damaged(what, error);
    }
}
