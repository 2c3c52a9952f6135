package org.unseen.cli.internal.args;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.unseen.report.internal.Failure;

class SyntaxTest {
    private static final List<Flag<?>> FLAGS = List.of(Flags.ESTIMATORS, Flags.ONE_SIDED, Flags.SEED, Flags.OUTPUT);
    private static final Syntax SYNTAX = new Syntax("test", "FILE", "", "", List.of(new Syntax.Section("", FLAGS)));

    @Provide
    Arbitrary<List<String>> commandLines() {
        Arbitrary<List<String>> word = Arbitraries.of(
                        "-e",
                        "--one-sided",
                        "--seed",
                        "-o",
                        "--seed=3",
                        "--",
                        "-",
                        "-5",
                        "7",
                        "a,b",
                        "@x",
                        "\"q\"",
                        "",
                        "true")
                .map(List::of);
        Arbitrary<List<String>> option =
                Arbitraries.of(List.of("-e", "a,b"), List.of("--seed", "7"), List.of("--output", "-"));
        return Arbitraries.oneOf(word, option)
                .list()
                .ofMaxSize(4)
                .map(parts -> parts.stream().flatMap(List::stream).toList());
    }

    /** What was understood, or the complaint. */
    private static Optional<Object> outcome(Supplier<Optional<Arguments>> parser) {
        try {
            return parser.get()
                    .map(arguments -> List.of(
                            arguments.operand(),
                            FLAGS.stream()
                                    .map(flag -> List.of(arguments.has(flag), arguments.all(flag)))
                                    .toList()));
        } catch (Failure failure) {
            return Optional.of(failure.getMessage());
        }
    }

    @Property(seed = "7", tries = 1000)
    void thePlainParserAgreesWithPicocliOrDeclines(@ForAll("commandLines") List<String> words) {
        Optional<Object> plain = outcome(() -> SYNTAX.parsePlain(words));
        Assume.that(plain.isPresent());
        assertThat(plain).isEqualTo(outcome(() -> Optional.of(new Picocli(SYNTAX).parse(words))));
    }

    @Test
    void otherSpellingsWork() {
        Arguments arguments = SYNTAX.parse(List.of("--seed=-3", "-ea\\,b", "-e", "c,d", "--", "-file"));
        assertThat(arguments.get(Flags.SEED)).hasValue(-3L);
        assertThat(arguments.all(Flags.ESTIMATORS)).containsExactly("a,b", "c", "d");
        assertThat(arguments.operand()).hasValue("-file");
    }
}
