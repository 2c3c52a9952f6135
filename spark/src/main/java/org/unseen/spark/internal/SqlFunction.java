package org.unseen.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.lit;

import com.google.common.base.Splitter;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.unseen.internal.ConfidenceLevel;
import scala.Tuple3;

/**
 * The SQL aggregates. They alone use Spark's internals: a function registered through its public API
 * has its arguments cast in silence, 2.5 to 2, and cannot look at an estimator's name until the job runs.
 */
public enum SqlFunction {
    ABUNDANCE("unseen_abundance", SampleKind.ABUNDANCE, "(count, estimators[, level])", 1),
    INCIDENCE("unseen_incidence", SampleKind.INCIDENCE, "(count, units, estimators[, level])", 2);

    private final String sqlName;
    private final SampleKind kind;
    private final String signature;
    private final int estimatorsIndex;

    SqlFunction(String sqlName, SampleKind kind, String parameters, int estimatorsIndex) {
        this.sqlName = sqlName;
        this.kind = kind;
        this.signature = sqlName + parameters;
        this.estimatorsIndex = estimatorsIndex;
    }

    public void addTo(SparkSessionExtensions extensions) {
        String usage = signature + " - Estimates richness from one row per species.";
        extensions.injectFunction(new Tuple3<>(
                new FunctionIdentifier(sqlName),
                new ExpressionInfo(SqlFunction.class.getName(), null, sqlName, usage, "", "", "", "", "", "", ""),
                CatalystBridge.functionBuilder(this::call)));
    }

    private Expression call(List<Expression> arguments) {
        int levelIndex = estimatorsIndex + 1;
        checkArgument(
                arguments.size() == levelIndex || arguments.size() == levelIndex + 1,
                "Wrong number of arguments: call %s.",
                signature);
        double level = arguments.size() > levelIndex ? level(arguments.get(levelIndex)) : ConfidenceLevel.DEFAULT;
        EstimatorsFunction function = new EstimatorsFunction(kind, specs(arguments.get(estimatorsIndex)), level);
        Column tally = TallyAggregator.tally(wholeNumber(arguments.get(0), "count"), lit(1L));
        Column units = kind == SampleKind.INCIDENCE ? wholeNumber(arguments.get(1), "units") : lit(0L);
        return CatalystBridge.expression(function.estimates(tally, units, TallyAggregator.empty()));
    }

    private Column wholeNumber(Expression argument, String parameter) {
        return Checks.wholeNumber(CatalystBridge.column(argument), argument.dataType(), subject(parameter));
    }

    private List<String> specs(Expression argument) {
        checkArgument(
                isConstant(argument) && argument.dataType() instanceof StringType,
                "%s must be a constant string: names joined by commas.",
                subject("estimators"));
        return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(text(argument));
    }

    private double level(Expression argument) {
        checkArgument(
                isConstant(argument) && argument.dataType() instanceof NumericType,
                "%s must be a constant number, such as 0.95.",
                subject("level"));
        return Double.parseDouble(text(argument));
    }

    private String subject(String parameter) {
        return "Argument '" + parameter + "' of " + sqlName;
    }

    private static boolean isConstant(Expression argument) {
        return argument.foldable() && argument.eval(null) != null;
    }

    private static String text(Expression constant) {
        return constant.eval(null).toString();
    }
}
