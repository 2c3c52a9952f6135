/** Estimates for each group of a Spark table: {@link SparkRichness} for Java and Scala, {@link UnseenExtension} for SQL. */
@NullMarked
package org.unseen.spark;

import org.jspecify.annotations.NullMarked;
