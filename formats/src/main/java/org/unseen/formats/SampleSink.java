package org.unseen.formats;

/**
 * Collects what a {@link SampleFormat} reads: either counts of named species, or frequency counts. Samples keep the
 * order in which they are first named, and one named {@code ""} takes the file's name. Counts run from 0 to
 * 2<sup>53</sup>.
 *
 * <p>Only this library implements it, and it may gain methods.
 */
public interface SampleSink {
    /** Adds to a species' count in a sample. A count of 0 records a sample in which nothing was found. */
    void add(String sample, String species, long count);

    /** Adds to a species' count, in a file of one sample. */
    default void add(String species, long count) {
        add("", species, count);
    }

    /** Adds so many unnamed species, each of which was seen {@code frequency} times. */
    void addFrequency(String sample, long frequency, long species);

    /** Says that a sample's counts are of sampling units, out of so many. Say it of every sample, or of none. */
    void units(String sample, long units);

    /** Tells the user, in a sentence, of something that was skipped, summed or guessed. */
    void warn(String sentence);
}
