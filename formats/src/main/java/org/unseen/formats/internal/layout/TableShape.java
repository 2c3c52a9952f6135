package org.unseen.formats.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Margins;
import org.unseen.formats.internal.counts.UnitsRow;

/**
 * Which way a table runs, and what its columns are for.
 *
 * @param label the column that names the rows, if any does
 * @param counts the columns that may hold counts
 * @param details the columns whose names show that they do not
 */
record TableShape(
        Rows rows, @Nullable Field label, @Nullable Field group, List<Field> counts, List<Field> details) {
    static TableShape of(Header header, ReadContext reading) {
        reading.honour(ReadOption.ROWS, ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.GROUP_COLUMN);
        Rows told = toldRows(reading.options());
        Field group = header.namedBy(ReadOption.GROUP_COLUMN);
        List<Field> others = new ArrayList<>(header.fields());
        others.remove(group);
        Field label = header.namedBy(told == Rows.SAMPLES ? ReadOption.SAMPLE_COLUMN : ReadOption.SPECIES_COLUMN);
        if (label == null && !others.isEmpty()) {
            label = findLabel(others, header, group != null, reading);
        }
        others.remove(label);
        Rows rows = told != null ? told : orientation(label, others, reading.options());

        List<Field> counts = new ArrayList<>();
        List<Field> details = new ArrayList<>();
        for (Field field : others) {
            boolean wanted = reading.options().names(ReadOption.SAMPLES).contains(field.name());
            (!wanted && isDetail(field, label, rows) ? details : counts).add(field);
        }
        counts.addAll(header.voids());
        return new TableShape(rows, label, group, counts, details);
    }

    private static @Nullable Rows toldRows(ReadOptions options) {
        boolean species = options.rows() == Rows.SPECIES || options.has(ReadOption.SPECIES_COLUMN);
        boolean samples = options.rows() == Rows.SAMPLES
                || options.has(ReadOption.SAMPLE_COLUMN)
                || options.has(ReadOption.GROUP_COLUMN);
        if (species && samples) {
            throw new Refusal("a table's rows are either species (--rows species, --species-column) or samples (--rows"
                    + " samples, --sample-column, --group-column). Leave out one kind, or give --layout records.");
        }
        return species ? Rows.SPECIES : samples ? Rows.SAMPLES : null;
    }

    private static @Nullable Field findLabel(List<Field> fields, Header header, boolean grouped, ReadContext reading) {
        Field first = fields.get(0);
        if (!header.isPresent()) {
            return findLabelWithoutHeader(fields, reading);
        }
        if (first.role().isLabel() || (first.name().isEmpty() && first.isText())) {
            return first;
        }
        for (Field field : fields) {
            if (field.role().isLabel() && (field.isText() || !hasCountsBefore(field, fields))) {
                return first.isText() && SpeciesNames.areIdentifiers(first.firstCells()) ? first : field;
            }
        }
        if (first.isText() || first.name().isEmpty() || (first.role() != Role.UNKNOWN && !grouped)) {
            return first;
        }
        if (fields.size() == 2 && fields.get(1).isText()) {
            return fields.get(1);
        }
        boolean hasZeros = first.firstCells().indexOf("0") > 0;
        if (first.isEmpty() || hasZeros || first.hasRepeats() || SpeciesNames.areSpecies(List.of(first.name()))) {
            reading.warn("No column names the rows, so the first, " + first.quoted() + ", was read as counts.");
            return null;
        }
        if (first.isConvincinglyRising()) {
            reading.warn("Read the rising numbers of " + first.quoted() + " as the rows' names, not as counts.");
            return first;
        }
        throw new Refusal(
                "line " + header.line(),
                "the numbers under " + first.quoted() + " may name the rows or be counts. If they are names, give"
                        + " that column to --species-column or --sample-column; if not, add a column of names.");
    }

    private static boolean hasCountsBefore(Field label, List<Field> fields) {
        return fields.subList(0, fields.indexOf(label)).stream()
                .anyMatch(field -> field.isNumeric()
                        && field.role() == Role.UNKNOWN
                        && !field.name().isEmpty());
    }

    private static @Nullable Field findLabelWithoutHeader(List<Field> fields, ReadContext reading) {
        List<Field> texts = fields.stream().filter(Field::isText).toList();
        if (texts.size() > 1) {
            throw new Refusal("it has no header, and several columns of text. Add a header that names the species,"
                    + " sample and count columns.");
        }
        if (texts.size() == 1) {
            return texts.get(0);
        }
        Field first = fields.get(0);
        boolean labels = fields.size() == 2 || (fields.size() > 2 && first.isConvincinglyRising());
        reading.warn("Read the first column as " + (labels ? "the rows' names." : "counts, like the others."));
        return labels ? first : null;
    }

    private static Rows orientation(@Nullable Field label, List<Field> others, ReadOptions options) {
        List<String> rowNames = label == null ? List.of() : label.firstCells();
        List<String> columnNames = new ArrayList<>();
        for (Field field : others) {
            if (!field.isText() && field.role() != Role.DETAIL && !Margins.isTotalName(field.name())) {
                columnNames.add(field.name());
            }
        }
        Role corner = label == null ? Role.UNKNOWN : label.role();
        if (corner.isLabel()) {
            Rows named = corner == Role.SAMPLE ? Rows.SAMPLES : Rows.SPECIES;
            // Some write the name of the header row in the corner, not that of the column below it.
            List<String> samples = named == Rows.SAMPLES ? rowNames : columnNames;
            List<String> species = named == Rows.SAMPLES ? columnNames : rowNames;
            if (!samples.isEmpty() && SpeciesNames.areSpecies(samples) && !SpeciesNames.areSpecies(species)) {
                throw undecided("the corner cell and the names, such as " + Wording.quote(samples.get(0))
                        + ", disagree on which way the table runs");
            }
            return named;
        }
        if (!rowNames.isEmpty() && UnitsRow.isName(rowNames.get(0))) {
            return Rows.SPECIES;
        }
        boolean speciesInRows = SpeciesNames.areSpecies(rowNames);
        if (speciesInRows != SpeciesNames.areSpecies(columnNames)) {
            return speciesInRows ? Rows.SPECIES : Rows.SAMPLES;
        }
        if (columnNames.size() <= 1 || options.has(ReadOption.UNITS_IN_FIRST_ROW)) {
            return Rows.SPECIES;
        }
        throw undecided("nothing shows whether the table's rows are species or samples");
    }

    private static Refusal undecided(String cause) {
        return new Refusal(cause + ". Give --rows species or --rows samples.");
    }

    private static boolean isDetail(Field field, @Nullable Field label, Rows rows) {
        boolean beforeLabel = label != null && field.index() < label.index();
        return switch (field.role()) {
            case DETAIL -> true;
            case ROW_NUMBER -> beforeLabel || field.isRising() || rows == Rows.SAMPLES;
            case SAMPLE, CIRCUMSTANCE -> rows == Rows.SAMPLES;
            case FEATURE, SPECIES, SCIENTIFIC_NAME, TAXON -> beforeLabel || field.isText() || isIdentifier(field);
            case UNKNOWN ->
                beforeLabel
                        && field.name().isEmpty()
                        && label != null
                        && !label.name().isEmpty();
            case ITEM, COUNT, AMOUNT -> false;
        };
    }

    /** Such as "species_id", which is no count although it is a number. */
    private static boolean isIdentifier(Field field) {
        String key = Wording.key(field.name());
        return key.endsWith("id") || key.endsWith("code");
    }
}
