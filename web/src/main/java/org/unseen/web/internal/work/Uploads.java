package org.unseen.web.internal.work;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.google.common.io.ByteStreams;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.unseen.report.internal.Failure;
import org.unseen.web.internal.http.Rejection;

/**
 * The files that the page may read, known to it by number: those that it sent, which lie in a private temporary folder,
 * and those that the user named on the command line.
 */
public final class Uploads implements AutoCloseable {
    public static final long MAX_BYTES = 2L << 30;
    public static final String TOO_LARGE =
            "is larger than the page's limit of 2 GB. Compress it with gzip, or start Unseen with 'unseen open FILE', which has no such limit.";
    static final int MAX_AT_ONCE = 4;
    static final int MAX_FILES = 5000;
    private static final int MAX_NAME_BYTES = 255;

    private static final Pattern NOT_A_NAME = Pattern.compile("(?s)[. ]*|.*[/\\\\\\p{Cc}].*");
    private static final Pattern NOT_A_WINDOWS_NAME =
            Pattern.compile("(?i).*[:*?\"<>|].*|(con|prn|aux|nul|com\\d|lpt\\d|conin\\$|conout\\$) *(\\..*)?");

    private final Path folder;
    private final Pattern storedPrefix;
    private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
    private final Map<String, Path> filesById = new HashMap<>();
    private int lastId;

    /** Makes the folder, which only its owner can enter. */
    public Uploads(Path parent) throws IOException {
        this.folder = Files.createTempDirectory(parent, "unseen-").toAbsolutePath();
        this.storedPrefix = Pattern.compile(Pattern.quote(folder + File.separator) + "\\d+[/\\\\]");
    }

    /** Lets the page read a file where it lies. Never call this with a path from a request. */
    public synchronized String lend(Path file) {
        String id = String.valueOf(++lastId);
        filesById.put(id, file.toAbsolutePath());
        return id;
    }

    /** Keeps a file under its own name, which may name its sample or its format, in a folder of its own. */
    public String store(String name, long length, InputStream content) throws IOException {
        checkName(name);
        checkRoom(name, length);
        if (!slots.tryAcquire()) {
            throw Rejection.busy(
                    "Unseen is already receiving " + MAX_AT_ONCE + " files. Add " + name + " when they are in.");
        }
        try {
            return receive(name, length, content);
        } finally {
            slots.release();
        }
    }

    private void checkName(String name) {
        if (NOT_A_NAME.matcher(name).matches()
                || (File.separatorChar == '\\'
                        && NOT_A_WINDOWS_NAME.matcher(name).matches())
                || name.getBytes(UTF_8).length > MAX_NAME_BYTES
                || !isSpeltInThisLocale(name)) {
            throw Rejection.malformed(
                    "A file cannot be kept under the name '" + name + "'. Rename it, and add it again.");
        }
    }

    private boolean isSpeltInThisLocale(String name) {
        try {
            return folder.equals(folder.resolve(name).getParent());
        } catch (InvalidPathException unspellable) {
            return false;
        }
    }

    private synchronized void checkRoom(String name, long length) throws IOException {
        if (length > MAX_BYTES) {
            throw Rejection.tooLarge(name + " " + TOO_LARGE);
        }
        if (filesById.size() >= MAX_FILES) {
            throw Rejection.tooLarge("The page holds at most " + MAX_FILES
                    + " files. For more, start Unseen with 'unseen open FOLDER'.");
        }
        if (length > Files.getFileStore(folder).getUsableSpace()) {
            throw Rejection.tooLarge("The disk has no room for a copy of " + name
                    + ". Start Unseen with 'unseen open FILE', which makes none.");
        }
    }

    private String receive(String name, long length, InputStream content) throws IOException {
        Path home = newHome();
        Path file = home.resolve(name);
        try (OutputStream out = Files.newOutputStream(file, CREATE_NEW)) {
            // Half a file would be read as a smaller sample.
            if (ByteStreams.copy(ByteStreams.limit(content, length), out) < length) {
                throw new IOException("it was cut short");
            }
        } catch (IOException failed) {
            delete(home);
            throw Rejection.malformed(name + " did not arrive whole: " + failed.getMessage() + ". Add it again.");
        }
        String id = String.valueOf(home.getFileName());
        synchronized (this) {
            filesById.put(id, file);
        }
        return id;
    }

    private synchronized Path newHome() throws IOException {

        return Files.createDirectory(folder.resolve(String.valueOf(++lastId)));
    }

    public synchronized Path get(String id) {
        Path file = filesById.get(id);
        if (file == null) {
            throw Rejection.notFound("Unseen no longer holds one of these files. Remove it, and add it again.");
        }
        return file;
    }

    /** Whether the file is a copy that the page sent, and not one of the user's own. */
    public boolean isCopy(Path file) {
        return file.startsWith(folder);
    }

    /** Deletes a copy. A file that was lent is left alone. */
    public synchronized void remove(String id) throws IOException {
        if (isCopy(get(id))) {
            filesById.remove(id);
            delete(folder.resolve(id));
        }
    }

    /** With each copy called by its name alone, as the user knows it. */
    public String withoutFolders(String text) {
        return storedPrefix.matcher(text).replaceAll("");
    }

    @Override
    public synchronized void close() {

        try {
            delete(folder);
        } catch (IOException held) {
            throw Failure.input("Cannot delete the copies of your files in " + folder + "; please do so yourself.");
        }
    }

    /** Nobody else can enter the folder, so nobody can swap a link into it meanwhile. */
    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
