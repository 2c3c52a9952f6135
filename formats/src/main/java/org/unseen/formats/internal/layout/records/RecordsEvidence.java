package org.unseen.formats.internal.layout.records;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.unseen.formats.Layout;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.choice.Candidate;
import org.unseen.formats.internal.choice.Chooser;
import org.unseen.formats.internal.choice.Support;
import org.unseen.formats.internal.layout.cells.SpeciesColumn;
import org.unseen.formats.internal.sheet.ColumnProfile;
import org.unseen.formats.internal.sheet.Header;
import org.unseen.formats.internal.vocabulary.HeadingKind;
import org.unseen.formats.internal.vocabulary.NameForm;

/** Weighs whether a grid holds records, with the likeliest columns for their species and samples. */
public final class RecordsEvidence {
    /** More columns of numbers than this are a table's samples. */
    private static final int MOST_MEASUREMENTS = 4;

    private final Header header;
    private final ReadOptions options;
    private final ColumnProfile species;
    private final RecordPattern pattern;
    private final CountCandidates counts;
    private final List<ColumnProfile> sample;
    private final List<ColumnProfile> numbers;

    /** Whether an option, a heading or the form of its cells shows what the column of species is. */
    private final boolean speciesKnown;

    private final boolean sampleNamed;
    private final boolean countNamed;

    private RecordsEvidence(Header header, ColumnProfile species, ReadOptions options) {
        this.header = header;
        this.options = options;
        this.species = species;
        this.pattern = new RecordPattern(header, species);
        this.counts = new CountCandidates(pattern, options);
        this.sample =
                Chooser.likeliest(new SampleCandidates(pattern, options).all()).value();
        this.numbers = counts.unexplainedNumbers(sample);
        this.speciesKnown =
                options.has(ReadOption.SPECIES_COLUMN) || species == SpeciesColumn.among(header.freeColumns());
        this.sampleNamed = options.has(ReadOption.SAMPLE_COLUMN)
                || !header.detailColumns().isEmpty()
                || !pattern.headed(HeadingKind.SAMPLE).isEmpty();
        this.countNamed = !pattern.headed(HeadingKind.COUNT).isEmpty()
                || (!pattern.headed(HeadingKind.AMOUNT).isEmpty() && (sampleNamed || numbers.isEmpty()));
    }

    /** The grid as records, if it could be that. */
    public static List<Candidate<Layout>> candidates(Header header, ReadContext context) {
        List<Candidate<List<ColumnProfile>>> species = SpeciesCandidates.of(header, context.options());
        if (species.isEmpty()) {
            return List.of();
        }
        RecordsEvidence evidence =
                new RecordsEvidence(header, Chooser.likeliest(species).value().get(0), context.options());
        boolean isRuledOut = evidence.speciesDescribeSamples()
                || evidence.speciesClassifyFeatures()
                || (context.allowsFractions() && evidence.hasOneColumnOfWeights());
        return isRuledOut ? List.of() : evidence.weigh();
    }

    private List<Candidate<Layout>> weigh() {
        boolean hasOneCount = countNamed || (numbers.size() == 1 && counts.holdsCounts(numbers.get(0), sample));
        boolean onlyLabels =
                numbers.isEmpty() && !sample.isEmpty() && sample.get(0).isText() && species.repeatsOften();
        boolean hasAmount = !pattern.headed(HeadingKind.AMOUNT).isEmpty();
        boolean mayMissCounts = !countNamed && !hasAmount && !numbers.isEmpty();
        Candidate<Layout> records = Candidate.of(
                        Layout.RECORDS, mayMissCounts ? "records of one individual each" : "records")
                .supportedIf(onlyLabels, Support.SUGGESTED, "its labels repeat, and it has no columns of counts")
                .supportedIf(isList(), Support.NAMED, "it has a column of species, and at most one of counts")
                .supportedIf(sampleNamed && countNamed, Support.NAMED, "it has a column of samples and one of counts")
                .supportedIf(
                        speciesKnown && species.repeatsOften() && countNamed && numbers.size() < 3,
                        Support.NAMED,
                        "its species repeat, beside a column of counts")
                .supportedIf(
                        hasOneCount && pattern.comeInPairs(sample),
                        Support.SHOWN,
                        "its labels repeat, in pairs that do not, beside one column of counts");
        if (header.columns().size() == 1 && header.isPresent() && !speciesKnown) {
            // Loài / oak / ash / oak: a heading that is taken for a record would be a false singleton.
            ReadOptions heading = ReadOptions.of(ReadOption.SPECIES_COLUMN, species.reference());
            return List.of(Candidate.of(Layout.RECORDS, "records under a heading", heading), records);
        }
        if (records.support() != Support.POSSIBLE || !rivalsATable()) {
            return List.of(records.unlikely());
        }
        List<Candidate<Layout>> candidates = new ArrayList<>();
        // site,species,males,females
        if (mayMissCounts && numbers.size() > 1 && Iterables.all(numbers, each -> counts.holdsCounts(each, sample))) {
            ReadOptions all =
                    ColumnProfile.candidate(ReadOption.COUNT_COLUMN, numbers).answer();
            candidates.add(Candidate.of(Layout.RECORDS, "records with several counts to add up", all));
        }
        for (ColumnProfile count : countNamed ? List.<ColumnProfile>of() : numbers) {
            if (candidates.size() < 2 && (count.looksLikeCounts() || numbers.size() == 1)) {
                ReadOptions answer = ReadOptions.of(ReadOption.COUNT_COLUMN, count.reference());
                candidates.add(Candidate.of(Layout.RECORDS, "records with counts in " + count.quoted(), answer));
            }
        }
        // A species that comes again and again in one sample is as a rule one individual each time.
        boolean recurs =
                (numbers.size() > 1 || areMeasured()) && species.repeatsOften() && !pattern.comeInPairs(sample);
        candidates.add(recurs || (hasAmount && numbers.size() > 1) ? 0 : candidates.size(), records);
        return candidates;
    }

    private boolean isList() {
        // species,plot / oak,1 / ash,2: the numbers may as well be counts.
        boolean sampleMayBeCounts = !countNamed
                && !options.has(ReadOption.SAMPLE_COLUMN)
                && sample.size() == 1
                && sample.get(0).isNumeric()
                && (!sampleNamed
                        || header.columns().size() == 2
                        || sample.get(0).index() > species.index());
        return speciesKnown && numbers.isEmpty() && !sampleMayBeCounts && (sampleNamed || countNamed || !mayBeTicks());
    }

    /** With no numbers, unknown columns may be a table of ticks, unless the species repeat. */
    private boolean mayBeTicks() {
        for (ColumnProfile column : pattern.headed(HeadingKind.UNKNOWN)) {
            boolean repeats = column.isText() ? species.hasRepeats() : species.repeatsOften();
            if (!repeats && !column.name().isEmpty() && !column.isRank() && column.form() != NameForm.DATE) {
                return true;
            }
        }
        return false;
    }

    /** Whether there is enough for records to be asked about. */
    private boolean rivalsATable() {
        boolean isNamed = sampleNamed || (countNamed && numbers.size() < 3);
        // tag,species,dbh may be trees, or features with their counts.
        boolean isTagged = numbers.size() == 1
                && species.repeatsOften()
                && header.columns().get(0) != species
                && header.columns().get(0).isIdentifiers();
        boolean repeatsBySample = (numbers.size() > 1 ? species.repeatsOften() : species.hasRepeats())
                && !sample.isEmpty()
                && (numbers.size() <= 2 || (sample.get(0).form() == NameForm.CODE && pattern.comeInPairs(sample)));
        // signature,line,count / NPE,120,12
        boolean isCountedList = countNamed && numbers.size() == 1 && species.heading() == HeadingKind.UNKNOWN;
        return (speciesKnown && (isNamed || isTagged || areMeasured())) || repeatsBySample || isCountedList;
    }

    private boolean areMeasured() {
        return !numbers.isEmpty()
                && numbers.size() <= MOST_MEASUREMENTS
                && Iterables.all(numbers, counts::describesIndividuals);
    }

    /** plot,tree,robin,wren / P1,Abies alba,3,1: each row is another sample, which the binomial only describes. */
    private boolean speciesDescribeSamples() {
        ColumnProfile first = header.columns().get(0);
        return numbers.size() > 1
                && !options.has(ReadOption.SPECIES_COLUMN)
                && !species.heading().namesSpecies()
                && ((first != species && !first.hasRepeats() && (numbers.size() > 3 || !first.isRowNumbers()))
                        || NameForm.ofMost(ColumnProfile.names(numbers)).namesSpecies());
    }

    /** id,count,species / ASV1,9,coli / ASV2,4,coli */
    private boolean speciesClassifyFeatures() {
        ColumnProfile first = header.columns().get(0);
        return sample.isEmpty()
                && !options.has(ReadOption.SPECIES_COLUMN)
                && (countNamed || !numbers.isEmpty())
                && first != species
                && first.form() == NameForm.FEATURE
                && first.isIdentifiers();
    }

    /** A known community needs weights, so its only column of numbers holds them, even if it is called "site". */
    private boolean hasOneColumnOfWeights() {
        return !countNamed
                && header.columns().size() == 2
                && !sample.isEmpty()
                && sample.get(0).isNumeric();
    }
}
