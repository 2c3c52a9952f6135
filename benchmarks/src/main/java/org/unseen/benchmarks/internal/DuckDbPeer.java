package org.unseen.benchmarks.internal;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Bias-corrected Chao1 for each site of a file of records, with DuckDB's read_csv and GROUP BY on two threads. */
public final class DuckDbPeer {
    private static final String QUERY = """
            SELECT site, count(*) + countif(n = 1) * (countif(n = 1) - 1) / (2 * (countif(n = 2) + 1))
            FROM (SELECT site, count(*) AS n FROM read_csv(?) GROUP BY site, species)
            GROUP BY site""";

    private DuckDbPeer() {}

    public static void main(String[] args) throws SQLException {
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                Statement settings = duckDb.createStatement();
                PreparedStatement query = duckDb.prepareStatement(QUERY)) {
            settings.execute("SET threads = 2");
            query.setString(1, args[0]);
            try (ResultSet sites = query.executeQuery()) {
                while (sites.next()) {
                    System.out.println(sites.getString(1) + "," + sites.getDouble(2));
                }
            }
        }
    }
}
