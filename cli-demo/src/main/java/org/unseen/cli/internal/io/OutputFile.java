package org.unseen.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.unseen.internal.Fields;
import org.unseen.report.internal.Failure;

/** A file that is written whole or not at all: into a temporary file beside it, which then takes its place. */
public final class OutputFile {
    /** Formats that other programs would expect of a file so named. Any other name may hold text. */
    private static final List<String> BINARY_ENDINGS =
            List.of(".xlsx", ".xls", ".ods", ".docx", ".pdf", ".eps", ".png", ".jpg", ".jpeg", ".tif", ".tiff", ".gz");

    private OutputFile() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public interface Prose {
        void writeTo(Writer out) throws IOException;
    }

    public static Content text(Prose prose) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            prose.writeTo(writer);
            writer.flush();
        };
    }

    /** The format that a file's name ends in. */
    public static <E extends Enum<E>> Optional<E> format(Path file, E[] formats) {
        return Stream.of(formats)
                .filter(format -> endsWith(file, "." + Fields.word(format)))
                .findFirst();
    }

    private static boolean endsWith(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Fails if the file's name promises a binary format other than those that can be written to it. */
    public static void checkEnding(Path file, List<String> writable, String advice) {
        if (BINARY_ENDINGS.stream().anyMatch(ending -> endsWith(file, ending) && !writable.contains(ending))) {
            throw Failure.usage("Unseen cannot write the format of " + file + ". " + advice);
        }
    }

    /** Fails now, and not after a long run, if the file could not be written or is one of the others. */
    public static void check(Path file, List<Path> others) {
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
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode))) {
            content.writeTo(out);
        }
    }
}
