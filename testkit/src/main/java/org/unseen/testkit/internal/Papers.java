package org.unseen.testkit.internal;

import com.google.common.base.Splitter;
import java.util.Arrays;
import org.unseen.Abundance;
import org.unseen.Incidence;
import org.unseen.Subsamples;
import org.unseen.Tally;

/** The data of the papers' worked examples. examples/data/README.md credits those who collected them. */
public final class Papers {
    /** Mao and Lindsay 2001, §5.2. */
    public static final Incidence RABBITS = Incidence.ofFrequencies(18, new long[] {43, 16, 8, 6, 0, 2, 1});

    /** Mao and Lindsay 2001, §5.1, with n16 = 2, which restores the stated total of 2586. */
    public static final Abundance TOMATO = Abundance.ofFrequencies(
            1434, 253, 71, 33, 11, 6, 2, 3, 1, 2, 2, 1, 1, 1, 0, 2, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1);

    /** Mao, Colwell and Chang 2005, Table 1. */
    public static final Incidence ANTS = Incidence.ofFrequencies(41, new long[] {
        50, 29, 24, 13, 6, 9, 3, 4, 1, 7, 6, 2, 6, 5, 1, 2, 2, 2, 3, 5, 1, 1, 3, 1, 1, 4, 1, 1, 1, 0, 0, 0, 0, 1, 1, 0,
        1
    });

    /** Mao, Colwell and Chang 2005, Table 1. */
    public static final Incidence BIRDS = Incidence.ofFrequencies(
            50, new long[] {14, 10, 6, 3, 3, 6, 2, 3, 2, 1, 1, 1, 0, 3, 2, 0, 3, 1, 1, 1, 0, 0, 1, 2, 0, 0, 1});

    /** Mao 2007, Table 1: baits and Malaise traps. Each term is x1/x2=species. */
    public static final Subsamples ANTS_BY_TWO_METHODS = Subsamples.of(new long[] {40, 62}, patterns("""
                    1/0=24 2/0=6 3/0=7 4/0=2 5/0=2 6/0=3 7/0=2 8/0=3 9/0=1 11/0=1 15/0=2 25/0=1 0/1=37 3/1=1 14/1=1
                    0/2=17 5/2=1 0/3=10 1/3=2 23/3=1 0/4=7 0/5=4 0/6=2 0/7=1 0/9=3 2/9=1 0/10=2 0/12=1 0/13=1 0/14=2
                    9/14=1 0/15=1 4/15=1 2/16=1 0/18=1 0/19=2 0/20=1 5/29=1"""));

    private Papers() {}

    /** A tally from terms such as {@code 1/3=2}: two species, each seen once here and three times there. */
    public static Tally patterns(String terms) {
        int width = Splitter.on('/')
                .splitToList(terms.substring(0, terms.indexOf('=')))
                .size();
        Tally.Builder tally = Tally.builder(width);
        for (String term : Splitter.onPattern("\\s+").split(terms)) {
            long[] numbers = Splitter.onPattern("[/=]")
                    .splitToStream(term)
                    .mapToLong(Long::parseLong)
                    .toArray();
            tally.add(Arrays.copyOf(numbers, width), numbers[width]);
        }
        return tally.build();
    }
}
