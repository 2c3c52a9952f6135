package org.unseen.formats.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;

/** One reading of one file, or of several parts: what was asked for, and the account that the user will get. */
public final class ReadContext {
    private static final int LONGEST_EXTENSION = 6;
    private static final List<String> LONG_EXTENSIONS =
            List.of("kreport", "kreport2", "k2report", "breport", "kraken2", "bracken");

    /** What the cells are wanted for. */
    public enum Purpose {
        COUNTS,
        WEIGHTS,
        METADATA
    }

    private final String file;
    private final Purpose purpose;
    private final @Nullable ReadContext whole;
    private final Set<ReadOption> honoured;
    private final Set<List<Object>> found;
    private final Markup markup = new Markup();
    private final List<String> description = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<ReadContext> parts = new ArrayList<>();
    private ReadOptions options;
    private @Nullable ReadContext unfinished;
    private @Nullable String sheet;
    private boolean matchedByPosition;

    public ReadContext(String file, ReadOptions options, Purpose purpose) {
        this(file, options, purpose, null);
    }

    private ReadContext(String file, ReadOptions options, Purpose purpose, @Nullable ReadContext whole) {
        this.file = file;
        this.options = options;
        this.purpose = purpose;
        this.whole = whole;
        this.honoured = whole == null ? EnumSet.of(ReadOption.THREADS) : whole.honoured;
        this.found = whole == null ? new HashSet<>() : whole.found;
    }

    /** Starts on one of several files or sheets. An option need apply to only one of them. */
    public ReadContext startPart(String partFile) {
        unfinished = new ReadContext(partFile, options, purpose, this);
        parts.add(unfinished);
        return unfinished;
    }

    public void endPart() {
        unfinished = null;
    }

    /** Starts on the file of metadata, to which only the options that name details apply. */
    public ReadContext startMetadata(String metadataFile) {
        ReadOptions wanted = ReadOptions.NONE;
        for (ReadOption option : ReadOption.DETAILS) {
            String name = options.name(option);
            wanted = name == null ? wanted : wanted.with(option, name);
        }
        unfinished = new ReadContext(metadataFile, wanted, Purpose.METADATA);
        return unfinished;
    }

    /** Ends it. The options that it settled are no longer seen. */
    public void endMetadata(Set<ReadOption> settled) {
        honour(ReadOption.METADATA);
        for (ReadOption option : settled) {
            options = options.without(option);
        }
        endPart();
    }

    /** The part that is being read, or else this. */
    public ReadContext current() {
        return unfinished == null ? this : unfinished.current();
    }

    public List<ReadContext> parts() {
        return Collections.unmodifiableList(parts);
    }

    public boolean isPart() {
        return whole != null;
    }

    /** Takes over the parts' account. A warning that several of them gave stands once. */
    public void describeParts(String noun) {
        ReadContext first = parts.get(0);
        describe(Wording.count(parts.size(), noun) + ", the first as: " + first.description());
        first.markup.details().forEach(markup::addDetail);
        Map<String, List<String>> warned = new LinkedHashMap<>();
        for (ReadContext part : parts) {
            for (String warning : part.warnings) {
                warned.computeIfAbsent(warning, unused -> new ArrayList<>())
                        .add(requireNonNullElse(part.sheet, part.fileName()));
            }
        }
        warned.forEach((warning, names) -> warn(Wording.list(names) + ": " + warning));
    }

    public Markup markup() {
        return markup;
    }

    /** Notes that the species have no names, and are the same in two samples only by standing in one row. */
    public void matchByPosition() {
        matchedByPosition = true;
    }

    public boolean isMatchedByPosition() {
        return matchedByPosition;
    }

    public String file() {
        return file;
    }

    /** The file's name without its folder. */
    public String fileName() {
        return withoutFolder(file);
    }

    private static String withoutFolder(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** What to call a sample that has no name. */
    public String defaultSampleName() {
        return sampleNameOf(file);
    }

    /** A file's name, without its folder and extensions. */
    public static String sampleNameOf(String file) {
        String name = withoutFolder(file);
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.')) {
            String extension = name.substring(dot + 1);
            if (extension.isEmpty()
                    || (extension.length() > LONGEST_EXTENSION && !LONG_EXTENSIONS.contains(extension))
                    || !Character.isLetter(extension.charAt(0))) {
                break;
            }
            name = name.substring(0, dot);
        }
        return name.isEmpty() ? "sample" : name;
    }

    public ReadOptions options() {
        return options;
    }

    public boolean allowsFractions() {
        return purpose == Purpose.WEIGHTS;
    }

    public boolean wantsMetadata() {
        return purpose == Purpose.METADATA;
    }

    /** Notes that these options, if set, were obeyed. Any other that is set ends in a refusal. */
    public void honour(ReadOption... obeyed) {
        Collections.addAll(honoured, obeyed);
    }

    /** Notes that the format fixes the layout, so that an option which merely agrees with it is obeyed. */
    public void honourLayout(Layout layout) {
        if (options.layout() == layout) {
            honour(ReadOption.LAYOUT);
        }
    }

    /** The same for a table, and for which way it runs. */
    public void honourTable(Rows rows) {
        honourLayout(Layout.TABLE);
        if (options.rows() == rows) {
            honour(ReadOption.ROWS);
        }
    }

    public void refuseIdleOptions() {
        for (ReadOption option : ReadOption.values()) {
            if (options.has(option) && !honoured.contains(option)) {
                throw new Refusal(
                        option + " does not apply to this file (" + description() + "). Leave the option out.");
            }
        }
    }

    /** Notes that one of the names that an option lists was found. */
    public void found(ReadOption option, String name) {
        found.add(List.of(option, name));
    }

    /** Refuses a name that was to be ignored, if no row or column of any part has it. */
    public void refuseUnfoundNames() {
        refuseUnfound(ReadOption.IGNORE_ROWS, "row", " or, if it is a column, give it to --ignore-columns");
        if (!parts.isEmpty()) {
            refuseUnfound(ReadOption.IGNORE_COLUMNS, "column", "");
        }
    }

    private void refuseUnfound(ReadOption option, String noun, String otherwise) {
        for (String name : options.names(option)) {
            if (!found.contains(List.of(option, name))) {
                throw new Refusal(
                        "no " + noun + " is named " + Wording.quote(name) + ". Correct " + option + otherwise + ".");
            }
        }
    }

    /** Notes that all that follows happens in one sheet of a workbook. */
    public void enterSheet(String name) {
        sheet = name;
        describe("Excel sheet " + Wording.quote(name));
    }

    /** The refusal with its full place. */
    public Refusal locate(Refusal refusal) {
        return sheet == null ? refusal : refusal.inSheet(sheet);
    }

    /** Adds a phrase to the line that says how the file was read. */
    public void describe(String phrase) {
        description.add(phrase);
    }

    public String description() {
        return String.join("; ", description);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public void warnOnce(String sentence) {
        if (!warnings.contains(sentence)) {
            warn(sentence);
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
