package org.unseen.formats.internal.source.capture;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.Tally;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.counts.Frequencies;
import org.unseen.formats.internal.file.Document;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Row;
import org.unseen.formats.internal.grid.Separator;
import org.unseen.formats.internal.source.CellTests;
import org.unseen.formats.internal.source.DataRows;
import org.unseen.formats.internal.source.HeadedFormat;
import org.unseen.formats.internal.source.Observations;
import org.unseen.formats.internal.vocabulary.HeadingKind;

/**
 * The capture files of secr and DENSITY, which keep their header in a comment.
 *
 * <pre>
 * # Session ID Occasion Detector
 * wood 1 4 T3
 * </pre>
 *
 * <p>Each session is a sample, whose occasions run from 1 to the last with a capture. If the user names columns, the
 * rows are ordinary records.
 */
public final class SecrCaptures extends HeadedFormat {
    private static final String[] ANIMALS = {"id", "animalid", "animal", "individual", "individualid"};

    private static final String[] SESSIONS = {"session", "sessionid", "sess"};
    private static final String[] OCCASIONS = {"occasion", "occ"};

    /** The one row of a session in which nothing was caught. */
    private static final String NOBODY = "NONE";

    private static final class Session {
        final Map<String, Set<Long>> occasionsByAnimal = new HashMap<>();
        long occasions;
    }

    public SecrCaptures() {
        super("secr", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        // A field sheet may have sessions and occasions too, but beside a species, and its ID numbers the rows.
        return heading.hasAny(SESSIONS)
                && heading.hasAny(OCCASIONS)
                && heading.hasAny(ANIMALS)
                && (heading.first("id") != 0 || heading.hasAny("detector", "trap", "trapid"))
                && heading.names().stream()
                        .noneMatch(name -> HeadingKind.of(name).namesSpecies());
    }

    /** Any last comment is a header if it has the column that the user names for the species. */
    @Override
    protected @Nullable Heading header(Document file) {
        String species = file.reading().options().name(ReadOption.SPECIES_COLUMN);
        Heading found = null;
        for (Heading heading : file.preview().headings()) {
            boolean isNamed = species != null
                    && heading.separator() == Separator.SPACES
                    && heading.names().get(0).startsWith("#")
                    && heading.find(species) != Heading.NONE
                    && file.firstLines().indexOf(file.preview().firstUncommentedLine()) == heading.line()
                    && !file.preview().firstUncommentedLine().contains(species);
            found = isNamed || isHeader(heading) ? heading : found;
        }
        return found;
    }

    /** secr writes its comment with spaces, whatever divides the cells below it. */
    @Override
    protected Contents read(Document file) throws IOException {
        Heading heading = header(file);
        String row = file.preview().firstUncommentedLine();
        boolean hasCommas = Heading.splitRoughly(row, Separator.COMMA).size() > 3;
        if (heading == null || heading.separator() != Separator.SPACES || !hasCommas) {
            return super.read(file);
        }
        file.reading().honourLayout(Layout.RECORDS);
        List<String> names =
                heading.names().stream().filter(name -> !name.equals("#")).toList();
        return read(DataRows.from(file.firstLines().indexOf(row) + 1, Separator.COMMA, names, file), file.reading());
    }

    @Override
    protected Contents read(DataRows all, ReadContext reading) throws IOException {
        DataRows rows = all.allowingLongRows().allowingShortRows();
        Heading heading = rows.heading();
        // secr goes by position, so a comment may well say "Animal ID" in two words.
        boolean byPosition = heading.first(SESSIONS) == 0 && heading.separator() == Separator.SPACES;
        int animal = byPosition ? 1 : heading.first(ANIMALS);
        int occasions = byPosition ? 2 : heading.first(OCCASIONS);
        if (Stream.of(ReadOption.SPECIES_COLUMN, ReadOption.SAMPLE_COLUMN, ReadOption.GROUP_COLUMN)
                        .anyMatch(reading.options()::has)
                || !isHeader(heading)) {
            Observations records = new Observations(heading, "capture", reading);
            records.speciesIn(animal);
            records.unitsIn(heading.first(OCCASIONS));
            records.skip(CellTests.where(animal, NOBODY::equals), "of a session without captures");
            return records.read(rows).finish();
        }
        Map<String, Session> sessions = new LinkedHashMap<>();
        rows.forEach(row -> {
            Session session = sessions.computeIfAbsent(row.text(heading.first(SESSIONS)), unused -> new Session());
            long occasion = occasion(row, occasions);
            session.occasions = Math.max(session.occasions, occasion);
            if (!row.text(animal).equals(NOBODY)) {
                session.occasionsByAnimal
                        .computeIfAbsent(row.text(animal), unused -> new HashSet<>())
                        .add(occasion);
            }
        });
        if (sessions.isEmpty()) {
            throw Refusal.noData();
        }
        reading.describe("secr captures, a sample for each session");
        return new Frequencies(
                List.copyOf(sessions.keySet()),
                sessions.values().stream().map(SecrCaptures::tally).toList(),
                sessions.values().stream().map(session -> session.occasions).toList(),
                sessions.values().stream().map(SecrCaptures::uniquesByOccasion).toList());
    }

    /** A negative occasion marks an animal that died in the trap. */
    private static long occasion(Row row, int column) {
        Integer occasion = Ints.tryParse(row.text(column));
        if (occasion == null || occasion == 0) {
            throw new Refusal(
                    row.place(),
                    "the occasion is " + Wording.quote(row.text(column)) + ". Number occasions from 1, or give"
                            + " --incidence with --sample-column.");
        }
        return Math.abs((long) occasion);
    }

    private static long[] uniquesByOccasion(Session session) {
        return Longs.toArray(session.occasionsByAnimal.values().stream()
                .filter(occasions -> occasions.size() == 1)
                .collect(Collectors.groupingBy(Iterables::getOnlyElement, Collectors.counting()))
                .values());
    }

    private static Tally tally(Session session) {
        Frequencies.Counter counter = new Frequencies.Counter();
        session.occasionsByAnimal.values().forEach(occasions -> counter.add(occasions.size(), 1));
        return counter.tally();
    }
}
