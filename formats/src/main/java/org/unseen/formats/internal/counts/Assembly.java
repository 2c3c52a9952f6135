package org.unseen.formats.internal.counts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unseen.Incidence;
import org.unseen.SingleSample;
import org.unseen.Tally;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Matrix.Column;
import org.unseen.formats.internal.counts.SamplingUnits.Draft;

/** Turns what a file holds into the samples that were asked for. Every format ends here. */
public final class Assembly {
    private Assembly() {}

    public static SampleSet survey(Contents contents, ReadContext reading) {
        SampleSet survey = contents instanceof Matrix matrix
                ? fromMatrix(matrix, reading)
                : fromFrequencies((Frequencies) contents, reading);
        reading.refuseIdleOptions();
        return survey;
    }

    public static Matrix weights(Contents contents, ReadContext reading) {
        if (!(contents instanceof Matrix raw)) {
            throw new Refusal("a known community needs a weight for each species, which this layout does not give."
                    + " Give a table of species by communities.");
        }
        Matrix matrix = tidy(raw, reading);
        matrix = select(isGrouped(matrix) ? Pooling.sums(matrix, reading) : matrix, reading);
        reading.describe("weights of " + Wording.count(matrix.species().size(), "species") + " in "
                + Wording.count(matrix.columns().size(), "sample"));
        reading.refuseIdleOptions();
        return matrix;
    }

    private static SampleSet fromMatrix(Matrix raw, ReadContext reading) {
        Matrix all = tidy(raw, reading);
        boolean asUnits = reading.options().has(ReadOption.INCIDENCE);
        Matrix matrix;
        if (isGrouped(all)) {
            all = asUnits ? Pooling.detections(all, reading) : Pooling.sums(all, reading);
            matrix = select(all, reading);
        } else if (asUnits) {
            all = Pooling.detections(select(all, reading), reading);
            matrix = all;
        } else {
            matrix = select(all, reading);
        }
        List<Draft> drafts = new ArrayList<>();
        for (Column column : matrix.columns()) {
            drafts.add(draft(column, matrix));
        }
        SampleSet survey = finish(drafts, all.names(), matrix.named() ? matrix : null, reading);
        if (!survey.isIncidence() && drafts.size() > 1 && onlyOnes(drafts)) {
            reading.warn(
                    "Every count is 0 or 1. If the samples are sampling units of one assemblage, use --incidence.");
        }
        return survey;
    }

    private static SampleSet fromFrequencies(Frequencies frequencies, ReadContext reading) {
        List<Long> units = frequencies.units();
        if (units == null && reading.options().has(ReadOption.INCIDENCE)) {
            throw new Refusal("frequency counts do not list their sampling units, so --incidence does not apply. Give"
                    + " the number of units with --units alone.");
        }
        reading.honour(ReadOption.INCIDENCE);
        List<String> names = frequencies.names();
        List<Draft> drafts = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            Tally tally = frequencies.tallies().get(index);
            drafts.add(new Draft(names.get(index), tally, units == null ? null : units.get(index), null));
        }
        return finish(NameChecks.select(drafts, names, reading), names, null, reading);
    }

    private static Matrix tidy(Matrix raw, ReadContext reading) {
        if (raw.columns().isEmpty()) {
            throw new Refusal("it holds no samples. Check that it is the right file, and complete.");
        }
        Matrix matrix = UnitsRow.extract(raw, reading);
        if (matrix.named()) {
            matrix = reading.isKnownSource() ? matrix : Margins.drop(matrix, reading);
            NameChecks.check(matrix, reading);
            if (!reading.isKnownSource()) {
                Strays.warn(matrix, reading);
            }
        }
        return matrix;
    }

    private static boolean isGrouped(Matrix matrix) {
        return matrix.columns().get(0).group() != null;
    }

    private static Matrix select(Matrix matrix, ReadContext reading) {
        return matrix.withColumns(NameChecks.select(matrix.columns(), matrix.names(), reading));
    }

    private static Draft draft(Column column, Matrix matrix) {
        if (column.counts().isTooLarge()) {
            throw ExactSums.tooLarge("the counts of " + Wording.quote(column.name()));
        }
        Tally.Builder tally = Tally.builder(1);
        double most = 0;
        int commonest = -1;
        for (SparseVector.Cursor entry = column.counts().cursor(); entry.next(); ) {
            tally.add((long) entry.value(), 1);
            if (entry.value() > most) {
                most = entry.value();
                commonest = entry.index();
            }
        }
        Label species = commonest >= 0 && matrix.named() ? matrix.species().get(commonest) : null;
        return new Draft(column.name(), tally.build(), column.units(), species);
    }

    private static boolean onlyOnes(List<Draft> drafts) {
        boolean any = false;
        for (Draft draft : drafts) {
            if (draft.tally().total(0) != draft.tally().observed()) {
                return false;
            }
            any |= draft.tally().observed() > 0;
        }
        return any;
    }

    private static SampleSet finish(
            List<Draft> drafts, List<String> all, @Nullable Matrix bySpecies, ReadContext reading) {
        List<SingleSample> samples = SamplingUnits.apply(drafts, all, reading);
        List<String> names = new ArrayList<>();
        for (Draft draft : drafts) {
            names.add(draft.name());
        }
        reading.describe((samples.get(0) instanceof Incidence ? "incidence in " : "abundance in ")
                + (names.size() < all.size() ? names.size() + " of " : "")
                + Wording.count(all.size(), "sample"));
        return new SampleSet(names, samples, bySpecies);
    }
}
