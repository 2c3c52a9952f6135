package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unseen.report.internal.text.ProperNames;

class MethodsTest {
    static final String PLOTS = """
            plot,fire,oak,ash,elm,yew,box,fir
            p1,burnt,9,4,1,1,0,0
            p2,burnt,7,2,2,1,0,0
            p3,burnt,8,1,3,0,0,1
            p4,spared,5,4,3,2,1,1
            p5,spared,4,4,2,3,2,1
            p6,spared,6,2,3,1,1,2
            """;

    private static List<String> methods(String command) {
        Run run = Run.of(command + " --methods", PLOTS);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out()
                .lines()
                .dropWhile(line -> !line.startsWith("Using Unseen"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            richness DATA/rabbits.csv --units 18 -e ice:cutoff=12 | ICE (rare-species cut-off 12; Lee & Chao 1994) | Chao2
            richness DATA/tomato.csv -e chao1            | also rests on the profile likelihood        | seed
            richness DATA/tomato.csv -e ace --bootstrap 20 --scheme poisson | percentiles of 20 bootstrap samples of a Poisson number | analytic
            richness DATA/tomato.csv -e ace --one-sided --level 0.9 | One-sided 90% confidence limits  | 95%
            richness - --group-column fire               | 2 samples of 40 and 47 individuals, pooled by fire | group
            shared DATA/two-woods.csv -e shared-chao     | Chao's shared-species bound (Chao et al. 2006) | shared-chao
            combined DATA/ants-two-methods.csv           | subsamples of one assemblage                | mao-
            curve DATA/two-woods.csv --at 20             | Species richness was rarefied (Chao         | extrapolated
            curve DATA/two-woods.csv --coverage 0.9      | standardised to a coverage of 90%           | Hill
            compare DATA/two-woods.csv                   | z-tests                                     | Holm
            compare - --by fire                          | in 2 groups by fire                         | bootstrap
            similarity DATA/two-woods.csv -e jaccard     | the Jaccard index (Jaccard 1901)            | Morisita
            diversity DATA/two-woods.csv -e shannon      | Shannon's entropy                           | Simpson
            diagnose DATA/rabbits.csv --units 18 --seed 7 | seed was 7                                 | Chao2
            simulate DATA/community.csv --effort 50 --runs 3 | 3 surveys of 50 individuals             | bootstrap
            """)
    void theParagraphNamesWhatRanAndListsWhatItCites(String command, String said, String unsaid) {
        List<String> lines = methods(command);
        String paragraph = lines.get(0);
        assertThat(paragraph).contains(said).doesNotContain(unsaid, "--");
        List<String> references = lines.stream().skip(2).toList();
        assertThat(references).isNotEmpty();
        Pattern year = Pattern.compile("\\b(19|20)\\d\\d\\b");
        assertThat(year.matcher(paragraph).results().map(match -> match.group()).toList())
                .hasSameElementsAs(references.stream()
                        .flatMap(reference -> year.matcher(reference).results().limit(1))
                        .map(match -> match.group())
                        .toList());
    }

    @Test
    void itNeverSpoilsResultsForAProgram() {
        Run run = Run.of("richness DATA/tomato.csv -f csv --methods");
        assertThat(run.out())
                .isEqualTo(Run.of("richness DATA/tomato.csv -f csv").out());
        assertThat(run.err()).contains("Chao1 (Chao 1984)");
    }

    @Test
    void everyBuiltInEstimatorHasAProperName() {
        assertThat(Run.of("list -f csv").column("name"))
                .isNotEmpty()
                .allMatch(name -> ProperNames.of(name).isPresent());
    }
}
