package org.unseen.formats.internal.layout.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Rows;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.layout.cells.SpeciesNamer;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;

/** Weighs which column of a table names its rows. */
final class RowLabels {
    private static final int MOST_WEIGHED = 12;

    private final List<ColumnProfile> columns;
    private final @Nullable Rows told;
    private final Header header;
    private final ReadOptions options;
    private final ColumnProfile first;

    private RowLabels(List<ColumnProfile> columns, @Nullable Rows told, Header header, ReadOptions options) {
        this.columns = columns;
        this.told = told;
        this.header = header;
        this.options = options;
        this.first = columns.get(0);
    }

    /** The columns that name the rows; none if the first column holds counts like the others. */
    static List<ColumnProfile> choose(
            List<ColumnProfile> columns, @Nullable Rows told, Header header, ReadContext context) {
        RowLabels labels = new RowLabels(columns, told, header, context.options());
        ColumnProfile named = labels.named();
        if (named != null) {
            return Chooser.choose("the rows' names", labels.rivalsOf(named), context);
        }
        List<ColumnProfile> chosen = Chooser.choose(labels.first.quoted(), labels.namesOrCounts(), context);
        context.warn(
                chosen.isEmpty()
                        ? "No column names the rows, so the first was read as counts, like the others."
                        : "Read the numbers of " + labels.first.quoted() + " as the rows' names, not as counts.");
        return chosen;
    }

    /** The column that its heading or its text points to; null if all may be counts. */
    private @Nullable ColumnProfile named() {
        boolean isCorner = header.isPresent() && first.name().isEmpty();
        if (first.heading().isLabel() || (isCorner && first.isText() && !first.hasRepeats())) {
            return first;
        }
        boolean columnsAreSpecies =
                NameForm.ofMost(ColumnProfile.names(columns)).namesSpecies();
        List<ColumnProfile> leading = new ArrayList<>();
        boolean afterCounts = false;
        for (ColumnProfile column : columns) {
            if (column.heading().isLabel() && (column.isText() || !afterCounts)) {
                return column;
            }
            // Names may follow their counts, as in a list of words, but then no two are the same.
            boolean trails = !isCorner
                    && leading.isEmpty()
                    && column.isUnexplainedText()
                    && !column.hasGaps()
                    && !column.hasRepeats();
            if (column.isText() && (!afterCounts || trails)) {
                leading.add(column);
            }
            // día,hábitat,Abies alba / 1,bosque,3: among binomials, the counts begin with the first of those.
            afterCounts |= column.isNumeric()
                    && (!columnsAreSpecies || NameForm.of(column.name()).namesSpecies())
                    && column.heading() == HeadingKind.UNKNOWN
                    && !column.name().isEmpty()
                    && !column.isRowNumbers();
        }
        boolean rowsMayBeSpecies = told != Rows.SAMPLES && !columnsAreSpecies;
        ColumnProfile species = rowsMayBeSpecies ? SpeciesColumn.among(leading.isEmpty() ? columns : leading) : null;
        if (species != null) {
            return species;
        }
        if (!leading.isEmpty()) {
            // Region,Stelle,...: the rows are named by the column that tells most of them apart.
            ColumnProfile fullest = Collections.max(leading, (one, other) -> fineness(one) - fineness(other));
            return fullest.repeatsOften() && first.isIdentifiers() ? first : fullest;
        }
        boolean isHeaded =
                first.heading() != HeadingKind.UNKNOWN && !first.heading().isCount();
        if (isCorner || (isHeaded && header.detailColumns().isEmpty())) {
            return first;
        }
        return columns.size() == 2 && columns.get(1).isText() ? columns.get(1) : null;
    }

    private static int fineness(ColumnProfile column) {
        return column.isRank() || column.form() == NameForm.DATE ? 0 : column.distinct();
    }

    /** The column, and what may name the rows better where it repeats. */
    private List<Candidate<List<ColumnProfile>>> rivalsOf(ColumnProfile named) {
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        long ranks = columns.stream().filter(ColumnProfile::isRank).count();
        if (told != Rows.SAMPLES && named.heading() != HeadingKind.SAMPLE) {
            ColumnProfile second = columns.get(Math.min(1, columns.size() - 1));
            // Species,ASV,P1 / Abax ater,ASV_1,3 / Abax ater,ASV_2,9
            if (first == named && named.hasRepeats() && second.form() == NameForm.FEATURE && second.isIdentifiers()) {
                candidates.add(asSpecies(List.of(second)).supportedIf(true, Support.SHOWN, onlyClassified(named)));
            } else if (first != named && first.isIdentifiers() && onlyClassifies(named, ranks)) {
                candidates.add(asSpecies(List.of(first))
                        .supportedIf(
                                first.form() == NameForm.FEATURE || ranks > 0 || named.hasGaps(),
                                Support.SHOWN,
                                onlyClassified(named)));
            } else if (ranks == 0 && isVague(named) && !options.has(ReadOption.KEEP_ALL)) {
                for (ColumnProfile group : columns.subList(0, Math.min(columns.indexOf(named), MOST_WEIGHED))) {
                    if (group.isUnexplainedText() && SpeciesNamer.tellsApart(group, named)) {
                        candidates.add(asSpecies(List.of(group, named)));
                    }
                }
            }
        }

        candidates.add(asSpecies(List.of(named)));
        return candidates;
    }

    private static String onlyClassified(ColumnProfile by) {
        return "they are unique identifiers, and " + by.quoted() + " only classifies them";
    }

    /** id,P1,P2,Family,Genus,Species / 549322,1,16,Carabidae,Carabus,NA */
    private boolean onlyClassifies(ColumnProfile species, long ranks) {
        boolean followsCounts =
                ranks > 1 && columns.indexOf(species) > 1 && columns.get(1).isNumeric();
        boolean repeats = first.isRowNumbers() ? species.repeatsOften() : species.hasRepeats() || species.hasGaps();
        return first.form() == NameForm.FEATURE || followsCounts || repeats;
    }

    /** Gruppe,Art,P1,P2 / Käfer,sp. 1,3,0 / Wanzen,sp. 1,0,2 */
    private static boolean isVague(ColumnProfile species) {
        return species.hasRepeats()
                && (species.form() == NameForm.CODE || species.cells().stream().anyMatch(NameForm::isPlaceholder));
    }

    /** north,south / 5,1 / 1,2 */
    private List<Candidate<List<ColumnProfile>>> namesOrCounts() {
        boolean isPair = !header.isPresent() && columns.size() == 2;
        boolean likeCounts = first.isEmpty() || first.isTicks() || first.cells().indexOf("0") > 0 || first.hasRepeats();
        List<Candidate<List<ColumnProfile>>> candidates = new ArrayList<>();
        candidates.add(Candidate.of(List.<ColumnProfile>of(), "counts", ReadOptions.NONE.with(ReadOption.KEEP_ALL))
                .supportedIf(!header.isPresent() && !isPair && !first.isConvincinglyRising(), Support.SUGGESTED, "")
                .supportedIf(likeCounts && !isPair, Support.SHOWN, "its numbers repeat, or include 0")
                .supportedIf(NameForm.of(first.name()).namesSpecies(), Support.SHOWN, "it is headed by a species")
                .supportedIf(options.has(ReadOption.KEEP_ALL) && !first.isConvincinglyRising(), Support.TOLD, ""));
        for (Rows rows : told == null ? List.of(Rows.values()) : List.of(told)) {
            ReadOption option = rows == Rows.SPECIES ? ReadOption.SPECIES_COLUMN : ReadOption.SAMPLE_COLUMN;
            boolean leads = candidates.size() == 1;
            candidates.add(Candidate.of(
                            List.of(first),
                            "the names of " + rows.name().toLowerCase(Locale.ROOT),
                            ReadOptions.of(option, first.reference()))
                    .supportedIf(leads && (isPair || first.isConvincinglyRising()), Support.SUGGESTED, ""));
        }
        return candidates;
    }

    private static Candidate<List<ColumnProfile>> asSpecies(List<ColumnProfile> label) {
        return ColumnProfile.candidate(ReadOption.SPECIES_COLUMN, label);
    }
}
