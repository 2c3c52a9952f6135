package org.unseen.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF3;
import org.jspecify.annotations.Nullable;
import org.unseen.Estimate;
import org.unseen.Estimator;
import org.unseen.Estimators;
import org.unseen.SingleSample;
import org.unseen.bootstrap.Bootstrap;
import org.unseen.internal.ConfidenceLevel;

/** The chosen estimators, as a function of a group's tally. They travel by name, so a plugin need not be serializable. */
public final class EstimatorsFunction implements UDF3<byte[], Long, byte[], List<Row>> {

    private static final long serialVersionUID = 1;

    /** One thread, since Spark gives a task one core. */
    private static final Bootstrap BOOTSTRAP =
            Bootstrap.create().onlyWhereNeeded().threads(1);

    private final SampleKind kind;
    private final List<String> specs;
    private final double level;
    private transient @Nullable Estimators registry;

    public EstimatorsFunction(SampleKind kind, List<String> specs, double level) {
        checkArgument(!specs.isEmpty(), "Name at least one estimator.");
        this.kind = kind;
        this.specs = List.copyOf(specs);
        this.level = ConfidenceLevel.check(level);
        this.registry = load("");
    }

    /** An array with a {@link ResultRow} per estimator; the arguments are those of {@link SampleKind#sample}, packed. */
    Column estimates(Column tally, Column units, Column uniques) {
        return udf(this, createArrayType(ResultRow.SCHEMA, false))
                .withName("unseen")
                .apply(tally, units, uniques);
    }

    @Override
    public List<Row> call(byte[] tally, Long units, byte[] uniques) {
        SingleSample sample = kind.sample(TallyAggregator.unpack(tally), units, TallyAggregator.unpack(uniques));
        return specs.stream()
                .map(spec ->
                        ResultRow.of(spec, sample, estimate(registry().get(spec, kind.sampleType()), sample), level))
                .toList();
    }

    private static <S extends SingleSample> Estimate estimate(Estimator<S> estimator, SingleSample sample) {
        return BOOTSTRAP.run(estimator, estimator.descriptor().sampleType().cast(sample));
    }

    private Estimators registry() {
        if (registry == null) {
            registry = load(" The driver has it but this executor does not: pass its jar with --jars.");
        }
        return registry;
    }

    /** The estimators of the context class loader, where Spark puts a job's jars, if every spec is among them. */
    private Estimators load(String remedy) {
        Estimators estimators = Estimators.load();
        try {
            specs.forEach(spec -> estimators.get(spec, kind.sampleType()));
            return estimators;
        } catch (IllegalArgumentException refused) {
            String message = refused.getMessage() + remedy + " " + String.join(" ", estimators.problems());
            throw new IllegalArgumentException(message.strip(), refused);
        }
    }
}
