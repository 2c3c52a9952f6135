package org.unseen.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter$;
import org.apache.spark.sql.classic.ExpressionUtils;
import scala.Function1;

/** What differs between the internals of Spark 3.5 and 4, and between Scala 2.12 and 2.13, so that one jar serves all. */
final class CatalystBridge {
    /** Until Spark 4, a column was a wrapper around an expression. */
    private static final boolean COLUMNS_WRAP_EXPRESSIONS = Stream.of(Column.class.getMethods())
            .anyMatch(method -> method.getName().equals("expr"));

    private CatalystBridge() {}

    static Column column(Expression expression) {
        try {
            return COLUMNS_WRAP_EXPRESSIONS
                    ? Column.class.getConstructor(Expression.class).newInstance(expression)
                    : ExpressionUtils.column(expression);
        } catch (ReflectiveOperationException | LinkageError changed) {
            throw unsupported(changed);
        }
    }

    static Expression expression(Column column) {
        try {
            return COLUMNS_WRAP_EXPRESSIONS
                    ? (Expression) Column.class.getMethod("expr").invoke(column)
                    : Spark4.expression(column);
        } catch (ReflectiveOperationException | LinkageError changed) {
            throw unsupported(changed);
        }
    }

    /** The type of the arguments is a different Seq in each version of Scala, and an Iterable in both. */
    static <S> Function1<S, Expression> functionBuilder(Function<List<Expression>, Expression> builder) {
        return sequence -> {
            List<Expression> arguments = new ArrayList<>();
            for (var rest = ((scala.collection.Iterable<?>) sequence).iterator(); rest.hasNext(); ) {
                arguments.add((Expression) rest.next());
            }
            return builder.apply(arguments);
        };
    }

    private static UnsupportedOperationException unsupported(Throwable cause) {
        return new UnsupportedOperationException(
                "Unseen's SQL functions do not work on this version of Spark; SparkRichness needs only its public API.",
                cause);
    }

    /** A class of its own, so that Spark 3.5 never has to load the types that it names. */
    private static final class Spark4 {
        static Expression expression(Column column) {
            return ColumnNodeToExpressionConverter$.MODULE$.apply(column.node());
        }
    }
}
