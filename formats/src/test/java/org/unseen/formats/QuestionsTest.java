package org.unseen.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unseen.formats.Fixtures.READER;
import static org.unseen.formats.Fixtures.counts;
import static org.unseen.formats.Fixtures.offers;
import static org.unseen.formats.Fixtures.question;
import static org.unseen.formats.Fixtures.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Offers, and readings as values. */
class QuestionsTest {
    private static final String PLOTS = """
            Inventario
            Sitio,"Altitud, m",Año,Abies alba,Salix alba,Pinus nigra,Taxus baccata,Suma
            P1,814,2023,1,0,4,2,7
            P2,665,2023,16,1,0,0,17
            P3,505,2023,12,0,1,0,13
            """;

    @Test
    void anOfferSaysWhatItGivesAndCanBeApplied() throws IOException {
        List<Offer> offers = question(READER, PLOTS).offers();
        assertThat(offers.get(0).arguments()).containsExactly("--ignore-columns", "column 2,Año");
        assertThat(offers)
                .extracting(Offer::outcome)
                .containsExactly("4 species in 3 samples", "6 species in 3 samples");
        assertThat(counts(read(offers.get(0).applyTo(READER), PLOTS))).isEqualTo("P1: 1 2 4; P2: 1 16; P3: 1 12");
    }

    @Test
    void anOfferAddsToTheOptionsThatWereGiven() throws IOException {
        SampleReader reader = READER.ignoreColumns(List.of("Año"));
        Offer offer = question(reader, PLOTS).offers().get(0);
        assertThat(read(offer.applyTo(reader), PLOTS).sample("P1").total()).isEqualTo(7);
    }

    @Test
    void anOfferAnswersTheQuestionsThatFollow() {
        assertThat(offers(READER, ",a,b\nx1,x,\ny1,x,x\ny2,,x\n"))
                .contains("--rows species --incidence", "--rows samples --incidence");
    }

    @Test
    void theFirstOfAListOfNamesMayBeItsHeading() {
        assertThat(question(READER, "Fugl\nLóa\nKría\nLóa\n").offers())
                .extracting(Offer::outcome)
                .containsExactly("2 species in 3 individuals", "3 species in 4 individuals");
    }

    @Test
    void codesAreOfferedAsSamplesBeforeWordsAre() {
        assertThat(offers(READER, "Punkt,Amsel,Meise\nK1,1,2\nK2,2,0\nK3,0,3\n"))
                .startsWith("--rows samples");
    }

    @Test
    void aCodeMayHaveDigitsOfAnyScript() throws IOException {
        assertThat(read(",ت۱,ت۲\nچنگر,1,0\nخوتکا,2,1\nغاز,0,3\nقو,1,1\nلکلک,4,0\n")
                        .names())
                .containsExactly("ت۱", "ت۲");
    }

    @Test
    void aTotalOfTheSexesIsOfferedBeforeEither() throws IOException {
        String records = """
                Ort,species,m,w,Total
                Wald,oak,0,3,3
                Wald,ash,1,1,2
                Moor,oak,2,0,2
                Moor,ash,1,4,5
                Heide,oak,1,0,1
                Heide,ash,4,2,6
                """;
        Offer first = question(READER, records).offers().get(0);
        assertThat(counts(read(first.applyTo(READER), records))).isEqualTo("Wald: 2 3; Moor: 2 5; Heide: 1 6");
    }

    @Test
    void anAnswerThatLeadsToARefusalIsNotOffered() {
        assertThat(offers(READER, "site,species,stems\na,oak,0.5\na,oak,2.5\n")).containsExactly("--layout records");
    }

    @Test
    void whereNoAnswerHelpsTheFaultIsNamed() {
        InputException refusal = question(READER, ",a,b\nx,1,-2\ny,3,4\n");
        assertThat(refusal.offers()).isEmpty();
        assertThat(refusal).hasMessageContainingAll("line 2", "negative");
    }

    @Test
    void readingsThatGiveTheSameNumbersRaiseNoQuestion() throws IOException {
        assertThat(counts(read("site,plot,species\nA,a,oak\nB,b,oak\nB,b,ash\n")))
                .isEqualTo("A: 1; B: 1 1");
    }

    @Test
    void rowsWithOneNameAreToldApartByAllThatPrecedesTheSpecies() {
        String sheet = "site,punto,Abies alba,Salix alba,Pinus nigra\nA,1,3,0,1\nA,2,0,1,1\nB,1,2,2,0\n";
        assertThat(offers(READER, sheet)).startsWith("--sample-column 'site,punto'");
    }

    @Test
    void numbersBeforeTheTextThatPrecedesTheSpeciesNameTheSampleToo() {
        String sheet = "dia,habitat,Abies alba,Salix alba,Pinus nigra\n1,wet,3,0,1\n1,dry,0,1,1\n2,wet,2,2,0\n";
        assertThat(offers(READER, sheet)).startsWith("--sample-column 'dia,habitat'");
    }

    @Test
    void aFewRisingNumbersBeforeTheNamesAreNoCounts() throws IOException {
        assertThat(counts(read("Lp.,site,Kos,Szpak\n101,T1,2,6\n104,T2,1,0\n"))).isEqualTo("T1: 2 6; T2: 1");
        assertThat(counts(read("ранг,слово,частота\n1,и,70\n2,в,26\n3,не,1\n"))).isEqualTo("частота: 1 26 70");
    }

    @Test
    void visitsAreNotTakenForTheSamplesIfSomethingElseNamesThePlaces() {
        String sheet =
                "Point,Visit,species,count\n1,1,wren,2\n1,2,tit,1\n2,1,wren,1\n2,2,jay,3\n3,1,tit,1\n3,2,tit,4\n3,2,jay,1\n";
        assertThat(offers(READER, sheet)).contains("--sample-column Point", "--sample-column Visit");
    }

    @Test
    void plotsWithOneNumberInTwoHabitatsArePooledAloud() throws IOException {
        assertThat(Fixtures.warnings(read("habitat,plot,species\noak,1,wren\noak,2,tit\nfir,1,jay\nfir,2,jay\n")))
                .contains("--sample-column 'habitat,plot'");
    }

    @Test
    void rowsWithoutANameAreNotSummedUnasked() throws IOException {
        String sheet = "genus,species,a,b\nAbies,alba,3,1\nNA,NA,1,0\nSalix,alba,2,2\nNA,NA,1,4\n";
        List<Offer> offers = question(READER, sheet).offers();
        assertThat(counts(read(offers.get(0).applyTo(READER), sheet))).isEqualTo("a: 1 1 2 3; b: 1 2 4");
        assertThat(counts(read(offers.get(1).applyTo(READER), sheet))).isEqualTo("a: 2 2 3; b: 1 2 4");
    }

    @Test
    void countsPerMillionAreAskedAboutAndARarefiedTableIsNot() throws IOException {
        String rarefied = "species,a,b,c\noak,600000,250000,100\nash,300000,250000,899900\nelm,100000,500000,100000\n";
        assertThat(read(rarefied).names()).hasSize(3);
        assertThat(offers(READER, rarefied.replace("600000", "600001"))).containsExactly("--keep-all");
    }

    @Test
    void shallowSamplesAreLeftOutOnRequestAndNamed() throws IOException {
        String sheet = "species,a,b,c\noak,5,1,2\nash,1,0,2\n";
        Dataset data = read(READER.minTotal(4), sheet);
        assertThat(counts(data)).isEqualTo("a: 1 5; c: 2 2");
        assertThat(Fixtures.warnings(data)).contains("below 4: \"b\"");
        Fixtures.assertRefused(READER.minTotal(7), sheet, "no sample", "--min-total");
        assertThat(read(READER.minTotal(4), "frequency,a,b\n1,3,1\n2,1,1\n").names())
                .containsExactly("a");
    }

    @Test
    void aShallowSampleThatIsAskedForIsRefusedForThatCause() {
        SampleReader reader = READER.minTotal(4).samples(List.of("a", "b"));
        Fixtures.assertRefused(reader, "species,a,b\noak,5,1\nash,1,0\n", "\"b\", whose total is below 4");
        Fixtures.assertRefused(reader, "frequency,a,b\n1,3,1\n2,1,1\n", "\"b\", whose total is below 4");
    }

    @Test
    void aHeadedCountIsOfferedAsThatBesideOtherNumbers() throws IOException {
        String sheet = "signature,line,count\nNPE,120,12\nOOM,44,1\nSOE,310,2\n";
        assertThat(counts(read(question(READER, sheet).offers().get(0).applyTo(READER), sheet)))
                .isEqualTo("survey: 1 2 12");
    }

    @Test
    void yearsAloneAreAHeader() throws IOException {
        assertThat(counts(read(READER.rows(Rows.SPECIES), "2019,2020\n4,1\n0,2\n3,3\n")))
                .isEqualTo("2019: 3 4; 2020: 1 2 3");
    }

    @Test
    void wordsWithVeryUnequalTotalsAreTheSpeciesHoweverManyTheCodes() throws IOException {
        StringBuilder sheet = new StringBuilder("Reitur,Lóa,Kría,Álft,Spói,Hrafn,Lundi\n");
        for (int plot = 1; plot <= 9; plot++) {
            sheet.append(
                    "T%d,%d,%d,%d,%d,0,%d\n".formatted(plot, plot % 2, plot % 3 * 3, 20 + plot, plot / 9, plot % 4));
        }
        assertThat(read(sheet.toString()).names()).hasSize(9);
    }

    @Test
    void aRowOfUnitsBelowTheHeaderDoesNotHideTheSamples() throws IOException {
        String sheet = "Reitur,Tegund,Fjöldi\n,,-\nP1,Lóa,9\nP1,Kría,1\nP1,Álft,1\nP2,Kría,2\nP2,Álft,3\n";
        assertThat(counts(read(sheet))).isEqualTo("P1: 1 1 9; P2: 2 3");
    }

    @Test
    void anOfferIsQuotedForTheShell() {
        assertThat(offers(READER, "site,oak,ash,$(it's) depth\na,1,2,300\nb,3,1,20\n"))
                .startsWith("--ignore-columns '$(it'\\''s) depth'");
    }

    @Test
    void theOffersForALongStreamAreUntried() {
        List<Offer> offers =
                question(READER, ",a,b\n" + "x,1,2\n".repeat(3 << 20)).offers();
        assertThat(offers).extracting(Offer::toString).contains("--rows species", "--rows samples");
        assertThat(offers).extracting(Offer::outcome).containsOnly("");
    }

    @Test
    void aQuestionShowsTheGridWithWhatItDoubts() {
        Reading reading = question(READER, PLOTS).reading().orElseThrow();
        assertThat(reading.orientation()).contains(Rows.SAMPLES);
        assertThat(reading.cells().get(2)).startsWith("P1", "814", "2023");
        assertThat(reading.rows()).extracting(GridLine::role).startsWith(Role.NOTE, Role.HEADER, Role.SAMPLE);
        assertThat(reading.columns())
                .extracting(GridLine::role)
                .startsWith(Role.SAMPLE_NAMES, Role.DOUBTED, Role.DOUBTED, Role.SPECIES)
                .endsWith(Role.TOTAL);
    }

    @Test
    void aDatasetSaysWhatWasLeftOutAndWhy() throws IOException {
        Reading reading = read("species,notes,a,b\noak,,5,1\nash,tall,1,2\nTotal,,6,3\n")
                .readings()
                .get(0);
        assertThat(reading.layout()).contains(Layout.TABLE);
        assertThat(reading.leftOut())
                .extracting(line -> line.number() + " " + line.reference() + ": " + line.reason())
                .containsExactly("2 notes: text", "4 Total: the sum of the others");
        assertThat(reading.evidence()).containsExactly("Took the rows for species: the corner says so.");
    }
}
