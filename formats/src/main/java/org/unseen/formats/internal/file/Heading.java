package org.unseen.formats.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Separator;

/**
 * A line that may name columns. They are looked up by {@linkplain #key key}, so that {@code dwc:eventID}, {@code EVENT
 * ID} and {@code event_id} are all {@code eventid}.
 */
public final class Heading {
    /** The column that is not there. */
    public static final int NONE = -1;

    /** A tool's header shows what it is within this many letters. */
    private static final int TELLING_LETTERS = 6000;

    private static final String PREFIX = "dwc";

    private final long line;
    private final Separator separator;
    private final boolean quoting;
    private final List<String> names;
    private final Map<String, Integer> columns = new HashMap<>();

    public Heading(long line, Separator separator, boolean quoting, List<String> names) {
        this.line = line;
        this.separator = separator;
        this.quoting = quoting;
        this.names = List.copyOf(names);
        for (int column = 0; column < names.size(); column++) {
            columns.putIfAbsent(key(names.get(column)), column);
        }
    }

    /** The start of a line: enough to know a header by. */
    static Heading glimpse(long line, String text) {
        Separator separator = separatorOf(text);
        // Tools that write tabs do not quote, and their free text holds stray quotation marks.
        boolean quoting = separator != Separator.TAB || text.contains("\"");
        return new Heading(line, separator, quoting, splitRoughly(text, separator));
    }

    /** The cells at the start of a line, with no regard for quoting. */
    public static List<String> splitRoughly(String line, Separator separator) {
        String text = line.substring(0, Math.min(line.length(), TELLING_LETTERS));
        List<String> cells = new ArrayList<>();
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            end = text.indexOf(separator.symbol(), start);
            end = end < 0 ? text.length() : end;
            if (end > start || separator != Separator.SPACES) {
                cells.add(text.substring(start, end).replace("\"", "").trim());
            }
        }
        return cells;
    }

    /** What divides a line, if it is a tool's header or row. */
    public static Separator separatorOf(String line) {
        Separator first = Separator.SPACES;
        int earliest = line.length();
        for (Separator separator : List.of(Separator.COMMA, Separator.SEMICOLON, Separator.BAR)) {
            int at = line.indexOf(separator.symbol());
            if (at >= 0 && at < earliest) {
                first = separator;
                earliest = at;
            }
        }
        return line.indexOf('\t') >= 0 ? Separator.TAB : first;
    }

    /** A name without case, punctuation, or a namespace such as {@code dwc:} or {@code http://rs.tdwg.org/dwc/terms/}. */
    public static String key(String name) {
        int start = name.startsWith("http") ? name.lastIndexOf('/') + 1 : 0;
        boolean prefixed = name.regionMatches(true, 0, PREFIX, 0, PREFIX.length())
                && name.length() > PREFIX.length()
                && !Character.isLetterOrDigit(name.charAt(PREFIX.length()));
        return Wording.key(name.substring(prefixed ? PREFIX.length() : start));
    }

    public long line() {
        return line;
    }

    public Separator separator() {
        return separator;
    }

    public boolean isQuoted() {
        return quoting;
    }

    public List<String> names() {
        return names;
    }

    public String quoted(int column) {
        return Wording.quote(names.get(column));
    }

    public boolean hasAll(String... keys) {
        return columns.keySet().containsAll(Arrays.asList(keys));
    }

    public boolean hasAny(String... keys) {
        return first(keys) != NONE;
    }

    /** The column of the first key that there is, or {@link #NONE}. */
    public int first(String... keys) {
        for (String key : keys) {
            Integer column = columns.get(key);
            if (column != null) {
                return column;
            }
        }
        return NONE;
    }

    /** The column that a user means by a name, or {@link #NONE}. */
    public int find(String name) {
        int exact = names.indexOf(name);
        return exact >= 0 || key(name).isEmpty() ? exact : first(key(name));
    }

    /** The column that an option names. */
    public int require(String name, ReadOption option) {
        int column = find(name);
        if (column == NONE) {
            throw new Refusal(
                    line == 0 ? "" : "line " + line,
                    "no column is named " + Wording.quote(name) + ". Give " + option + " one of " + Wording.list(names)
                            + ".");
        }
        return column;
    }

    /** The column that an option names, or the usual one if the option is not set. */
    public int chosen(ReadContext reading, ReadOption option, int usual) {
        String name = reading.options().name(option);
        return name == null ? usual : require(name, option);
    }

    /** The same heading, in which the columns of {@code --ignore-columns} have no names. */
    public Heading withoutIgnored(ReadContext reading) {
        reading.honour(ReadOption.IGNORE_COLUMNS);
        List<String> kept = new ArrayList<>(names);
        for (String ignored : reading.options().names(ReadOption.IGNORE_COLUMNS)) {
            kept.set(require(ignored, ReadOption.IGNORE_COLUMNS), "");
        }
        return new Heading(line, separator, quoting, kept);
    }
}
