package org.unseen.formats;

import java.util.List;
import org.unseen.PairedSample;
import org.unseen.SingleSample;
import org.unseen.Subsamples;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.counts.SampleSet;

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
    private final SampleSet survey;
    private final String description;
    private final List<String> warnings;

    Dataset(SampleSet survey, ReadContext reading) {
        this.file = reading.file();
        this.survey = survey;
        this.description = reading.description();
        this.warnings = reading.warnings();
    }

    /** The samples' distinct names, in the order of the file or of {@link SampleReader#samples}. Never empty. */
    public List<String> names() {
        return survey.names();
    }

    /** Whether the samples count sampling units rather than individuals. */
    public boolean isIncidence() {
        return survey.isIncidence();
    }

    /**
     * One sample.
     *
     * @throws IllegalArgumentException if the name is not among {@link #names()}
     */
    public SingleSample sample(String name) {
        return survey.sample(name);
    }

    /** Whether species can be matched between samples. Frequency counts, bare counts and histories name none. */
    public boolean hasSpeciesNames() {
        return survey.hasSpeciesNames();
    }

    /**
     * Two samples, matched by species.
     *
     * @throws InputException if the file does not name its species
     * @throws IllegalArgumentException if a name is not among {@link #names()}
     */
    public PairedSample pair(String first, String second) throws InputException {
        try {
            return survey.pair(first, second);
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
            return survey.subsamples();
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
