package org.unseen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Questions, inspect, and several files. */
class ReadingTest {
    private static final String PLOTS = """
            Sitio,Año,Abies alba,Salix alba,Pinus nigra
            P1,2023,1,0,4
            P2,2023,16,1,0
            P3,2023,12,0,1
            """;

    @Test
    void aQuestionEndsInOffersThatWork() {
        Run asked = Run.of("richness - -f csv", PLOTS);
        assertThat(asked.exit()).isEqualTo(1);
        assertThat(asked.out()).isEmpty();
        assertThat(asked.err().lines())
                .endsWith(
                        "unseen:   try: --ignore-columns 'Año'  # 3 species in 3 samples",
                        "unseen:   try: --keep-all  # 4 species in 3 samples");
        assertThat(Run.of("richness - -f csv -e observed --ignore-columns Año", PLOTS)
                        .column("effort"))
                .containsExactly("5", "17", "13");
        assertThat(Run.of("richness - -f csv -e observed --keep-all", PLOTS).column("observed"))
                .containsOnly("3");
    }

    @Test
    void inspectShowsTheRolesEvenOfAFileThatIsAskedAbout() {
        Run asked = Run.of("inspect -", PLOTS);
        assertThat(asked.exit()).isEqualTo(1);
        assertThat(asked.out()).contains("[sample-names]  [doubted]  [species]", "like years");
        assertThat(asked.err()).contains("try: --keep-all");
        assertThat(Run.of("inspect - --ignore-columns Año -f csv", PLOTS).out())
                .contains(",column,2,Año,left-out,named by --ignore-columns,", ",sample,2,P2,,,2,17,");
    }

    @Test
    void jsonKeepsTheReadingAndItsWarnings() {
        assertThat(Run.of("richness - -f json", "species,a\noak,2\nash,NA\n").out())
                .contains("\"reading\" : \"comma-separated text;", "\"warnings\" : [ \"Read 1 missing value");
    }

    @Test
    void severalFilesAreReadTogetherAndNoneIsOverwritten(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), "species,count\noak,2\nash,1\n");
        Path second = Files.writeString(folder.resolve("b.csv"), "species,count\nash,4\n");
        assertThat(Run.of("shared PATH PATH -e shared-chao -f csv", "", first, second)
                        .column("observed"))
                .containsExactly("1");
        assertThat(Run.of("richness PATH -o PATH", "", folder, second).exit()).isNotZero();
        assertThat(Run.of("richness PATH --metadata PATH -o PATH", "", first, second, second)
                        .exit())
                .isNotZero();
        assertThat(second).hasContent("species,count\nash,4\n");
        assertThat(Run.of("richness - PATH", "", first).exit()).isEqualTo(2);
    }
}
