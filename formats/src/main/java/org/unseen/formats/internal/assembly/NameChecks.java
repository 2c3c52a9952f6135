package org.unseen.formats.internal.assembly;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.unseen.formats.internal.ReadContext;
import org.unseen.formats.internal.ReadOption;
import org.unseen.formats.internal.Refusal;
import org.unseen.formats.internal.Wording;
import org.unseen.formats.internal.counts.Label;
import org.unseen.formats.internal.counts.Matrix;
import org.unseen.formats.internal.counts.Matrix.Column;
import org.unseen.formats.internal.vocabulary.Vocabulary;

/** Checks the names of species and samples, and finds the samples that were asked for. */
final class NameChecks {
    private static final int MOST_LOOKALIKES_NAMED = 10;

    /** Enough to show the habit, and few enough to look each one up. */
    private static final int MOST_MARKED_NAMES = 200;

    private NameChecks() {}

    static void check(Matrix matrix) {
        Set<List<Object>> seen = new HashSet<>();
        for (Column column : matrix.columns()) {
            requireName(column.label(), "sample");
            if (column.details().containsValue("")) {
                throw new Refusal(
                        column.label().place(),
                        "sample " + Wording.quote(column.name()) + " has no group. Fill in the group column.");
            }
            if (!seen.add(List.of(column.name(), column.details()))) {
                throw column.sharesItsName();
            }
        }
        for (Label species : matrix.species()) {
            requireName(species, "species");
        }
    }

    /** Plots that are numbered anew in each treatment take its name too. */
    static Matrix toldApartByDetail(Matrix matrix) {
        if (new HashSet<>(matrix.names()).size() == matrix.columns().size()) {
            return matrix;
        }
        List<Column> renamed = new ArrayList<>();
        for (Column column : matrix.columns()) {
            String name = column.details().getOrDefault(ReadOption.DETAIL_COLUMN, "") + " " + column.name();
            renamed.add(column.withLabel(new Label(name.strip(), column.label().line())));
        }
        Matrix apart = matrix.withColumns(renamed);
        check(apart);
        return apart;
    }

    /** Warns of names that may be slips, or may say that nothing was found. */
    static void warn(Matrix matrix, ReadContext context) {
        List<String> species = Label.names(matrix.species());
        warnOfLookalikes(species, "species", context);
        warnOfLookalikes(matrix.names(), "sample", context);
        warnOfSexesAndStages(species, context);
        List<String> placeholders = new ArrayList<>(species);
        // Species may be numbered from 0.
        placeholders.removeIf(
                name -> !Vocabulary.meansNothingFound(name) || (name.equals("0") && species.contains("1")));
        if (!placeholders.isEmpty()) {
            context.warn(
                    "Counted " + Wording.list(placeholders)
                            + " as species. Where nothing was found or named, give a count of 0, or leave it out with --ignore-rows.");
        }
    }

    /** "Abax ovalis ♂" and "Abax ovalis (juv.)" are no further species. */
    private static void warnOfSexesAndStages(List<String> species, ReadContext context) {
        Set<String> bare = new HashSet<>();
        List<String> marked = new ArrayList<>();
        for (String name : species) {
            String without = Vocabulary.withoutSexOrStage(name);
            if (without.length() < name.length() && (!bare.add(without) || species.contains(without))) {
                marked.add(name);
            }
            if (bare.size() > MOST_MARKED_NAMES) {
                break;
            }
        }
        if (!marked.isEmpty()) {
            context.warn("Counted " + Wording.list(marked) + " apart from the rest of their species. To pool sexes or"
                    + " stages, give them one name.");
        }
    }

    private static void requireName(Label label, String noun) {
        if (label.name().isEmpty()) {
            throw new Refusal(label.place(), "a " + noun + " has counts but no name. Name it, or delete it.");
        }
    }

    /** A slip in typing makes a false singleton, and singletons drive every estimate. */
    private static void warnOfLookalikes(List<String> names, String noun, ReadContext context) {
        Map<String, String> byPlainForm = new HashMap<>();
        List<String> examples = new ArrayList<>();
        int lookalikes = 0;
        for (String name : withCollidingHashes(names)) {
            String twin = byPlainForm.putIfAbsent(plainForm(name), name);
            if (twin != null && !twin.equals(name) && lookalikes++ < MOST_LOOKALIKES_NAMED) {
                examples.add(Wording.quote(name) + " from " + Wording.quote(twin));
            }
        }
        if (lookalikes > 0) {
            context.warn("Kept apart " + Wording.count(lookalikes, noun + " name") + " differing from another only in"
                    + " case, accents or spacing: " + String.join(", ", examples)
                    + (lookalikes > examples.size() ? " and others" : "") + ". Correct any slip in the file.");
        }
    }

    /** Rules out nearly all of a great many names, without making a string for each. */
    private static List<String> withCollidingHashes(List<String> names) {
        int[] slots = new int[names.size()];
        int bits = (int) Math.min(1 << 28, 64L * slots.length);
        BitSet taken = new BitSet(bits);
        BitSet shared = new BitSet(bits);
        for (int at = 0; at < slots.length; at++) {
            slots[at] = Math.floorMod(hashOfLetters(names.get(at), true), bits);
            (taken.get(slots[at]) ? shared : taken).set(slots[at]);
        }
        List<String> colliding = new ArrayList<>();
        for (int at = 0; at < slots.length; at++) {
            if (shared.get(slots[at])) {
                colliding.add(names.get(at));
            }
        }
        return colliding;
    }

    /** The same for any two names with one {@link #plainForm}. */
    private static int hashOfLetters(String name, boolean isAsTyped) {
        int hash = 0;
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            if (letter >= 0x80 && isAsTyped) {
                return hashOfLetters(plainForm(name), false);
            }
            hash = letter == ' ' || letter == '_' ? hash : 1_000_003 * hash + (letter | 0x20);
        }
        return hash;
    }

    /** Without case, accents and spacing, except between digits: plots 1_10 and 11_0 are no slip. */
    private static String plainForm(String typed) {
        String name =
                CharMatcher.ascii().matchesAllOf(typed) ? typed : Normalizer.normalize(typed, Normalizer.Form.NFD);
        StringBuilder plain = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at) == '_' ? ' ' : name.charAt(at);
            boolean betweenDigits = at > 0
                    && at + 1 < name.length()
                    && Character.isDigit(name.charAt(at - 1))
                    && Character.isDigit(name.charAt(at + 1));
            if (letter == ' ' ? betweenDigits : !isAccent(letter)) {
                plain.append(Character.toLowerCase(letter));
            }
        }
        return plain.toString();
    }

    private static boolean isAccent(char letter) {
        return letter >= '\u0300' && letter <= '\u036f';
    }

    /** The items that {@code --samples} asks for, in its order; all of them without it. */
    static <T> List<T> select(List<T> items, List<String> names, ReadContext context) {
        context.honour(ReadOption.SAMPLES);
        List<String> wanted = context.options().names(ReadOption.SAMPLES);
        if (wanted.isEmpty()) {
            return items;
        }
        List<T> selected = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String name : wanted) {
            int index = names.indexOf(name);
            if (index < 0) {
                throw new Refusal("no sample is named " + Wording.quote(name) + ". Give --samples some of "
                        + Wording.list(names) + ".");
            }
            if (!seen.add(name)) {
                throw new Refusal("--samples lists " + Wording.quote(name) + " twice. List each sample once.");
            }
            selected.add(items.get(index));
        }
        return selected;
    }
}
