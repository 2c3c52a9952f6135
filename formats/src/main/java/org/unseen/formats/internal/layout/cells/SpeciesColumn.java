package org.unseen.formats.internal.layout.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Finds the column that names the species, by its heading or by the form of its cells. */
public final class SpeciesColumn {
    private SpeciesColumn() {}

    public static @Nullable ColumnProfile among(List<ColumnProfile> columns) {
        ColumnProfile headed = null;
        for (ColumnProfile column : columns) {
            if (column.heading().namesSpecies() && (headed == null || isBetter(column, headed))) {
                headed = column;
            }
        }
        return headed != null ? headed : byForm(columns);
    }

    private static @Nullable ColumnProfile byForm(List<ColumnProfile> columns) {
        List<ColumnProfile> formed = new ArrayList<>();
        for (int at = 0; at < columns.size(); at++) {
            ColumnProfile column = columns.get(at);
            boolean mayBe =
                    column.isText() && !column.isRank() && !column.heading().isDetail();
            if (mayBe && (isWrittenAsSpecies(column) || (at > 0 && areGenusAndEpithet(columns.get(at - 1), column)))) {
                formed.add(column);
            }
        }
        // Of a host and its visitor, either may be the one that is counted.
        return formed.size() == 1 ? formed.get(0) : null;
    }

    /** "SP1" in capitals is as likely to be a sampling point. */
    private static boolean isWrittenAsSpecies(ColumnProfile column) {
        return column.form().namesSpecies()
                || (column.form() == NameForm.CODE
                        && mostly(
                                column,
                                cell -> NameForm.isPlaceholder(cell) && !Character.isUpperCase(cell.charAt(1))));
    }

    /** Of two columns with one heading, such as "species_id" and "species", the one with the shorter name. */
    private static boolean isBetter(ColumnProfile column, ColumnProfile than) {
        return column.heading() == than.heading()
                ? column.name().length() < than.name().length()
                : column.heading().compareTo(than.heading()) < 0;
    }

    /** Abies,alba / Salix,caprea */
    public static boolean areGenusAndEpithet(ColumnProfile genus, ColumnProfile epithet) {
        if (!genus.isText() || !epithet.isText()) {
            return false;
        }
        if (genus.heading() == HeadingKind.GENUS) {
            return mostly(epithet, cell -> Character.isLowerCase(cell.charAt(0)));
        }
        return genus.heading() == HeadingKind.UNKNOWN
                && genus.index() + 1 == epithet.index()
                && !genus.isRank()
                && genus.distinct() > 1
                && mostly(
                        genus,
                        cell -> Character.isUpperCase(cell.charAt(0))
                                && cell.chars().allMatch(Character::isLetter))
                && mostly(epithet, cell -> cell.matches("[a-z.]+") && NameForm.soundsLatin(cell.replace(".", "")));
    }

    private static boolean mostly(ColumnProfile column, Predicate<String> test) {
        int lead = 0;
        for (String cell : column.cells()) {
            lead += Vocabulary.isMissingName(cell) ? 0 : test.test(cell) ? 1 : -1;
        }
        return lead > 0;
    }
}
