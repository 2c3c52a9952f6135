package org.unseen.formats.internal.sheet;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/** The columns of a grid, named by its first row if that is a header. */
public final class Header {
    /** What the unnamed row above the header is called. */
    public static final String GROUP = "group";

    private final ReadContext context;
    private final List<String> names;
    private final boolean present;
    private final boolean showsAllRows;
    private final long line;
    private final List<Row> rowsAbove;
    private final List<Row> firstRows;
    private final List<ColumnProfile> all = new ArrayList<>();
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final List<ColumnProfile> voids = new ArrayList<>();

    private Header(List<String> names, boolean present, long line, List<Row> above, Grid grid, ReadContext context) {
        this.context = context;
        this.names = names;
        this.present = present;
        this.showsAllRows = grid.isAllInHead();
        this.line = line;
        this.rowsAbove = above;
        this.firstRows = IgnoredRows.without(Body.withoutComments(grid.head()), context);
        context.markup().setColumnNames(names);
        for (int index = 0; index < names.size(); index++) {
            ColumnProfile column = new ColumnProfile(index, names.get(index), firstRows);
            all.add(column);
            (column.name().isEmpty() && column.isEmpty() ? voids : columns).add(column);
        }
        leaveOutIgnored();
    }

    /** Reads the titles, and the header if there is one, off the top of a grid. */
    public static Header read(Grid grid, ReadContext context) {
        if (grid.head().isEmpty()) {
            throw Refusal.noData();
        }
        List<Row> above = Titles.skip(grid, context);
        List<Row> head = grid.head();
        Row first = head.get(0);
        FirstRow.Kind kind = FirstRow.kindOf(grid, context);
        List<String> names = new ArrayList<>();
        if (kind == FirstRow.Kind.HEADER_WITHOUT_CORNER) {
            context.describe("a header without a corner cell");
            context.markup().shiftRight(first.line());
            names.add("");
        }
        int width = names.size() + first.size();
        if (kind != FirstRow.Kind.DATA) {
            names.addAll(first.texts());
            context.markup().markRow(first.line(), "", Role.HEADER, "");
            grid.skip(1);
        }
        // In text, a column may lack a name, but not a cell in the first row.
        int widest = 0;
        for (Row row : head) {
            widest = Math.max(widest, row.extent());
        }
        while (names.size() < (grid.isWorksheet() ? widest : Math.min(width, widest))) {
            names.add("");
        }
        inheritCorner(names, above);
        Header header = new Header(names, kind != FirstRow.Kind.DATA, first.line(), above, grid, context);
        if (header.firstRows.isEmpty()) {
            throw Refusal.noData();
        }
        return header;
    }

    /** A corner that is merged over two rows has its word in the upper: {@code species,Grazed,} above {@code ,P1,P2}. */
    private static void inheritCorner(List<String> names, List<Row> above) {
        Row upper = above.isEmpty() ? null : above.get(above.size() - 1);
        if (upper != null
                && upper.filled() > 1
                && names.get(0).isEmpty()
                && HeadingKind.of(upper.text(0)).isLabel()) {
            names.set(0, upper.text(0));
        }
    }

    private void leaveOutIgnored() {
        context.honour(ReadOption.IGNORE_COLUMNS);
        for (String name : context.options().names(ReadOption.IGNORE_COLUMNS)) {
            List<ColumnProfile> ignored = matching(name);
            if (!ignored.isEmpty()) {
                context.found(ReadOption.IGNORE_COLUMNS, name);
            } else if (!context.isPart()) {
                throw noSuchColumn(name, ReadOption.IGNORE_COLUMNS);
            }
            for (ColumnProfile column : ignored) {
                columns.remove(column);
                voids.remove(column);
                context.markup().markColumn(column.index(), Role.LEFT_OUT, "named by --ignore-columns");
            }
        }
        if (columns.isEmpty()) {
            throw new Refusal("no column is left to read. Check the file, and --ignore-columns.");
        }
    }

    /** Whether numbers are years or run in steps of one, and so name columns: {@code bird,2019,2020}. */
    public static boolean areNames(List<Long> numbers) {
        return TopRow.areNames(numbers);
    }

    /** Whether the first row named the columns. */
    public boolean isPresent() {
        return present;
    }

    public long line() {
        return line;
    }

    public String place() {
        return "line " + line;
    }

    public int width() {
        return names.size();
    }

    /** The names of all columns, ignored or not. */
    public List<String> names() {
        return names;
    }

    /** The first rows of data. */
    public List<Row> firstRows() {
        return firstRows;
    }

    /** Whether the first rows are all that there are. */
    public boolean showsAllRows() {
        return showsAllRows;
    }

    /** The columns that are neither ignored nor void. Never empty. */
    public List<ColumnProfile> columns() {
        return columns;
    }

    /** The columns with no name and, so far, nothing in them. */
    public List<ColumnProfile> voids() {
        return voids;
    }

    /** The columns that no option names. */
    public List<ColumnProfile> freeColumns() {
        List<ColumnProfile> free = new ArrayList<>(columns);
        free.removeAll(namedBy(ReadOption.SPECIES_COLUMN));
        free.removeAll(namedBy(ReadOption.SAMPLE_COLUMN));
        free.removeAll(namedBy(ReadOption.COUNT_COLUMN));
        detailColumns().values().forEach(free::removeAll);
        return free;
    }

    /** The column for each of {@link ReadOption#DETAILS} that names one. The others may name rows. */
    public Map<ReadOption, List<ColumnProfile>> detailColumns() {
        Map<ReadOption, List<ColumnProfile>> details = new EnumMap<>(ReadOption.class);
        for (ReadOption option : ReadOption.DETAILS) {
            String name = context.options().name(option);
            if (name != null
                    && !(matching(name).isEmpty()
                            && matching(name.split(",", -1)[0]).isEmpty())) {
                details.put(option, namedBy(option));
            }
        }
        return details;
    }

    /** The candidate that an option asks for. */
    public Candidate<List<ColumnProfile>> toldBy(ReadOption option) {
        return ColumnProfile.candidate(option, namedBy(option)).supportedIf(true, Support.TOLD, "");
    }

    /** The column that an option names, or the several that it lists with commas; none if it is not set. */
    public List<ColumnProfile> namedBy(ReadOption option) {
        String given = context.options().name(option);
        if (given == null) {
            return List.of();
        }
        List<ColumnProfile> named = new ArrayList<>();
        for (String name : matching(given).isEmpty() ? given.split(",", -1) : new String[] {given}) {
            List<ColumnProfile> found = matching(name);
            if (found.isEmpty()) {
                throw noSuchColumn(name, option);
            }
            if (found.size() > 1) {
                throw new Refusal(place(), "two columns are named " + Wording.quote(name) + ". Rename one.");
            }
            if (!columns.contains(found.get(0)) && !voids.contains(found.get(0))) {
                throw new Refusal(
                        option + " and --ignore-columns both name " + Wording.quote(name) + ". Leave one out.");
            }
            named.add(found.get(0));
        }
        return named;
    }

    /**
     * The row above the header that starts with the given name; or, for "group", the nearest that has more than a
     * title. A blank cell in it means the one to its left, as when cells are merged.
     *
     * @return a cell for each column, or null if there is no such row
     */
    public @Nullable List<String> rowAbove(String name) {
        for (Row row : Lists.reverse(rowsAbove)) {
            if (row.extent() > 1 && (name.equalsIgnoreCase(GROUP) || name.equalsIgnoreCase(row.text(0)))) {
                context.markup().markRow(row.line(), name, Role.DETAIL, "");
                return filledRight(row);
            }
        }
        return null;
    }

    /** A cell for each column, in which a blank means the one to its left. The first, which is a label, is blank. */
    public List<String> filledRight(Row row) {
        List<String> cells = new ArrayList<>(List.of(""));
        for (int cell = 1; cell < width(); cell++) {
            cells.add(row.isBlank(cell) ? cells.get(cell - 1) : row.text(cell));
        }
        return cells;
    }

    /** Whether the row right above the header has two or more groups in it. */
    public boolean hasGroupsAbove() {
        Row above = Iterables.getLast(rowsAbove, null);
        return above != null && above.line() + 1 == line && new HashSet<>(filledRight(above)).size() > 2;
    }

    public Refusal noSuchColumn(String name, ReadOption option) {
        String elsewhere = ReadOption.DETAILS.contains(option) ? ", or give the samples' details with --metadata" : "";
        return new Refusal(
                place(),
                "no column is named " + Wording.quote(name) + ". Give " + option + " one of "
                        + Wording.list(ColumnProfile.names(columns)) + elsewhere + ".");
    }

    /** The columns with exactly this name or, failing that, with it in another case, or at a place like "column 3". */
    private List<ColumnProfile> matching(String name) {
        List<ColumnProfile> exact = new ArrayList<>();
        List<ColumnProfile> loose = new ArrayList<>();
        for (ColumnProfile column : all) {
            if (column.nameOrPosition().equalsIgnoreCase(name.strip())) {
                (column.nameOrPosition().equals(name) ? exact : loose).add(column);
            }
        }
        long position = Wording.position(name, false);
        if (exact.isEmpty() && loose.isEmpty() && position >= 1 && position <= all.size()) {
            return List.of(all.get((int) position - 1));
        }
        return exact.isEmpty() ? loose : exact;
    }
}
