package org.unseen.formats.internal;

/** A reader's options. Each prints as it is typed on the command line. */
public enum Option {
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
    SAMPLES("--samples"),
    SHEET("--sheet"),
    LABEL("--label");

    private final String flag;

    Option(String flag) {
        this.flag = flag;
    }

    @Override
    public String toString() {
        return flag;
    }
}
