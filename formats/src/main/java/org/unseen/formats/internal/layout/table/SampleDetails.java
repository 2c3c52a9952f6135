package org.unseen.formats.internal.layout.table;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.formats.Role;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.layout.cells.JoinedCells;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.margin.TableSide;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.NameForm;

/**
 * What a table says of its samples for {@code --group-column} and {@code --by}: in a column where its rows are samples,
 * and otherwise in a row above or below the header.
 */
final class SampleDetails {
    private final Header header;
    private final TableColumns shape;
    private final ReadContext context;
    private final Map<ReadOption, JoinedCells> inColumns = new EnumMap<>(ReadOption.class);
    private final List<Map<ReadOption, String>> ofRows = new ArrayList<>();

    /** The options whose names are those of no column, and the cells of each one's row once that is found. */
    private final Map<ReadOption, String> sought = new EnumMap<>(ReadOption.class);

    private final Map<ReadOption, List<String>> inRows = new EnumMap<>(ReadOption.class);
    private final Set<String> repeatedHeadings = new HashSet<>();

    SampleDetails(Header header, TableColumns shape, ReadContext context) {
        this.header = header;
        this.shape = shape;
        this.context = context;
        boolean fillsDown = context.options().has(ReadOption.FILL_DOWN);
        for (ReadOption option : ReadOption.DETAILS) {
            String name = context.options().name(option);
            List<ColumnProfile> columns = shape.details().get(option);
            if (columns != null) {
                inColumns.put(option, new JoinedCells(columns, fillsDown));
            } else if (name != null) {
                List<String> above = shape.rows() == Rows.SPECIES ? header.rowAbove(name) : null;
                sought.put(option, name);
                if (above != null) {
                    inRows.put(option, above);
                }
            }
        }
        Set<String> seen = new HashSet<>();
        for (ColumnProfile column : shape.counts()) {
            if (!seen.add(column.name()) && !column.name().isEmpty()) {
                repeatedHeadings.add(column.name());
            }
        }
    }

    /** Whether a row holds a detail that was asked for. If so, it is kept as that. */
    boolean isRowOfDetails(String name, Row row) {
        boolean found = false;
        for (Map.Entry<ReadOption, String> detail : sought.entrySet()) {
            if (shape.rows() == Rows.SPECIES && name.equalsIgnoreCase(detail.getValue())) {
                inRows.put(detail.getKey(), header.filledRight(row));
                context.markup().markRow(row.line(), name, Role.DETAIL, "");
                found = true;
            }
        }
        return found;
    }

    void addRow(Row row) {
        if (!inColumns.isEmpty()) {
            ofRows.add(Map.copyOf(Maps.transformValues(inColumns, cells -> cells.of(row))));
        }
    }

    Matrix.Column ofRow(int index, Label label, SparseVector counts) {
        return new Matrix.Column(label, counts).withDetails(ofRows.isEmpty() ? Map.of() : ofRows.get(index));
    }

    /** Plots that are numbered anew in each group take its name: {@code ,Grazed,,Ungrazed} above {@code species,1,2,1,2}. */
    Matrix.Column ofColumn(int index, Label label, SparseVector counts) {
        List<String> groups = repeatedHeadings.isEmpty() ? null : header.rowAbove(Header.GROUP);
        Label distinct =
                groups == null ? label : new Label((groups.get(index) + " " + label.name()).strip(), label.line());
        return new Matrix.Column(distinct, counts).withDetails(Maps.transformValues(inRows, cells -> cells.get(index)));
    }

    /** Morphospecies may be numbered anew too: {@code ,Baetidae,,Elmidae} above {@code site,sp. 1,sp. 2,sp. 1}. */
    String withFamilyAbove(Label column) {
        boolean isVague = shape.rows() == Rows.SAMPLES
                && repeatedHeadings.contains(column.name())
                && NameForm.isPlaceholder(column.name());
        List<String> families = isVague ? header.rowAbove(Header.GROUP) : null;
        return families == null ? column.name() : (families.get((int) column.line() - 1) + " " + column.name()).strip();
    }

    /** Notes what else could group the samples: a row above the header, and what was left out among the species. */
    void noteOthers(TableSide species, List<Label> labels) {
        if (shape.rows() == Rows.SPECIES && header.hasGroupsAbove()) {
            context.markup().addDetail(Header.GROUP);
        }
        species.details().stream()
                .forEach(index -> context.markup().addDetail(labels.get(index).name()));
    }

    /** Refuses a detail that was asked for and not found. */
    void checkFound() {
        sought.forEach((option, name) -> {
            if (!inRows.containsKey(option)) {
                throw header.noSuchColumn(name, option);
            }
        });
    }

    /** Where the rows are samples, asks about those that have no group or the same name. */
    void checkRows(List<Label> rows, BitSet leftOut) {
        if (shape.rows() != Rows.SAMPLES || !sought.isEmpty()) {
            return;
        }
        Set<List<Object>> seen = new HashSet<>();
        for (int row = leftOut.nextClearBit(0); row < rows.size(); row = leftOut.nextClearBit(row + 1)) {
            Matrix.Column sample = ofRow(row, rows.get(row), new SparseVector());
            if (sample.details().containsValue("")) {
                throw new Refusal(
                                sample.label().place(),
                                "sample " + Wording.quote(sample.name()) + " has no group. Fill in the cell or, if a"
                                        + " blank means the one above, give --fill-down.")
                        .withAnswers(List.of(ReadOptions.NONE.with(ReadOption.FILL_DOWN)));
            }
            if (!seen.add(List.of(sample.name(), sample.details()))
                    && !sample.name().isEmpty()) {
                throw sample.sharesItsName().withAnswers(waysToTellRowsApart());
            }
        }
    }

    private List<ReadOptions> waysToTellRowsApart() {
        ColumnProfile label = shape.label().get(0);
        List<ReadOptions> answers = new ArrayList<>();
        // día,hábitat,punto,Abies alba: all that stands before the binomials describes the sample.
        int firstSpecies = Iterables.indexOf(
                header.columns(), column -> NameForm.of(column.name()).namesSpecies());
        if (firstSpecies > 1 && NameForm.ofMost(header.names()).namesSpecies()) {
            List<String> leading = ColumnProfile.references(header.columns().subList(0, firstSpecies));
            answers.add(ReadOptions.of(ReadOption.SAMPLE_COLUMN, String.join(",", leading)));
        }
        for (ColumnProfile other : header.columns()) {
            boolean describes =
                    other != label && (other.isText() || shape.skipped().contains(other) || other.isYears());
            if (describes && answers.size() < 2 && SpeciesNamer.tellsApart(other, label)) {
                List<ColumnProfile> both =
                        other.index() < label.index() ? List.of(other, label) : List.of(label, other);
                answers.add(ReadOptions.of(ReadOption.SAMPLE_COLUMN, String.join(",", ColumnProfile.references(both))));
            }
        }
        answers.add(ReadOptions.of(ReadOption.GROUP_COLUMN, label.reference()));
        return answers;
    }
}
