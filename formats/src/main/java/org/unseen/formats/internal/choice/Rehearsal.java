package org.unseen.formats.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unseen.formats.internal.ReadOptions;
import org.unseen.formats.internal.Refusal;

/**
 * Makes the answers to a question into complete offers, by reading the file with each. An answer that meets another
 * question is extended by the answers to that one; one that meets a plain refusal is dropped.
 *
 * @param <T> what a reading yields
 */
public final class Rehearsal<T> {
    private static final int MOST_OFFERS = 3;
    private static final int MOST_READINGS = 16;

    /** Options with which the file was read, and the result. */
    public record Success<T>(ReadOptions answer, T result) {}

    /**
     * An answer that is yet to be tried.
     *
     * @param detour how many likelier answers it has passed over, in all its questions
     */
    private record Pending(ReadOptions answer, int detour) {}

    private final ReadOptions given;
    private final List<Pending> pending = new ArrayList<>();
    private final Set<List<String>> seen = new HashSet<>();
    private final List<Success<T>> successes = new ArrayList<>();
    private @Nullable Refusal firstRefusal;

    /** Tries the answers with a reader, which is given options to add, and may throw a {@link Refusal}. */
    public Rehearsal(Refusal question, ReadOptions given, Function<ReadOptions, T> reader) {
        this.given = given;
        extend(new Pending(ReadOptions.NONE, 0), question);
        for (int readings = 0;
                readings < MOST_READINGS && successes.size() < MOST_OFFERS && !pending.isEmpty();
                readings++) {
            Pending next = pending.remove(0);
            try {
                successes.add(new Success<>(next.answer(), reader.apply(next.answer())));
            } catch (Refusal refusal) {
                int before = pending.size();
                extend(next, refusal);
                if (firstRefusal == null && pending.size() == before) {
                    firstRefusal = refusal;
                }
            }
        }
    }

    /** Each answer to the first question is tried before a second version of any. */
    private void extend(Pending asked, Refusal question) {
        List<Pending> extensions = new ArrayList<>();
        int step = seen.isEmpty() ? 2 : 3;
        for (ReadOptions answer : question.answers()) {
            ReadOptions both = asked.answer().plus(answer);
            if (!given.plus(asked.answer()).clashesWith(answer) && seen.add(both.arguments())) {
                extensions.add(new Pending(both, asked.detour() + step * extensions.size()));
            }
        }
        pending.addAll(0, extensions);
        pending.sort(Comparator.comparingInt(Pending::detour));
    }

    /** Up to three, the likeliest first. */
    public List<Success<T>> successes() {
        return List.copyOf(successes);
    }

    /** Whether every answer was tried, and read the file. */
    public boolean allSucceeded() {
        return pending.isEmpty() && firstRefusal == null;
    }

    /** Why the likeliest answer that failed did so. */
    public @Nullable Refusal firstRefusal() {
        return firstRefusal;
    }
}
