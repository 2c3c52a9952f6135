package org.unseen.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.unseen.spark.internal.SqlFunction;
import scala.runtime.BoxedUnit;

/**
 * Adds two aggregates to Spark SQL, for a session that starts with {@code
 * spark.sql.extensions=org.unseen.spark.UnseenExtension}.
 *
 * <pre>{@code
 * SELECT site, inline(unseen_abundance(n, 'chao1,ace'))
 * FROM (SELECT site, species, sum(individuals) AS n FROM records GROUP BY site, species)
 * GROUP BY site
 * }</pre>
 *
 * <ul>
 *   <li>{@code unseen_abundance(count, estimators[, level])}, where a count is a species' individuals
 *   <li>{@code unseen_incidence(count, units, estimators[, level])}, where a count is the number of sampling units in
 *       which a species was found, and {@code units} the number that the group has
 * </ul>
 *
 * <p>Both take <b>one row per species</b>, and return an array with a struct per estimator, whose fields are the columns
 * of {@link SparkRichness#estimate}.
 */
public final class UnseenExtension implements SparkSessionExtensionsProvider {
    /** Called by Spark. */
    public UnseenExtension() {}

    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        for (SqlFunction function : SqlFunction.values()) {
            function.addTo(extensions);
        }
        return BoxedUnit.UNIT;
    }
}
