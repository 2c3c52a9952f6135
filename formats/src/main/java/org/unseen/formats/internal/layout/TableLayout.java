package org.unseen.formats.internal.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Margins;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.SparseVector;
import org.unseen.formats.internal.grid.Grid;
import org.unseen.formats.internal.grid.LineCounter;
import org.unseen.formats.internal.grid.Numerals;
import org.unseen.formats.internal.grid.Row;

/** Reads a matrix of species by samples, either way round. */
final class TableLayout {
    private static final int EDGE_ROWS = 10;

    private final Header header;
    private final TableShape shape;
    private final ReadContext reading;
    private final @Nullable Binomials binomials;
    private final Numerals numerals;
    private final CountColumn[] columns;

    /** Where each column stands in a row, so that passing over a 0 touches no column. */
    private final int[] cells;

    private final List<Label> rowLabels = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private final LineCounter rowsWithoutCounts = new LineCounter();

    private TableLayout(Grid grid, Header header, ReadContext reading) {
        this.header = header;
        this.shape = TableShape.of(header, reading);
        this.reading = reading;
        this.binomials = Binomials.ifSplit(shape.label(), header, reading);
        this.numerals = CountReader.numerals(grid, shape.counts());
        this.columns = new CountColumn[shape.counts().size()];
        this.cells = new int[columns.length];
        for (int column = 0; column < columns.length; column++) {
            cells[column] = shape.counts().get(column).index();
            columns[column] = new CountColumn(shape.counts().get(column));
        }
    }

    static Matrix read(Grid grid, Header header, ReadContext reading) throws IOException {
        if (!header.isPresent()) {
            reading.warn("Found no header, so line " + header.line() + " was read as data.");
        }
        TableLayout table = new TableLayout(grid, header, reading);
        Body body = new Body(grid, header, true, reading);
        for (Row row = body.next(); row != null; row = body.next()) {
            table.add(row);
        }
        return table.finish();
    }

    private void add(Row row) {
        Field label = shape.label();
        String name = label == null ? "row " + (rowLabels.size() + 1) : row.text(label.index());
        if ((name.isEmpty() || Margins.isTotalName(name)) && !hasNumbers(row)) {
            rowsWithoutCounts.add(row);
            return;
        }
        int index = rowLabels.size();
        rowLabels.add(new Label(binomials == null ? name : binomials.name(row), row.line()));
        if (shape.group() != null) {
            groups.add(row.text(shape.group().index()));
        }
        addCounts(index, row);
    }

    private void addCounts(int index, Row row) {
        for (int column = 0; column < cells.length; column++) {
            if (!row.isZero(cells[column])) {
                columns[column].add(index, row, numerals, reading.allowsFractions());
            }
        }
    }

    private boolean hasNumbers(Row row) {
        return shape.counts().stream().anyMatch(field -> Numerals.isNumber(row, field.index()));
    }

    private Matrix finish() {
        List<CountColumn> kept = new ArrayList<>();
        List<Field> skipped = new ArrayList<>(shape.details());
        LineCounter missing = new LineCounter();
        for (CountColumn column : columns) {
            if (column.isText(rowLabels.size())) {
                skipped.add(column.field());
            } else if (!column.isEmpty(rowLabels.size())
                    || !column.field().name().isEmpty()) {
                kept.add(column);
                missing.addAll(column.missing());
            }
        }
        if (kept.isEmpty() || rowLabels.isEmpty()) {
            throw new Refusal("no column holds counts. If each row is one individual, give --layout records and name"
                    + " the species with --species-column.");
        }
        refuseFirstFault(kept);
        Field.reportSkipped(skipped, reading);
        rowsWithoutCounts.report(reading, "Skipped ", "row", " with neither counts nor a name other than a total's");
        CountReader.reportMissing(missing, reading);
        warnOfDetailRows();
        return shape.rows() == Rows.SPECIES ? withSpeciesInRows(kept) : withSamplesInRows(kept);
    }

    /** Rows such as "elevation" or "mean" stand at the top or the foot of a table, and no option leaves a row out. */
    private void warnOfDetailRows() {
        List<String> suspects = new ArrayList<>();
        for (int row = 0; row < rowLabels.size(); row++) {
            String name = rowLabels.get(row).name();
            if ((row < EDGE_ROWS || row >= rowLabels.size() - EDGE_ROWS) && !Margins.isTotalName(name)) {
                Role role = Role.of(name);
                if (role == Role.DETAIL
                        || (shape.rows() == Rows.SPECIES
                                && (role == Role.CIRCUMSTANCE || Role.soundsLikeMeasurement(name)))) {
                    suspects.add(name);
                }
            }
        }
        if (!suspects.isEmpty()) {
            reading.warn("Read " + Wording.count(suspects.size(), "row") + " named like a detail as counts: "
                    + Wording.list(suspects) + ". Delete any that holds none.");
        }
    }

    private Matrix withSpeciesInRows(List<CountColumn> kept) {
        reading.describe("a table with a row per species");
        List<Matrix.Column> samples = new ArrayList<>();
        for (CountColumn column : kept) {
            boolean unnamed = kept.size() == 1 && column.field().name().isEmpty();
            Label label = unnamed ? new Label(reading.defaultSampleName(), 0) : labelOf(column);
            samples.add(new Matrix.Column(label, column.values()));
        }
        return Matrix.ofListedSpecies(rowLabels, samples, reading);
    }

    private Matrix withSamplesInRows(List<CountColumn> kept) {
        reading.describe("a table with a column per species");
        List<String> suspects = kept.stream()
                .map(column -> column.field().name())
                .filter(Role::soundsLikeMeasurement)
                .toList();
        if (!suspects.isEmpty()) {
            reading.warn("Read " + Wording.count(suspects.size(), "column") + " named like a detail as species: "
                    + Wording.list(suspects) + ". Leave out any that is none with --ignore-columns.");
        }
        List<SparseVector> rows = rowsOf(kept);
        List<Matrix.Column> samples = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            String group = groups.isEmpty() ? null : groups.get(row);
            samples.add(new Matrix.Column(rowLabels.get(row), group, null, rows.get(row)));
        }
        return Matrix.ofListedSpecies(kept.stream().map(this::labelOf).toList(), samples, reading);
    }

    private Label labelOf(CountColumn column) {
        Field field = column.field();
        return new Label(header.isPresent() ? field.name() : field.nameOrPosition(), header.line());
    }

    private List<SparseVector> rowsOf(List<CountColumn> kept) {
        return Matrix.transpose(kept.stream().map(CountColumn::values).toList(), rowLabels.size());
    }

    private void refuseFirstFault(List<CountColumn> kept) {
        CountColumn column = null;
        CountColumn.Fault fault = null;
        for (CountColumn candidate : kept) {
            CountColumn.Fault its = candidate.firstFault();
            if (its != null && (fault == null || its.row() < fault.row())) {
                column = candidate;
                fault = its;
            }
        }
        if (column == null || fault == null) {
            return;
        }
        Label row = rowLabels.get(fault.row());
        boolean speciesInRows = shape.rows() == Rows.SPECIES;
        String species =
                speciesInRows ? Wording.quote(row.name()) : column.field().quoted();
        String sample = speciesInRows ? column.field().quoted() : Wording.quote(row.name());
        double total = (speciesInRows ? column.values() : rowsOf(kept).get(fault.row())).total();
        String complaint =
                fault.numeral().complaintAbout("the count of " + species + " in " + sample, fault.text(), total);
        // The remedy's full stop gives way to a second remedy.
        throw new Refusal(
                row.place(),
                complaint.substring(0, complaint.length() - 1) + " (or leave the column out with --ignore-columns).");
    }
}
