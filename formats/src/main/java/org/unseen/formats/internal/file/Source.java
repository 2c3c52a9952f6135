package org.unseen.formats.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;

/** What the caller handed over: a path, which is opened and closed here, or a stream, which is left open. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;

    private Source(String name, @Nullable Path path, @Nullable InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    public static Source of(Path path) {
        return new Source(path.toString(), path, null);
    }

    public static Source of(InputStream stream, String name) {
        return new Source(requireNonNull(name), null, requireNonNull(stream));
    }

    public String name() {
        return name;
    }

    public Contents read(ReadContext reading) {
        try {
            return openAndRead(reading);
        } catch (IOException e) {
            throw Refusal.unreadable(e);
        }
    }

    private Contents openAndRead(ReadContext reading) throws IOException {
        if (path == null) {
            return Formats.read(Input.of(requireNonNull(stream), null), reading);
        }
        if (Files.isDirectory(path)) {
            throw new Refusal("this is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            boolean seekable = Files.isRegularFile(path)
                    && path.getFileSystem().provider().getScheme().equals("file");
            return Formats.read(Input.of(in, seekable ? path : null), reading);
        }
    }
}
