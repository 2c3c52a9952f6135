package org.unseen.testkit.internal;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.MultiAbundance;
import org.unseen.MultiIncidence;
import org.unseen.PairedAbundance;
import org.unseen.PairedIncidence;
import org.unseen.Sample;
import org.unseen.Subsamples;
import org.unseen.Tally;

/** Species counted in three places, from which every kind of sample can be made. */
public final class Survey {
    private static final int PLACES = 3;
    private static final long PAST_32_BITS = 5_000_000_000L;

    private final List<Row> rows;
    private final long spareUnits;

    /** Some species with the same count in each place. */
    private record Row(List<Long> counts, long species) {}

    private Survey(List<Row> rows, long spareUnits) {
        this.rows = rows;
        this.spareUnits = spareUnits;
    }

    /** Mostly small counts, as in real samples, so that f1 to f4 are often 0 and often not. */
    public static Arbitrary<Survey> arbitrary() {
        Arbitrary<Long> count = Arbitraries.frequencyOf(
                Tuple.of(12, Arbitraries.of(0L, 1L, 1L, 2L, 3L, 4L)),
                Tuple.of(3, Arbitraries.longs().between(0, 30)));
        Arbitrary<Long> species = Arbitraries.frequencyOf(
                Tuple.of(20, Arbitraries.longs().between(1, 3)),
                Tuple.of(5, Arbitraries.longs().between(1, 300)),
                Tuple.of(1, Arbitraries.just(PAST_32_BITS)));
        Arbitrary<Row> row =
                Combinators.combine(count.list().ofSize(PLACES), species).as(Row::new);
        return Combinators.combine(row.list().ofMaxSize(25), Arbitraries.of(0L, 1L, 5L, 40L, PAST_32_BITS))
                .as(Survey::new);
    }

    /** Every zero and non-zero case of f1 and f2, each alone, beside commoner species, and with huge counts. */
    public static List<Survey> edgeCases() {
        List<Survey> surveys = new ArrayList<>();
        List<List<Row>> others = List.of(
                List.of(),
                List.of(same(3, 2), same(7, 1)),
                List.of(same(40, 2)),
                List.of(same(PAST_32_BITS, 2), same(3, PAST_32_BITS)));
        for (long singletons : new long[] {0, 1, 6, PAST_32_BITS}) {
            for (long doubletons : new long[] {0, 1, 4}) {
                for (List<Row> commoner : others) {
                    List<Row> rows = new ArrayList<>(commoner);
                    rows.addAll(List.of(same(1, singletons), same(2, doubletons)));
                    rows.removeIf(row -> row.species == 0);
                    surveys.addAll(List.of(new Survey(rows, 0), new Survey(rows, 9)));
                }
            }
        }
        surveys.add(new Survey(List.of(new Row(List.of(1L, 0L, 0L), 3), new Row(List.of(0L, 2L, 1L), 2)), 4));
        return surveys;
    }

    /** Places that are identical, nested, disjoint, of one individual each, and in part empty. */
    public static List<Survey> overlaps() {
        long[][][] tables = {
            {{1, 1, 1}, {1, 1, 1}, {2, 2, 2}, {6, 6, 6}},
            {{1, 1, 1}, {2, 1, 1}, {5, 2, 0}, {1, 0, 0}, {9, 0, 0}},
            {{1, 0, 0}, {2, 0, 0}, {0, 1, 0}, {0, 4, 0}, {0, 0, 3}},
            {{1, 1, 1}},
            {{1, 0, 1}, {2, 0, 1}, {4, 0, 2}}
        };
        return Stream.of(tables)
                .map(table -> Stream.of(table)
                        .map(counts -> new Row(Longs.asList(counts), 1))
                        .toList())
                .flatMap(rows -> Stream.of(new Survey(rows, 0), new Survey(rows, 3)))
                .toList();
    }

    private static Row same(long count, long species) {
        return new Row(Collections.nCopies(PLACES, count), species);
    }

    /** Many rare species and few common ones, on which any sound estimator of richness finds some unseen. */
    public static Survey ordinary() {
        List<Row> rows = new ArrayList<>();
        for (long count = 1; count <= 12; count++) {
            long species = Math.max(1, 120 / (count * (count + 1)));
            rows.add(same(count, species));
            rows.add(new Row(List.of(count, count % 3, 0L), species));
            rows.add(new Row(List.of(count % 3, count, 1L), species));
        }
        return new Survey(rows, 20);
    }

    /** With the first two places exchanged. */
    public Survey swapped() {
        return new Survey(
                rows.stream()
                        .map(row ->
                                new Row(List.of(row.counts.get(1), row.counts.get(0), row.counts.get(2)), row.species))
                        .toList(),
                spareUnits);
    }

    public Abundance abundance() {
        return Abundance.of(tally(1));
    }

    public Incidence incidence() {
        Incidence sample = Incidence.of(units(0), tally(1));
        long inSecondUnit = sample.effort() > 1 ? sample.singletons() / 2 : 0;
        return sample.withUniquesByUnit(sample.singletons() - inSecondUnit, inSecondUnit);
    }

    public PairedAbundance pairedAbundance() {
        return PairedAbundance.of(tally(2));
    }

    public PairedIncidence pairedIncidence() {
        return PairedIncidence.of(units(0), units(1), tally(2));
    }

    public List<Sample> samples() {
        long[] units = IntStream.range(0, PLACES).mapToLong(this::units).toArray();
        Tally all = tally(PLACES);
        return List.of(
                abundance(),
                incidence(),
                pairedAbundance(),
                pairedIncidence(),
                Subsamples.of(units, all),
                MultiAbundance.of(all),
                MultiIncidence.of(units, all));
    }

    private Tally tally(int places) {
        Tally.Builder tally = Tally.builder(places);
        rows.forEach(row -> tally.add(Longs.toArray(row.counts.subList(0, places)), row.species));
        return tally.build();
    }

    private long units(int place) {
        return spareUnits
                + rows.stream().mapToLong(row -> row.counts.get(place)).max().orElse(0);
    }

    @Override
    public String toString() {
        return rows + " with " + spareUnits + " spare units";
    }
}
