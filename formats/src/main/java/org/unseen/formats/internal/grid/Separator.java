package org.unseen.formats.internal.grid;

/** What divides a line into cells. Where several fit a file equally well, the first wins. */
public enum Separator {
    TAB('\t', "tab-separated text"),
    SEMICOLON(';', "semicolon-separated text"),
    COMMA(',', "comma-separated text"),
    BAR('|', "bar-separated text"),
    /** Any run of spaces and tabs. */
    SPACES(' ', "space-separated text"),
    /** Each line is one cell. */
    NONE('\n', "text");

    private final byte symbol;
    private final String description;

    Separator(char symbol, String description) {
        this.symbol = (byte) symbol;
        this.description = description;
    }

    public byte symbol() {
        return symbol;
    }

    public String description() {
        return description;
    }
}
