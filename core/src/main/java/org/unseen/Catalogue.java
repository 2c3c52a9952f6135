package org.unseen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Predicate;
import org.unseen.internal.Faults;
import org.unseen.internal.Spelling;

/** The providers of one service, by name and sample type. */
final class Catalogue {
    /** A class loader that fails without naming a provider would otherwise be retried for ever. */
    private static final int MAX_LOAD_FAILURES = 100;

    private static final Map<Class<? extends Sample>, String> KINDS = ImmutableMap.of(
            Abundance.class, "abundance data",
            Incidence.class, "incidence data",
            PairedAbundance.class, "two communities' abundance data",
            PairedIncidence.class, "two communities' incidence data",
            MultiAbundance.class, "three or more communities' abundance data",
            MultiIncidence.class, "three or more communities' incidence data",
            Subsamples.class, "incidence subsamples");

    private static final String LACKS_MODULES =
            " The others come in the modules unseen-estimators-abundance, -incidence,"
                    + " -diversity and -shared: put the one that you need on the class path.";

    private final String noun;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    record Entry(Descriptor<?> descriptor, Provider<?> provider) {
        boolean takes(Class<? extends Sample> type) {
            return descriptor.takes(type);
        }

        boolean isOfRichness() {
            return descriptor.quantity().isRichness();
        }
    }

    record Choice(Entry entry, Options options) {}

    Catalogue(String noun, Iterable<?> providers) {
        this.noun = noun;
        Iterator<?> remaining = providers.iterator();
        for (int failures = 0; failures < MAX_LOAD_FAILURES; ) {
            try {
                if (!remaining.hasNext()) {
                    break;
                }
                register((Provider<?>) remaining.next());
            } catch (ServiceConfigurationError | LinkageError broken) {
                failures++;
                String cause = broken.getCause() == null ? "" : " (" + broken.getCause() + ")";
                problems.add("A plugin could not be loaded: " + broken.getMessage() + cause + ".");
            }
        }
        entries.sort(Comparator.comparing(entry -> entry.descriptor.name()));
    }

    private void register(Provider<?> provider) {
        String plugin = "Plugin " + provider.getClass().getName();
        Optional<Descriptor<?>> descriptor = Faults.contain(
                () -> Optional.of(requireNonNull(provider.descriptor(), "its descriptor is null")), fault -> {
                    problems.add(plugin + " could not describe itself: " + fault + ".");
                    return Optional.empty();
                });
        if (descriptor.isEmpty()) {
            return;
        }
        Entry entry = new Entry(descriptor.get(), provider);
        if (provider instanceof CurveEstimator && !entry.isOfRichness()) {
            problems.add(plugin + " is a curve, which is of richness and Hill numbers, but declares another quantity.");
            return;
        }
        for (Entry other : named(entry.descriptor.name())) {
            if (other.takes(entry.descriptor.sampleType()) || entry.takes(other.descriptor.sampleType())) {
                problems.add(clash(other, entry));
            }
        }
        entries.add(entry);
    }

    List<String> problems() {
        return problems;
    }

    List<Descriptor<?>> descriptors() {
        return entries.stream().<Descriptor<?>>map(Entry::descriptor).toList();
    }

    List<String> names(Class<? extends Sample> type, Predicate<Entry> wanted) {
        return entries.stream()
                .filter(entry -> entry.takes(type) && wanted.test(entry))
                .map(entry -> entry.descriptor.name())
                .distinct()
                .toList();
    }

    /** Resolves {@code name[:option=value]...}, or says in a sentence why it cannot. */
    Choice choose(String spec, Class<? extends Sample> type) {
        List<String> terms = Splitter.on(':').trimResults().splitToList(spec);
        Entry found = null;
        for (Entry entry : named(terms.get(0))) {
            if (entry.takes(type)) {
                if (found != null) {
                    throw new IllegalArgumentException(clash(found, entry));
                }
                found = entry;
            }
        }
        if (found == null) {
            throw new IllegalArgumentException(notFound(terms.get(0), type));
        }
        return new Choice(found, Options.parse(found.descriptor, terms.subList(1, terms.size())));
    }

    private List<Entry> named(String name) {
        List<Entry> named = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.descriptor.name().equals(name)) {
                named.add(entry);
            }
        }
        return named;
    }

    private String clash(Entry first, Entry second) {
        return "Both " + first.provider.getClass().getName() + " and "
                + second.provider.getClass().getName() + " provide the " + noun + " '" + first.descriptor.name()
                + "'; remove or rename one.";
    }

    private String notFound(String name, Class<? extends Sample> type) {
        String kind = KINDS.getOrDefault(type, "every " + type.getSimpleName());
        List<Entry> elsewhere = named(name);
        List<String> fitting = names(
                type,
                entry -> elsewhere.isEmpty()
                        || entry.isOfRichness() == elsewhere.get(0).isOfRichness());
        String choices = fitting.isEmpty()
                ? "There is none for " + kind + "."
                : "For " + kind + " there are: " + String.join(", ", fitting) + ".";
        if (!elsewhere.isEmpty()) {
            String needs = KINDS.entrySet().stream()
                    .filter(other -> elsewhere.stream().anyMatch(entry -> entry.takes(other.getKey())))
                    .map(Map.Entry::getValue)
                    .collect(joining(" or "));
            return "The " + noun + " '" + name + "' needs " + needs + ", not " + kind + ". " + choices;
        }
        List<String> near = Spelling.near(name, fitting);
        return "There is no " + noun + " '" + name + "'. "
                + (near.isEmpty()
                        ? choices + (fitting.size() < 2 ? LACKS_MODULES : "")
                        : "Did you mean " + String.join(" or ", near) + "?");
    }
}
