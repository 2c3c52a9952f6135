package org.unseen.formats.internal.source;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.Contents;
import org.unseen.formats.internal.file.Heading;
import org.unseen.formats.internal.grid.Row;

/**
 * Immune repertoires, in which a clone is a species: AIRR's rearrangements, and the clone tables of MiXCR, VDJtools,
 * immunarch, Cell Ranger and immunoSEQ. A clone is named by its sequence and genes, so that files can be matched.
 */
public final class Clonotypes extends HeadedFormat {
    private static final String[] COUNTS = {
        "duplicatecount",
        "dupcount",
        "clonecount",
        "readcount",
        "count",
        "clones",
        "templates",
        "counttemplatesreads",
        "counttemplates",
        "countreads",
        "umicount"
    };
    private static final String[] MOLECULES = {"uniquemoleculecount", "uniqueumicount", "uniquetagcountumi"};
    private static final String[] NUCLEOTIDES = {
        "junction", "targetsequences", "clonalsequence", "nseqcdr3", "cdr3nt", "cdr3snt", "rearrangement", "nucleotide"
    };
    private static final String[] AMINO_ACIDS = {"junctionaa", "aaseqcdr3", "cdr3aa", "cdr3saa"};
    private static final String[] V_GENES = {
        "vcall", "v", "vname", "bestvhit", "bestvgene", "vgene", "allvhitswithscore"
    };
    private static final String[] J_GENES = {
        "jcall", "j", "jname", "bestjhit", "bestjgene", "jgene", "alljhitswithscore"
    };

    public Clonotypes() {
        super("clonotypes", Layout.RECORDS);
    }

    @Override
    protected boolean isHeader(Heading heading) {
        return isAirr(heading)
                || (heading.hasAny("clonecount", "readcount")
                        && heading.hasAny("clonefraction", "readfraction", "nseqcdr3", "aaseqcdr3"))
                || heading.hasAll("cloneid", "clonecount")
                || (heading.hasAny("count", "clones") && heading.hasAny("cdr3nt", "cdr3aa"))
                || heading.hasAll("clonotypeid", "frequency", "cdr3saa")
                || heading.hasAll("rearrangement", "templates")
                || heading.hasAll("barcode", "rawclonotypeid")
                || (heading.hasAny("nucleotide")
                        && heading.hasAny("counttemplatesreads", "counttemplates", "countreads"));
    }

    private static boolean isAirr(Heading heading) {
        return heading.hasAll("vcall", "jcall")
                || (heading.hasAny("duplicatecount")
                        && heading.hasAny("sequenceid", "cloneid", "junction", "junctionaa"));
    }

    @Override
    protected Contents read(DataRows rows, ReadContext reading) throws IOException {
        Observations records =
                new Observations(rows.heading(), isAirr(rows.heading()) ? "AIRR rearrangement" : "clone", reading);
        Heading heading = records.heading();
        askOfMolecules(heading, reading);
        int sample = filled(rows, heading, "repertoireid", "sampleid", "samplename", "sample");
        records.samplesIn(sample);
        int clone = isAirr(heading) ? filled(rows, heading, "cloneid", "clone") : heading.first("rawclonotypeid");
        int cell = filled(rows, heading, "cellid", "barcode");
        if (clone != Heading.NONE && cell != Heading.NONE) {
            // A cell has a row for each chain, and its counts are of molecules within the cell.
            Set<String> cells = new HashSet<>();
            records.skip(
                    row -> hasClone(row, clone) && !cells.add(CellTests.text(row, sample) + '\t' + row.text(cell)),
                    "of a cell's further chains");
        } else if (cell != Heading.NONE && isAirr(heading)) {
            reading.warn(
                    "These are single cells without a clone_id, so each chain is a clone, counted once in a cell.");
        } else if (heading.hasAll("clonotypeid", "frequency")) {
            records.countsIn(heading.first("frequency"));
        } else {
            askOfConsensus(rows, heading, reading);
            records.countsIn(filled(rows, heading, COUNTS));
            // Counts may begin below the first rows.
            records.countsIn(heading.first(COUNTS));
        }
        records.countAsOne(CellTests::isGap);
        if (!heading.hasAny(NUCLEOTIDES)
                && !heading.hasAny(AMINO_ACIDS)
                && !reading.options().has(ReadOption.SPECIES_COLUMN)) {
            reading.matchByPosition();
        }
        CloneNames names = new CloneNames(heading);
        if (clone != Heading.NONE) {
            records.speciesIn(clone, row -> hasClone(row, clone) ? names.unique(row) : "");
        } else if (heading.hasAny(NUCLEOTIDES)
                && (isAirr(heading)
                        || sample != Heading.NONE
                        || reading.options().has(ReadOption.SAMPLE_COLUMN))) {
            records.speciesBy(names::shared, ", a clone for each sequence with its V and J genes");
        } else {
            records.speciesBy(names::unique, ", a clone in each row");
        }
        return records.read(rows.allowingShortRows()).finish();
    }

    /** Reads of one molecule are copies, so where MiXCR counted both it matters which is meant. */
    private static void askOfMolecules(Heading heading, ReadContext reading) {
        if (heading.hasAny(MOLECULES)
                && heading.hasAny("readcount")
                && !reading.options().has(ReadOption.COUNT_COLUMN)) {
            throw new Refusal("it counts both molecules and their reads. Name one with --count-column.")
                    .withAnswers(Stream.of(heading.first(MOLECULES), heading.first("readcount"))
                            .map(column -> ReadOptions.of(
                                    ReadOption.COUNT_COLUMN, heading.names().get(column)))
                            .toList());
        }
    }

    /** A row may be one molecule with its reads, or one clone. */
    private static void askOfConsensus(DataRows rows, Heading heading, ReadContext reading) {
        int reads = filled(rows, heading, "consensuscount");
        if (reads != Heading.NONE
                && !heading.hasAny(COUNTS)
                && !reading.options().has(ReadOption.COUNT_COLUMN)) {
            String name = heading.names().get(reads);
            throw new Refusal("it counts only the reads behind each row. To count those, give --count-column; to count"
                            + " each row once, leave them out with --ignore-columns.")
                    .withAnswers(List.of(
                            ReadOptions.of(ReadOption.IGNORE_COLUMNS, List.of(name)),
                            ReadOptions.of(ReadOption.COUNT_COLUMN, name)));
        }
    }

    /** Cell Ranger writes "None" for a cell that it could not assign. */
    private static boolean hasClone(Row row, int column) {
        String clone = CellTests.text(row, column);
        return !clone.isEmpty() && !clone.equals("None");
    }

    /** The first of some columns that is not empty in the first rows, as the optional ones of AIRR often are. */
    private static int filled(DataRows rows, Heading heading, String... keys) {
        return Stream.of(keys)
                .map(heading::first)
                .filter(column -> rows.head().stream()
                        .anyMatch(row -> !CellTests.text(row, column).isEmpty()))
                .findFirst()
                .orElse(Heading.NONE);
    }

    private static final class CloneNames {
        private final int sequence;
        private final int[] genes;
        private final Map<String, Integer> uses = new HashMap<>();

        CloneNames(Heading heading) {
            this.sequence = heading.hasAny(NUCLEOTIDES) ? heading.first(NUCLEOTIDES) : heading.first(AMINO_ACIDS);
            this.genes = new int[] {heading.first(V_GENES), heading.first(J_GENES)};
        }

        /** The name that rows with one sequence and the same genes share; empty without a sequence. */
        String shared(Row row) {
            StringBuilder name = new StringBuilder(CellTests.text(row, sequence));
            for (int gene = 0; gene < genes.length && !name.isEmpty(); gene++) {
                // The best hit, without its allele or score.
                name.append(' ')
                        .append(new StringTokenizer(CellTests.text(row, genes[gene]) + " -", "*(, ").nextToken());
            }
            return name.toString();
        }

        String unique(Row row) {
            String name = shared(row);
            int use = uses.merge(name, 1, Integer::sum);
            return use == 1 && !name.isEmpty() ? name : (name + " #" + use).strip();
        }
    }
}
