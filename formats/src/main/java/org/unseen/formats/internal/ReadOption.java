package org.unseen.formats.internal;

import java.util.List;

/** A reader's options. Each prints as it is typed on the command line. */
public enum ReadOption {
    LAYOUT("--layout"),
    ROWS("--rows"),
    INCIDENCE("--incidence"),
    UNITS("--units"),
    UNITS_IN_FIRST_ROW("--units first-row"),
    SPECIES_COLUMN("--species-column"),
    SAMPLE_COLUMN("--sample-column"),
    COUNT_COLUMN("--count-column"),
    GROUP_COLUMN("--group-column"),
    IGNORE_COLUMNS("--ignore-columns"),
    IGNORE_ROWS("--ignore-rows"),
    KEEP_ALL("--keep-all"),
    FILL_DOWN("--fill-down"),
    DETAIL_COLUMN("--by"),
    METADATA("--metadata"),
    SAMPLES("--samples"),
    MIN_TOTAL("--min-total"),
    SHEET("--sheet"),
    ALL_SHEETS("--all-sheets"),
    LABEL("--label"),
    INPUT_FORMAT("--input-format"),
    PLUGINS("--plugins"),
    THREADS("--threads");

    /** The options that name a detail of the samples. */
    public static final List<ReadOption> DETAILS = List.of(GROUP_COLUMN, DETAIL_COLUMN);

    private final String flag;

    ReadOption(String flag) {
        this.flag = flag;
    }

    @Override
    public String toString() {
        return flag;
    }
}
