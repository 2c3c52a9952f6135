package org.unseen.cli.internal;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unseen.cli.internal.io.Console;

/** Runs each common command once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    private static final String TABLE = """
            species,north,south
            Quercus robur,1,2
            Fagus sylvatica,1,1
            Acer campestre,1,0
            Tilia cordata,2,1
            Ulmus glabra,3,2
            Betula pendula,4,5
            """;

    private static final List<String> COMMANDS = List.of(
            "richness",
            "richness -e all -f csv",
            "richness -e all --units 9 -f json",
            "shared",
            "combined --units 9",
            "curve -q 0,1,2 -f csv",
            "diversity",
            "compare -q 0,1,2 --coverage 0.8",
            "similarity",
            "diagnose",
            "simulate --effort 20 --runs 5");

    private static final int ENOUGH_FOR_THREADS = 4000;

    private WarmUp() {}

    public static void main(String[] args) throws IOException {
        Path table = Files.createTempFile("unseen", ".csv");
        try {
            run(table, "frequency,count\n1,9\n2,4\n3,2\n", "richness --units 9");
            run(
                    table,
                    "site,species\n" + "north,oak\nnorth,ash\nsouth,oak\n".repeat(ENOUGH_FOR_THREADS),
                    "richness -f tsv");
            run(table, wideTable(), "richness -e chao1-bc,ace -f csv");
            for (String line : COMMANDS) {
                run(table, TABLE, line);
            }
        } finally {
            Files.delete(table);
        }
    }

    private static String wideTable() {
        StringBuilder text = new StringBuilder("species");
        IntStream.range(0, 40).forEach(sample -> text.append(",S").append(sample));
        for (int species = 0; species < ENOUGH_FOR_THREADS; species++) {
            text.append("\nOTU_").append(species).append(("," + species % 4).repeat(40));
        }
        return text.toString();
    }

    private static void run(Path file, String content, String line) throws IOException {
        List<String> words = new ArrayList<>(Splitter.on(' ').splitToList(line));
        words.add(Files.writeString(file, content).toString());
        OutputStream nowhere = OutputStream.nullOutputStream();
        checkState(
                Main.run(words, new Console(Console.system().in(), nowhere, nowhere, () -> false)) == 0,
                "failed: %s",
                line);
    }
}
