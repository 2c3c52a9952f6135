package org.unseen.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import org.unseen.report.internal.Failure;

/** A file that is written whole or not at all: into a temporary file beside it, which then takes its place. */
public final class OutputFile {
    private static final List<String> FOREIGN_ENDINGS =
            List.of(".xlsx", ".xls", ".ods", ".docx", ".pdf", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".gz");

    private OutputFile() {}

    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Fails now, and not after a long run, if the file could not be written or is one of the others. */
    public static void check(Path file, List<Path> others) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (FOREIGN_ENDINGS.stream().anyMatch(name::endsWith)) {
            throw Failure.usage("Unseen cannot write the format of " + file
                    + ". Results can be .csv, .tsv, .json or .txt, plots .svg, and the report .html.");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw Failure.input("Cannot write " + file + ": it is a folder. Name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw Failure.input("Cannot write " + file + ": there is no folder " + folder + ".");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw Failure.input("Cannot write " + file + ": it is read-only.");
        }
        for (Path other : others) {
            if (isSame(file, other)) {
                throw Failure.usage("Writing " + file + " would overwrite " + other
                        + ", which this command also uses. Name another file.");
            }
        }
    }

    private static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(
                    first.toAbsolutePath().normalize(), second.toAbsolutePath().normalize());
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    public static void write(Path file, Content content) {
        try {
            if (isStream(file)) {

                writeInPlace(file, content, StandardOpenOption.APPEND);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException | UncheckedIOException failed) {
            String cause = failed instanceof AccessDeniedException
                    ? "permission denied"
                    : Throwables.getRootCause(failed).getMessage();
            throw Failure.input("Cannot write " + file + ": " + cause + ".");
        }
    }

    /** A device, a pipe or an open descriptor must be written to, and not replaced. */
    private static boolean isStream(Path file) {
        return file.startsWith("/dev/stdout")
                || file.startsWith("/dev/stderr")
                || file.startsWith("/dev/fd")
                || (Files.exists(file) && !Files.isRegularFile(file));
    }

    private static void replace(Path file, Content content) throws IOException {
        Path temporary = file.resolveSibling(".unseen-" + Long.toHexString(System.nanoTime()) + ".tmp");
        temporary.toFile().deleteOnExit();
        try {
            writeInPlace(temporary, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void writeInPlace(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file, mode), UTF_8))) {
            content.writeTo(out);
        }
    }
}
