package org.unseen.spark.internal;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udaf;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.expressions.Aggregator;
import org.unseen.Tally;
import scala.Tuple2;

/** Aggregates counts, each with its number of species, into frequency counts, packed as pairs of longs. */
public final class TallyAggregator extends Aggregator<Tuple2<Long, Long>, TallyAggregator.Frequencies, byte[]> {
    private static final long serialVersionUID = 1;

    private TallyAggregator() {}

    static Column tally(Column count, Column species) {
        return udaf(new TallyAggregator(), Encoders.tuple(Encoders.LONG(), Encoders.LONG()))
                .withName("tally")
                .apply(count, species);
    }

    static Column empty() {
        return lit(new byte[0]);
    }

    static Tally unpack(byte[] packed) {
        Tally.Builder tally = Tally.builder(1);
        for (ByteBuffer pairs = ByteBuffer.wrap(packed); pairs.hasRemaining(); ) {
            tally.add(pairs.getLong(), pairs.getLong());
        }
        return tally.build();
    }

    @Override
    public Frequencies zero() {
        return new Frequencies();
    }

    @Override
    public Frequencies reduce(Frequencies frequencies, Tuple2<Long, Long> countAndSpecies) {
        frequencies.add(countAndSpecies._1(), countAndSpecies._2());
        return frequencies;
    }

    @Override
    public Frequencies merge(Frequencies frequencies, Frequencies more) {
        more.speciesByCount.forEach(frequencies::add);
        return frequencies;
    }

    @Override
    public byte[] finish(Frequencies frequencies) {
        ByteBuffer pairs = ByteBuffer.allocate(2 * Long.BYTES * frequencies.speciesByCount.size());
        frequencies.speciesByCount.forEach(
                (count, species) -> pairs.putLong(count).putLong(species));
        return pairs.array();
    }

    /** Not Kryo, which would need the JDK's packages opened to it. */
    @Override
    public Encoder<Frequencies> bufferEncoder() {
        return Encoders.javaSerialization(Frequencies.class);
    }

    @Override
    public Encoder<byte[]> outputEncoder() {
        return Encoders.BINARY();
    }

    /** Public because Spark's generated code names it. */
    public static final class Frequencies implements Serializable {
        private static final long serialVersionUID = 1;

        private final Map<Long, Long> speciesByCount = new HashMap<>();

        private void add(long count, long species) {
            speciesByCount.merge(count, species, Long::sum);
        }
    }
}
