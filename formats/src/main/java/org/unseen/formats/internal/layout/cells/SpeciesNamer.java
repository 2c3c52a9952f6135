package org.unseen.formats.internal.layout.cells;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unseen.formats.Role;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/**
 * Names the species of a row. An epithet alone would make one species of every "alba", and "sp. 1" of one family is
 * not "sp. 1" of another, so such a name is joined to its genus or family.
 */
public final class SpeciesNamer {
    private final JoinedCells name;
    private final List<ColumnProfile> ranks = new ArrayList<>();
    private final JoinedCells lineage;
    private final boolean joinsAll;
    private final boolean readsEveryRow;
    private boolean joinedAny;

    /** If it fills down, a blank name means the one above. */
    public SpeciesNamer(List<ColumnProfile> columns, List<ColumnProfile> others, boolean fillsDown) {
        ColumnProfile species = columns.get(0);
        boolean splitsBinomials = false;
        for (ColumnProfile other : columns.size() == 1 ? others : List.<ColumnProfile>of()) {
            boolean isGenus =
                    species.heading() != HeadingKind.FEATURE && SpeciesColumn.areGenusAndEpithet(other, species);
            splitsBinomials |= isGenus;
            if (isGenus || (other.isRank() && other.isText())) {
                ranks.add(other);
            }
        }
        if (splitsBinomials && species.cells().stream().noneMatch(NameForm::isPlaceholder)) {
            ranks.removeIf(rank -> !SpeciesColumn.areGenusAndEpithet(rank, species));
        }
        boolean writtenOnce = !ranks.isEmpty() && ranks.stream().allMatch(ColumnProfile::isWrittenOnce);
        this.name = new JoinedCells(columns, fillsDown);
        this.lineage = new JoinedCells(ranks, writtenOnce);
        this.joinsAll = splitsBinomials
                || (!species.form().namesSpecies() && ranks.stream().anyMatch(rank -> tellsApart(rank, species)));
        this.readsEveryRow = joinsAll || writtenOnce || fillsDown || columns.size() > 1;
    }

    /** Whether one name stands beside two different cells of another column. */
    public static boolean tellsApart(ColumnProfile other, ColumnProfile names) {
        Map<String, String> first = new HashMap<>();
        List<String> cells = other.isWrittenOnce() ? other.cellsFilledDown() : other.cells();
        for (int row = 0; row < cells.size(); row++) {
            String name = names.cells().get(row);
            String cell = cells.get(row);
            if (!Vocabulary.isMissingName(name)
                    && !Vocabulary.isMissingName(cell)
                    && !requireNonNullElse(first.putIfAbsent(name, cell), cell).equals(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the species' own cell is not enough to name it. */
    public boolean needsWholeRow(String cell) {
        return readsEveryRow || (!ranks.isEmpty() && NameForm.isPlaceholder(cell));
    }

    public String of(Row row) {
        String own = name.of(row);
        if (!needsWholeRow(own)) {
            return own;
        }
        String above = lineage.of(row);
        boolean joins = !above.isEmpty()
                && (joinsAll
                        ? NameForm.of(own) != NameForm.TAXON && !Vocabulary.isTotal(own)
                        : NameForm.isPlaceholder(own));
        joinedAny |= joins;
        return joins ? (above + " " + own).strip() : own;
    }

    /** Says what was joined, and returns the columns that went into the names. */
    public List<ColumnProfile> report(ReadContext context) {
        if (!joinedAny) {
            return List.of();
        }
        context.warn("Joined " + Wording.list(ColumnProfile.names(ranks)) + " to the names of the species.");
        ranks.forEach(rank -> context.markup().markColumn(rank.index(), Role.SPECIES_NAMES));
        return ranks;
    }
}
