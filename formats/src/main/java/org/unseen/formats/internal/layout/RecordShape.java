package org.unseen.formats.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;

/**
 * What the columns of a file of records are for.
 *
 * @param status Darwin Core's {@code occurrenceStatus}
 * @param unused all the others
 */
record RecordShape(
        Field species,
        @Nullable Field sample,
        @Nullable Field count,
        @Nullable Field group,
        @Nullable Field status,
        List<Field> unused,
        boolean darwinCore) {

    /** The shape of the file as records, or null if it is a table. */
    static @Nullable RecordShape of(Header header, ReadContext reading) {
        ReadOptions options = reading.options();
        boolean darwinCore = DarwinCore.isHeader(header.names());
        boolean told = options.layout() == Layout.RECORDS
                || options.has(ReadOption.COUNT_COLUMN)
                || (options.has(ReadOption.SPECIES_COLUMN) && options.has(ReadOption.SAMPLE_COLUMN));
        List<Field> unused = new ArrayList<>(header.fields());
        Field species = take(header, ReadOption.SPECIES_COLUMN, unused);
        Field sample = take(header, ReadOption.SAMPLE_COLUMN, unused);
        Field count = take(header, ReadOption.COUNT_COLUMN, unused);
        Field group = take(header, ReadOption.GROUP_COLUMN, unused);
        if (species == null) {
            species = findSpecies(unused, darwinCore);
        }
        if (species == null) {
            boolean looksLikeRecords = !withRole(Role.SAMPLE, header.fields()).isEmpty()
                    && !withRole(Role.COUNT, unused).isEmpty()
                    && unused.stream().anyMatch(field -> field.isText() && field.role() == Role.UNKNOWN);
            if (told || darwinCore || looksLikeRecords) {
                throw new Refusal("line " + header.line(), noSpecies(header));
            }
            return null;
        }
        unused.remove(species);
        Field status = header.withKey("occurrencestatus");
        unused.remove(status);
        if (darwinCore) {
            return new RecordShape(species, sample, count, group, status, unused, true);
        }
        // A known community needs weights, so its only column of numbers holds them, even if it is called "site".
        boolean areWeights = reading.allowsFractions()
                && header.fields().size() == 2
                && unused.size() == 1
                && unused.get(0).isNumeric()
                && unused.get(0).role() == Role.SAMPLE;
        if (!told && (areWeights || !areRecords(species, sample != null || group != null, unused))) {
            return null;
        }
        if (sample == null) {
            sample = takeOnly(Role.SAMPLE, ReadOption.SAMPLE_COLUMN, unused);
        }
        if (count == null) {
            count = takeOnly(Role.COUNT, ReadOption.COUNT_COLUMN, unused);
        }
        if (count == null) {
            count = takeOnly(Role.AMOUNT, ReadOption.COUNT_COLUMN, unused);
        }
        return new RecordShape(species, sample, count, group, status, unused, false);
    }

    private static String noSpecies(Header header) {
        return header.isPresent()
                ? "no column is known to hold the species. Give --species-column one of "
                        + Wording.list(Field.names(header.fields())) + "."
                : "records need a header. Add one that names the species, sample and count columns.";
    }

    private static @Nullable Field take(Header header, ReadOption option, List<Field> unused) {
        Field field = header.namedBy(option);
        if (field != null && !unused.remove(field)) {
            throw new Refusal(option + " names " + field.quoted() + ", as another option does. Give each its own.");
        }
        return field;
    }

    private static @Nullable Field takeOnly(Role role, ReadOption option, List<Field> unused) {
        List<Field> found = withRole(role, unused);
        if (found.size() > 1) {
            throw new Refusal("several columns could be the one for " + option + ": " + Wording.list(Field.names(found))
                    + ". Name one with that option.");
        }
        unused.removeAll(found);
        return found.isEmpty() ? null : found.get(0);
    }

    private static List<Field> withRole(Role role, List<Field> fields) {
        List<Field> found = new ArrayList<>();
        for (Field field : fields) {
            if (field.role() == role) {
                found.add(field);
            }
        }
        return found;
    }

    private static @Nullable Field findSpecies(List<Field> fields, boolean darwinCore) {
        Field best = null;
        for (Field field : fields) {
            boolean eligible = darwinCore
                    ? List.of("species", "scientificname").contains(Wording.key(field.name()))
                    : field.role().namesSpecies();
            if (eligible && (best == null || isBetter(field, best))) {
                best = field;
            }
        }
        boolean isBareList = fields.size() == 1 && fields.get(0).name().isEmpty() && !darwinCore;
        return isBareList ? fields.get(0) : best;
    }

    /** Of two columns in one role, such as "species_id" and "species", the one with the shorter name is the name. */
    private static boolean isBetter(Field field, Field than) {
        return field.role() == than.role()
                ? field.name().length() < than.name().length()
                : field.role().compareTo(than.role()) < 0;
    }

    /** Whether columns beside a species column make records rather than a table; refuses if they could be either. */
    private static boolean areRecords(Field species, boolean samplesNamed, List<Field> others) {
        List<Field> samples = samplesNamed ? List.of() : withRole(Role.SAMPLE, others);
        boolean hasSamples = samplesNamed || !samples.isEmpty();
        boolean hasCounts = !withRole(Role.COUNT, others).isEmpty();
        boolean hasAmounts = !withRole(Role.AMOUNT, others).isEmpty();
        List<Field> numeric = unexplainedNumbers(others, hasSamples || hasCounts || hasAmounts);
        if (hasSamples && (hasCounts || hasAmounts)) {
            return true;
        }
        if (hasSamples) {
            if (!numeric.isEmpty()) {
                throw new Refusal("the numbers under " + numeric.get(0).quoted() + " may be a table's counts, the"
                        + " records' counts or neither. Give --layout table, --count-column or --layout records.");
            }
            Field sample = samples.isEmpty() ? null : samples.get(0);
            if (sample != null && sample.isNumeric() && (others.size() == 1 || sample.index() > species.index())) {
                throw new Refusal("the numbers under " + sample.quoted() + " may name samples or be counts. Give"
                        + " --layout records or --layout table.");
            }
            return true;
        }
        if (hasCounts && !numeric.isEmpty()) {
            throw new Refusal("beside the count column, the numbers under "
                    + numeric.get(0).quoted() + " may be a"
                    + " sample's counts or a detail of each record. Give --layout table or --layout records.");
        }
        return numeric.isEmpty() && (hasCounts || hasAmounts || isList(species, others));
    }

    /** The columns of numbers whose names do not show them to be something other than counts. */
    private static List<Field> unexplainedNumbers(List<Field> fields, boolean likelyRecords) {
        boolean describesRecords =
                likelyRecords || !withRole(Role.DETAIL, fields).isEmpty();
        List<Field> numeric = new ArrayList<>();
        for (Field field : fields) {
            boolean unexplained = switch (field.role()) {
                case UNKNOWN -> !(field.name().isEmpty() && field.index() == 0);
                case ROW_NUMBER -> field.index() > 0 && !field.isRising();
                case CIRCUMSTANCE -> !describesRecords;
                default -> false;
            };
            if (unexplained && field.isNumeric()) {
                numeric.add(field);
            }
        }
        return numeric;
    }

    /** With no numbers, unknown columns may be a table of ticks, unless a species comes twice. */
    private static boolean isList(Field species, List<Field> others) {
        for (Field field : others) {
            if (field.role() == Role.UNKNOWN && !field.name().isEmpty() && (field.isEmpty() || !species.hasRepeats())) {
                return false;
            }
        }
        return true;
    }
}
