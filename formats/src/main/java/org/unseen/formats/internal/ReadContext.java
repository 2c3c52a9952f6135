package org.unseen.formats.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.Rows;

/** One reading of one file: what was asked for, and the account that the user will get. */
public final class ReadContext {
    private static final int LONGEST_EXTENSION = 6;

    private final String file;
    private final ReadOptions options;
    private final boolean allowsFractions;
    private final Set<ReadOption> honoured = EnumSet.noneOf(ReadOption.class);
    private final List<String> description = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private @Nullable String sheet;
    private boolean knownSource;

    private ReadContext(String file, ReadOptions options, boolean allowsFractions) {
        this.file = file;
        this.options = options;
        this.allowsFractions = allowsFractions;
    }

    public static ReadContext ofCounts(String file, ReadOptions options) {
        return new ReadContext(file, options, false);
    }

    public static ReadContext ofWeights(String file, ReadOptions options) {
        return new ReadContext(file, options, true);
    }

    public String file() {
        return file;
    }

    /** The file's name without its folder. */
    public String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** What to call a sample that has no name: the file's, without its extensions. */
    public String defaultSampleName() {
        String name = fileName();
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.')) {
            String extension = name.substring(dot + 1);
            if (extension.isEmpty()
                    || extension.length() > LONGEST_EXTENSION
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
        return allowsFractions;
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

    /** Notes that a format has said what every row and column is, so that none needs to be doubted. */
    public void noteKnownSource() {
        knownSource = true;
    }

    public boolean isKnownSource() {
        return knownSource;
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
