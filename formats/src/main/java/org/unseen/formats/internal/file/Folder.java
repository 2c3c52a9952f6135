package org.unseen.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.unseen.formats.internal.Bundle;

/** An archive that was unpacked. Only the files in it and one level below can be opened. */
final class Folder implements Bundle {
    private static final int DEPTH = 2;

    private final Path root;
    private final List<String> names;

    Folder(Path root) throws IOException {
        this.root = root.toRealPath();
        try (Stream<Path> files = Files.find(this.root, DEPTH, (path, attributes) -> attributes.isRegularFile())) {
            this.names = files.map(file -> this.root.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> !Bundle.isLitter(name))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public List<String> fileNames() {
        return names;
    }

    @Override
    public InputStream open(String name) throws IOException {
        return Files.newInputStream(root.resolve(name));
    }
}
