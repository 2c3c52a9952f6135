package org.unseen.formats;

import java.util.List;
import java.util.Optional;
import org.unseen.MultiSample;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Subsamples;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.assembly.Outcome;
import org.unseen.formats.internal.assembly.SampleSet;

/**
 * The samples of one file, and an account of how they were read.
 *
 * <pre>{@code
 * Dataset dataset = SampleReader.create().read(Path.of("birds.csv"));
 * dataset.warnings().forEach(System.err::println);
 * for (String name : dataset.names()) {
 *     System.out.println(name + ": " + dataset.sample(name).singletons());
 * }
 * }</pre>
 *
 * <p>A dataset is immutable.
 */
public final class Dataset {
    private final String file;
    private final SampleSet samples;
    private final String description;
    private final List<String> warnings;
    private final List<String> detailColumns;
    private final List<Reading> readings;
    private final boolean matchedByPosition;

    Dataset(SampleSet samples, ReadContext context) {
        this.file = context.file();
        this.samples = samples;
        this.description = context.description();
        this.warnings = context.warnings();
        this.detailColumns = List.copyOf(context.markup().details());
        this.readings = Reading.ofEachPart(context);
        this.matchedByPosition = context.isMatchedByPosition();
    }

    Outcome outcome() {
        return samples.outcome();
    }

    /** The samples' distinct names, in the order of the file or of {@link SampleReader#samples}. Never empty. */
    public List<String> names() {
        return samples.names();
    }

    /** Whether the samples count sampling units rather than individuals. */
    public boolean isIncidence() {
        return samples.isIncidence();
    }

    /**
     * One sample.
     *
     * @throws IllegalArgumentException if the name is not among {@link #names()}
     */
    public SingleSample sample(String name) {
        return samples.sample(name);
    }

    /** Whether species can be matched between samples. Frequency counts, bare counts and histories name none. */
    public boolean hasSpeciesNames() {
        return samples.hasSpeciesNames();
    }

    /**
     * Whether the file is a table without names for its species, so that {@link #pair} takes two counts for those of one
     * species only because they stand in one row.
     */
    public boolean isMatchedByPosition() {
        return matchedByPosition;
    }

    /**
     * A sample's value of the {@linkplain SampleReader#detailColumn detail} that was asked for; empty if none was.
     *
     * @throws IllegalArgumentException if the name is not among {@link #names()}
     */
    public Optional<String> detailOf(String sample) {
        return samples.detail(sample);
    }

    /** Names that may serve as a group or detail column: those of the metadata, and what the file says of its samples. */
    public List<String> detailColumns() {
        return detailColumns;
    }

    /** How each file, or each sheet, was read. Never empty. */
    public List<Reading> readings() {
        return readings;
    }

    /**
     * Two samples, matched by species.
     *
     * @throws InputException if the file does not name its species
     * @throws IllegalArgumentException if a name is not among {@link #names()}
     */
    public PairedSample pair(String first, String second) throws InputException {
        try {
            return samples.pair(first, second);
        } catch (Refusal refusal) {
            throw new InputException(file, refusal);
        }
    }

    /**
     * All samples as three or more communities, matched by species.
     *
     * @throws InputException if the file does not name its species
     * @throws IllegalArgumentException if there are fewer than three
     */
    public MultiSample multiSample() throws InputException {
        try {
            return samples.matched();
        } catch (Refusal refusal) {
            throw new InputException(file, refusal);
        }
    }

    /**
     * All samples as subsamples of one assemblage, matched by species.
     *
     * @throws InputException if the file holds abundances, or does not name its species
     */
    public Subsamples subsamples() throws InputException {
        try {
            return samples.subsamples();
        } catch (Refusal refusal) {
            throw new InputException(file, refusal);
        }
    }

    /** One line that says how the file was read, without the file's name. */
    public String description() {
        return description;
    }

    /** A sentence for all that was skipped, summed, dropped or guessed. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return file + ": " + description;
    }
}
