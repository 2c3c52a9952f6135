package org.unseen.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

/** The examples in docs/spark.md run, and print what it shows. */
class DocumentationTest {
    private static final Path PAGE = Path.of("../docs/spark.md");
    private static final Path THIS_FILE = Path.of("src/test/java/org/unseen/spark/DocumentationTest.java");

    private static void example(SparkSession spark) {
        Dataset<Row> records =
                spark.read().option("header", true).option("inferSchema", true).csv("src/test/resources/traps.csv");

        SparkRichness.abundance("species")
                .counts("individuals")
                .groupBy("site")
                .estimate(records, "chao1", "ace")
                .selectExpr("site", "estimator", "observed", "round(estimate, 1) estimate", "round(se, 1) se", "status")
                .orderBy("site", "estimator")
                .show();
    }

    @Test
    void theJavaExampleIsTheOneAboveAndPrintsWhatIsShown() throws IOException {
        assertThat(Files.readString(THIS_FILE))
                .containsIgnoringWhitespaces(blocks("java").get(0));

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream console = new PrintStream(printed, true, UTF_8)) {
            scala.Console.withOut(console, () -> {
                example(LocalSpark.SPARK);
                return null;
            });
        }
        assertThat(printed.toString(UTF_8).strip())
                .isEqualToNormalizingNewlines(blocks("text").get(0).strip());
    }

    @Test
    void theSqlExamplesGiveWhatJavaDoes() throws IOException {
        SparkSession spark = LocalSpark.SPARK;
        Dataset<Row> records =
                spark.read().option("header", true).option("inferSchema", true).csv("src/test/resources/traps.csv");
        records.createOrReplaceTempView("records");
        List<String> queries = blocks("sql");

        assertThat(queries).hasSize(2);
        assertSameRows(spark.sql(queries.get(0)), bySite(SparkRichness.abundance("species"), records, "chao1", "ace"));
        assertSameRows(spark.sql(queries.get(1)), bySite(SparkRichness.incidence("species", "trap"), records, "chao2"));
    }

    private static Dataset<Row> bySite(SparkRichness richness, Dataset<Row> records, String... estimators) {
        return richness.counts("individuals").groupBy("site").estimate(records, estimators);
    }

    private static void assertSameRows(Dataset<Row> actual, Dataset<Row> expected) {
        assertThat(actual.collectAsList()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected.collectAsList());
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(PAGE))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
