package org.unseen.formats;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.unseen.PairedAbundance;

/** A sheet such as people type, made at random from counts that are known. */
final class FieldSheet {
    /** The words of one language. Most are in no word list of the reader's. */
    private record Language(
            String species,
            String site,
            String count,
            String total,
            String title,
            List<String> details,
            List<String> traits,
            List<String> birds) {
        Language(String words, String details, String traits, String birds) {
            this(
                    split(words).get(0),
                    split(words).get(1),
                    split(words).get(2),
                    split(words).get(3),
                    split(words).get(4),
                    split(details),
                    split(traits),
                    split(birds));
        }
    }

    private static final List<Language> LANGUAGES = List.of(
            new Language(
                    "Species|Site|Count|Total|Birds of the valley",
                    "Height above sea|Canopy|Survey",
                    "Body length|Wing",
                    "Robin|Wren|Blackbird|Dunnock|Great tit|Blue tit|Jay|Magpie|Chaffinch|Nuthatch|Treecreeper|Goldcrest|Rook|Linnet|Siskin|Swift"),
            new Language(
                    "Tegund|Reitur|Fjöldi|Samtals|Fuglar í dalnum",
                    "Hæð|Þekja|Ár",
                    "Lengd|Vænghaf",
                    "Hrafn|Lóa|Spói|Kría|Lundi|Álft|Rjúpa|Stelkur|Tjaldur|Fálki|Smyrill|Stari|Sendlingur|Óðinshani|Skúmur|Kjói"),
            new Language(
                    "Είδος|Θέση|Άτομα|Σύνολο|Πουλιά της κοιλάδας",
                    "Υψόμετρο|Κάλυψη|Έτος",
                    "Μήκος|Φτερό",
                    "Κότσυφας|Σπίνος|Καρδερίνα|Κίσσα|Καρακάξα|Αηδόνι|Τσίχλα|Φλώρος|Κούκος|Ψαρόνι|Χελιδόνι|Τρυγόνι|Γκιώνης|Κόρακας|Σταχτάρα|Πέρδικα"),
            new Language("名称|位置|只数|共|山谷鸟类调查", "高程|郁闭度|调查年", "体长|翅长", "麻雀|喜鹊|乌鸫|家燕|白鹭|画眉|戴胜|山雀|斑鸠|翠鸟|杜鹃|黄鹂|云雀|夜莺|伯劳|八哥"),
            new Language(
                    "Aina|Eneo|Idadi|Jumla kuu|Ndege wa bonde",
                    "Mwinuko|Kivuli|Mwaka",
                    "Urefu|Bawa",
                    "Kunguru|Njiwa|Kasuku|Bundi|Tai|Mbuni|Korongo|Kanga|Mwewe|Shomoro|Chiriku|Hondohondo|Kwale|Heroe|Mbayuwayu|Kigogota"));

    private static final List<String> GENERA = split("Carabus|Abax|Nebria|Amara|Harpalus|Bembidion|Agonum|Calathus");
    private static final List<String> EPITHETS = split("nemoralis|niger|rufipes|ovata|ater|brevicollis|aenea");
    private static final List<String> FAMILIES = split("Carabidae|Silphidae|Staphylinidae|Curculionidae|Elateridae");

    private final Random random;
    private final Language language;
    private final List<String> species = new ArrayList<>();
    private final List<String> samples = new ArrayList<>();
    private final long[][] counts;
    private List<List<String>> rows = new ArrayList<>();
    private boolean plain = true;

    FieldSheet(Random random) {
        this.random = random;
        this.language = pick(LANGUAGES);
        String stem = pick(split("P|T-|R0|Q "));
        for (int sample = 4 + random.nextInt(5); samples.size() < sample; ) {
            samples.add(stem + (samples.size() + 1));
        }
        boolean latin = random.nextInt(3) > 0;
        for (String genus : latin ? GENERA : List.<String>of()) {
            EPITHETS.forEach(epithet -> species.add(genus + " " + epithet));
        }
        species.addAll(latin ? List.of() : language.birds);
        Collections.shuffle(species, random);
        species.subList(13 + random.nextInt(species.size() - 12), species.size())
                .clear();
        this.counts = drawCounts();
        switch (random.nextInt(5)) {
            case 0, 1 -> withRowPerSpecies(latin);
            case 2, 3 -> withRowPerSample();
            default -> asRecords();
        }
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of(language.title), List.<String>of()).subList(0, 1 + random.nextInt(2)));
        }
    }

    /** Mostly small counts and zeros, with now and then a species that dominates everywhere. */
    private long[][] drawCounts() {
        long[][] drawn = new long[samples.size()][species.size()];
        int dominant = random.nextInt(4) == 0 ? pick(List.of(0, species.size() - 1)) : -1;
        for (int at = 0; at < species.size(); at++) {
            double mean = Math.exp(random.nextGaussian() * 0.7);
            for (long[] sample : drawn) {
                sample[at] = at == dominant
                        ? 200 + random.nextInt(600)
                        : (long) (-1.5 * mean * Math.log(random.nextDouble()));
            }
            drawn[at % drawn.length][at]++;
        }
        return drawn;
    }

    private void withRowPerSpecies(boolean latin) {
        rows = transposed(bySample(language.species));
        boolean hasTotals = addTotals();
        if (!hasTotals && chance(4)) {
            addDetail(1, language.details.get(2), samples.size(), 2019, 4);
        } else if (hasTotals && chance(3)) {
            addDetail(rows.size(), language.details.get(1), samples.size(), 1, 3);
        }
        if (chance(4)) {
            rows = transposed(rows);
            addDetail(1, language.traits.get(0), rows.get(0).size() - 1, 8, 20);
            addDetail(2, language.traits.get(1), rows.get(0).size() - 1, 40, 50);
            rows = transposed(rows);
            // Only species have traits.
            for (List<String> row : rows.subList(1, rows.size())) {
                if (!species.contains(row.get(0))) {
                    Collections.fill(row.subList(1, 3), "");
                }
            }
        } else if (latin && random.nextBoolean()) {
            for (List<String> row : rows) {
                int genus = GENERA.indexOf(row.get(0).split(" ", -1)[0]);
                row.add(0, row == rows.get(0) ? "Fam." : genus < 0 ? "" : FAMILIES.get(genus % FAMILIES.size()));
            }
        }
    }

    private void withRowPerSample() {
        rows = bySample(language.site);
        addTotals();
        if (chance(2)) {
            rows = transposed(rows);
            int place = random.nextBoolean() ? 1 : rows.size();
            addDetail(place, language.details.get(2), samples.size(), 2023, 1);
            addDetail(place, language.details.get(1), samples.size(), 20, 80);
            addDetail(place, language.details.get(0), samples.size(), 400, 500);
            rows = transposed(rows);
        }
    }

    private void asRecords() {
        boolean fillsDown = chance(4);
        boolean dated = random.nextBoolean();
        rows.add(new ArrayList<>(List.of(language.site, language.species, language.count, language.details.get(2))));
        for (int sample = 0; sample < samples.size(); sample++) {
            String site = samples.get(sample);
            for (int at = 0; at < species.size(); at++) {
                if (counts[sample][at] > 0) {
                    String when = dated ? "2023-05-0" + (sample + 1) : "2023";
                    rows.add(new ArrayList<>(List.of(site, species.get(at), Long.toString(counts[sample][at]), when)));
                    site = fillsDown ? "" : site;
                }
            }
        }
        rows = transposed(rows).subList(0, 3 + random.nextInt(2));
        Collections.shuffle(rows, random);
        rows = transposed(rows);
    }

    private List<List<String>> bySample(String corner) {
        String zero = pick(List.of("0", "0", ""));
        List<List<String>> table = new ArrayList<>(List.of(new ArrayList<>(species)));
        table.get(0).add(0, random.nextInt(5) == 0 ? "" : corner);
        for (int sample = 0; sample < samples.size(); sample++) {
            List<String> row = new ArrayList<>(List.of(samples.get(sample)));
            for (long count : counts[sample]) {
                row.add(count == 0 ? zero : Long.toString(count));
            }
            table.add(row);
        }
        return table;
    }

    /** Adds totals in neither margin, either or both, and tells whether the last row is one. */
    private boolean addTotals() {
        boolean added = false;
        for (int margin = 0; margin < 2; margin++) {
            rows = transposed(rows);
            added = random.nextInt(3) == 0;
            if (added) {
                List<String> total = new ArrayList<>(List.of(language.total));
                for (List<String> column : Iterables.skip(transposed(rows), 1)) {
                    total.add(Long.toString(column.stream()
                            .skip(1)
                            .filter(cell -> !cell.isEmpty())
                            .mapToLong(Long::parseLong)
                            .sum()));
                }
                rows.add(total);
            }
        }
        return added;
    }

    private void addDetail(int place, String name, int values, int least, int range) {
        List<String> row = new ArrayList<>(List.of(name));
        while (row.size() < rows.get(0).size()) {
            row.add(row.size() > values ? "" : Integer.toString(least + random.nextInt(range)));
        }
        rows.add(place, row);
    }

    /** Whether to add something that the reader may ask about. */
    private boolean chance(int oneIn) {
        boolean happens = random.nextInt(oneIn) == 0;
        plain &= !happens;
        return happens;
    }

    /** Whether it holds nothing but names, counts, totals and a title. */
    boolean isPlain() {
        return plain;
    }

    String text() {
        String separator = pick(List.of(",", ";", "\t"));
        int width = random.nextBoolean() ? Iterables.getLast(rows).size() : 0;
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(String.join(separator, row))
                    .append(separator.repeat(Math.max(0, width - Math.max(1, row.size()))))
                    .append('\n');
        }
        return text.toString();
    }

    /** Whether a dataset has just the samples and counts that the sheet was made from. */
    boolean isReadRightAs(Dataset dataset) throws InputException {
        boolean right = dataset.names().equals(samples) && !dataset.isIncidence();
        for (int sample = 0; right && sample < samples.size(); sample++) {
            right = dataset.pair(samples.get(0), samples.get(sample))
                    .equals(PairedAbundance.ofCounts(counts[0], counts[sample]));
        }
        return right;
    }

    private static List<List<String>> transposed(List<List<String>> table) {
        List<List<String>> turned = new ArrayList<>();
        for (int column = 0; column < table.get(0).size(); column++) {
            turned.add(new ArrayList<>());
            for (List<String> row : table) {
                turned.get(column).add(row.get(column));
            }
        }
        return turned;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> split(String words) {
        return List.of(words.split("\\|", -1));
    }
}
