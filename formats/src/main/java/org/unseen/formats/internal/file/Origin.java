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
public final class Origin {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;

    private Origin(String name, @Nullable Path path, @Nullable InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    public static Origin of(Path path) {
        return new Origin(path.toString(), path, null);
    }

    public static Origin of(InputStream stream, String name) {
        return new Origin(requireNonNull(name), null, requireNonNull(stream));
    }

    /** Whether a folder is an unpacked archive, whose descriptor says what its files are. */
    public static boolean isDataPackage(Path folder) {
        return Files.exists(folder.resolve("meta.xml"))
                || (Files.exists(folder.resolve("observations.csv"))
                        && (Files.exists(folder.resolve("deployments.csv"))
                                || Files.exists(folder.resolve("datapackage.json"))));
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
            return Containers.read(Input.of(requireNonNull(stream), null), reading);
        }
        if (Files.isDirectory(path)) {
            return readFolder(path, reading);
        }
        try (InputStream in = Files.newInputStream(path)) {
            boolean seekable = Files.isRegularFile(path)
                    && path.getFileSystem().provider().getScheme().equals("file");
            return Containers.read(Input.of(in, seekable ? path : null), reading);
        }
    }

    private static Contents readFolder(Path folder, ReadContext reading) throws IOException {
        Input nothing = Input.of(InputStream.nullInputStream(), null);
        Contents contents = isDataPackage(folder)
                ? FormatCatalogue.of(reading.options()).read(Document.ofBundle(new Folder(folder), nothing, reading))
                : null;
        if (contents == null) {
            throw new Refusal("this is a folder. Name a file in it.");
        }
        return contents;
    }
}
