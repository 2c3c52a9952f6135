package org.unseen.web.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What the user chose, as the parts of a command line. The paths are the server's own; only the options come from a
 * request.
 *
 * @param options each is one word: {@code --flag} or {@code --flag=value}
 */
public record PageChoices(List<Path> files, Optional<Path> metadata, List<String> options) {
    PageChoices withPaths(UnaryOperator<Path> change) {
        return new PageChoices(files.stream().map(change).toList(), metadata.map(change), options);
    }
}
