package org.unseen.formats.internal.file;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.SampleFormat;
import org.unseen.formats.internal.Bundle;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.internal.Faults;

/** The formats that a class loader offers, and the choice among them. Immutable. */
public final class FormatCatalogue {
    /** The name that leaves every file to the generic reader. */
    public static final String PLAIN = "plain";

    /** A class path that cannot be searched fails at every step, so the search must end somewhere. */
    private static final int MOST_PROBLEMS = 100;

    private static final CharMatcher NAME_LETTERS = CharMatcher.anyOf("abcdefghijklmnopqrstuvwxyz0123456789-");

    private record Entry(String name, SampleFormat format) {
        String className() {
            return format.getClass().getName();
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** Loaded on first use, once. */
    private static final class Standard {
        static final FormatCatalogue CATALOGUE = new FormatCatalogue(SampleFormat.class.getClassLoader());
    }

    /** Finds the formats of a class loader, and the built-in ones even if it does not see them. */
    public FormatCatalogue(ClassLoader loader) {
        load(loader);
        if (!hasBuiltIns()) {
            load(SampleFormat.class.getClassLoader());
        }
        // The generic reader would take their files, and misread them.
        checkState(hasBuiltIns(), "the built-in formats are missing: a merged jar must keep its META-INF/services");
    }

    public static FormatCatalogue of(ReadOptions options) {
        return options.value(ReadOption.PLUGINS) instanceof FormatCatalogue given ? given : Standard.CATALOGUE;
    }

    private boolean hasBuiltIns() {
        for (Entry entry : entries) {
            if (entry.format() instanceof BuiltInFormat) {
                return true;
            }
        }
        return false;
    }

    private void load(ClassLoader loader) {
        Iterator<SampleFormat> providers =
                ServiceLoader.load(SampleFormat.class, loader).iterator();
        while (problems.size() < MOST_PROBLEMS) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                problems.add("Skipped a format that cannot be loaded (" + e.getMessage() + ").");
            }
        }
    }

    private void add(SampleFormat format) {
        if (format instanceof BuiltInFormat) {
            entries.add(new Entry(format.name(), format));
        } else {
            Faults.contain(
                    () -> entries.add(new Entry(checked(format.name()), format)),
                    fault -> problems.add("Skipped " + PluginCalls.failure(format, fault) + "."));
        }
    }

    private static String checked(String name) {
        checkArgument(
                !name.isEmpty() && NAME_LETTERS.matchesAllOf(name) && !name.equals(PLAIN),
                "a name must be lower-case letters, digits and hyphens, and not %s",
                PLAIN);
        return name;
    }

    /** In alphabetical order. */
    public List<String> names() {
        Set<String> names = new TreeSet<>(List.of(PLAIN));
        for (Entry entry : entries) {
            names.add(entry.name());
        }
        return List.copyOf(names);
    }

    /** Reads a file in the format that was named, or that recognises it. Null leaves it unread, for others to try. */
    @Nullable
    Contents read(Document file) throws IOException {
        ReadContext reading = file.reading();
        if (reading.wantsMetadata()) {
            file.open();
            return null;
        }
        reading.honour(ReadOption.INPUT_FORMAT, ReadOption.PLUGINS);
        for (String problem : problems) {
            reading.warnOnce(problem);
        }
        String wanted = reading.options().name(ReadOption.INPUT_FORMAT);
        Entry entry = wanted == null ? recognising(file) : named(wanted.toLowerCase(Locale.ROOT), file);
        file.open();
        return entry == null ? null : read(entry, file);
    }

    private @Nullable Entry named(String name, Document file) {
        if (name.equals(PLAIN)) {
            return null;
        }
        List<Entry> found = withName(name);
        if (found.isEmpty()) {
            throw new Refusal("no format is named " + Wording.quote(name) + ". Give --input-format one of "
                    + String.join(", ", names()) + "." + (problems.isEmpty() ? "" : " " + problems.get(0)));
        }
        Entry entry = sole(found);
        // A ZIP archive of one file is mostly a wrapper, and then the name is meant for what it holds.
        Bundle bundle = file.bundle();
        return bundle != null && bundle.fileNames().size() == 1 && !recognises(entry, file) ? null : entry;
    }

    private @Nullable Entry recognising(Document file) {
        List<Entry> sure = new ArrayList<>();
        List<Entry> loose = new ArrayList<>();
        for (Entry entry : entries) {
            if (recognises(entry, file)) {
                (entry.format() instanceof BuiltInFormat own && own.yields() ? loose : sure).add(entry);
            }
        }
        List<Entry> found = sure.isEmpty() ? loose : sure;
        if (found.size() > 1) {
            List<String> names = found.stream()
                    .map(entry -> sole(withName(entry.name())).name())
                    .toList();
            throw new Refusal("several formats recognise it. Give --input-format one of " + Wording.list(names) + ".")
                    .withAnswers(names.stream()
                            .map(name -> ReadOptions.of(ReadOption.INPUT_FORMAT, name))
                            .toList());
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private List<Entry> withName(String name) {
        return entries.stream().filter(entry -> entry.name().equals(name)).toList();
    }

    private static Entry sole(List<Entry> namesakes) {
        if (namesakes.size() > 1) {
            List<String> classes = namesakes.stream().map(Entry::className).toList();
            throw new Refusal(
                    "the format name " + Wording.quote(namesakes.get(0).name()) + " is claimed by "
                            + String.join(" and ", classes) + ". Remove or rename one.");
        }
        return namesakes.get(0);
    }

    private static boolean recognises(Entry entry, Document file) {
        return entry.format() instanceof BuiltInFormat
                ? entry.format().recognises(file)
                : PluginCalls.recognises(entry.format(), file);
    }

    private static Contents read(Entry entry, Document file) throws IOException {
        if (!(entry.format() instanceof BuiltInFormat)) {
            file.reading().describe("the format " + Wording.quote(entry.name()));
            return PluginCalls.read(entry.format(), file);
        }
        Collector collector = new Collector(file);
        entry.format().read(file, collector);
        return collector.contents();
    }
}
