package org.unseen.formats.internal.batch;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.io.Closeables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.assembly.Merging;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Metadata;
import org.unseen.formats.internal.file.Origin;

/** The files that are read together, or the one stream. A folder stands for the files in it. */
public final class Batch implements AutoCloseable {
    private final String name;
    private final List<Path> paths;
    private final @Nullable ReplayableStream stream;

    /** Named pipes, which cannot be opened twice. */
    private final Map<Path, ReplayableStream> pipes = new HashMap<>();

    private final List<InputStream> opened = new ArrayList<>();

    private Batch(String name, List<Path> paths, @Nullable ReplayableStream stream) {
        this.name = name;
        this.paths = paths;
        this.stream = stream;
    }

    public static Batch of(List<Path> paths) {
        checkArgument(!paths.isEmpty(), "files must not be empty");
        String others = paths.size() == 1 ? "" : " and " + Wording.count(paths.size() - 1, "more file");
        return new Batch(paths.get(0) + others, List.copyOf(paths), null);
    }

    public static Batch of(InputStream in, String name) {
        return new Batch(requireNonNull(name), List.of(), new ReplayableStream(requireNonNull(in)));
    }

    /** What to call the whole in messages. */
    public String name() {
        return name;
    }

    /** Whether it can be read once more. A long stream cannot. */
    public boolean canReadAgain() {
        return (stream == null || stream.keepAll()) && pipes.values().stream().allMatch(ReplayableStream::keepAll);
    }

    /** Reads the metadata, if there are any. The options that they settle are hidden from the other files. */
    public @Nullable Metadata readMetadata(ReadContext context) {
        Path file = (Path) context.options().value(ReadOption.METADATA);
        if (file == null) {
            return null;
        }
        ReadContext part = context.startMetadata(file.toString());
        Metadata metadata = (Metadata) origin(file).read(part);
        metadata.columns().forEach(context.markup()::addDetail);
        if (metadata.values().isEmpty()) {
            String columns = Wording.list(metadata.columns());
            for (ReadOption option : ReadOption.DETAILS) {
                String name = context.options().name(option);
                if (name != null) {
                    throw new Refusal("no column is named " + Wording.quote(name) + ". Give " + option + " one of "
                            + columns + ".");
                }
            }
            context.warn("Did not use the metadata. To pool samples, give --group-column one of " + columns + ".");
        }
        context.endMetadata(metadata.values().keySet());
        return metadata;
    }

    public Contents read(ReadContext context) {
        if (stream != null) {
            return Origin.of(stream.open(), name).read(context);
        }
        if (paths.size() == 1 && !isFolderOfFiles(paths.get(0))) {
            return origin(paths.get(0)).read(context);
        }
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            files.addAll(isFolderOfFiles(path) ? filesIn(path, context) : List.of(path));
        }
        List<String> names = sampleNames(files);
        Merging merging = new Merging(context);
        for (int at = 0; at < files.size(); at++) {
            ReadContext part = context.startPart(files.get(at).toString());
            merging.add(names.get(at), origin(files.get(at)).read(part), part);
        }
        context.describeParts("file");
        return merging.merged();
    }

    private Origin origin(Path path) {
        if (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path)) {
            return Origin.of(path);
        }
        return Origin.of(pipes.computeIfAbsent(path, this::openPipe).open(), path.toString());
    }

    private ReplayableStream openPipe(Path path) {
        try {
            InputStream in = Files.newInputStream(path);
            opened.add(in);
            return new ReplayableStream(in);
        } catch (IOException e) {
            throw Refusal.unreadable(e);
        }
    }

    private static boolean isFolderOfFiles(Path path) {
        return Files.isDirectory(path) && !Origin.isDataPackage(path);
    }

    /** The files of a folder, with P2 before P10. */
    private static List<Path> filesIn(Path folder, ReadContext context) {
        List<Path> files = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        Path metadata = (Path) context.options().value(ReadOption.METADATA);
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry :
                    entries.sorted(Comparator.comparing(Batch::sortKey)).toList()) {
                String name = entry.getFileName().toString();
                boolean isHidden =
                        name.startsWith(".") || name.startsWith("~$") || name.matches("(?i)thumbs\\.db|desktop\\.ini");
                if (!isHidden && (metadata == null || !Files.isSameFile(entry, metadata))) {
                    if (Files.isRegularFile(entry) && !name.matches("(?i)(readme|licen[cs]e)(\\..*)?")) {
                        files.add(entry);
                    } else {
                        skipped.add(name);
                    }
                }
            }
        } catch (IOException e) {
            throw Refusal.unreadable(e);
        }
        if (files.isEmpty()) {
            throw new Refusal(
                    "the folder " + Wording.quote(folder.toString()) + " holds no files. Name one that does.");
        }
        if (!skipped.isEmpty()) {
            context.warn("Skipped " + Wording.list(skipped) + " in the folder.");
        }
        return files;
    }

    private static String sortKey(Path file) {
        return Pattern.compile("\\d{1,18}")
                .matcher(file.getFileName().toString())
                .replaceAll(number -> Strings.padStart(number.group(), 18, '0'));
    }

    /** Each file's name without its extensions or, if two of those are the same, with its folder's too. */
    private static List<String> sampleNames(List<Path> files) {
        List<String> names = Lists.transform(files, file -> ReadContext.sampleNameOf(file.toString()));
        if (new HashSet<>(names).size() == names.size()) {
            return names;
        }
        List<String> longer = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            Path folder = files.get(at).toAbsolutePath().normalize().getParent();
            longer.add((folder == null ? "" : folder.getFileName() + "/") + names.get(at));
        }
        return longer;
    }

    @Override
    public void close() {
        opened.forEach(Closeables::closeQuietly);
    }
}
