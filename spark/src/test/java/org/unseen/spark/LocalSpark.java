package org.unseen.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The one session that the tests share. */
final class LocalSpark {
    static final SparkSession SPARK = builder()
            .config("spark.sql.extensions", UnseenExtension.class.getName())
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    private LocalSpark() {}

    static SparkSession.Builder builder() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false);
    }

    /** A table from column names and rows, both in SQL. */
    static Dataset<Row> table(String columns, String rows) {
        return SPARK.sql("SELECT * FROM VALUES " + rows + " AS records(" + columns + ")");
    }
}
