package org.unseen.cli.internal.args;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unseen.report.internal.Failure;

class SyntaxTest {
    private static final List<Syntax.Section> SECTIONS = List.of(
            new Syntax.Section("Options", List.of(Flags.ESTIMATORS, Flags.ONE_SIDED, Flags.SEED, Flags.OUTPUT)));
    private static final Syntax SYNTAX = new Syntax("test", "FILE", "Tests.", "unseen test x", SECTIONS);

    private static Arguments parse(String line) {
        return SYNTAX.parse(Splitter.on(' ').splitToList(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-e a:k=1,b", "-ea:k=1,b", "-e=a:k=1,b", "--estimators=a:k=1,b", "-e a:k=1 --estimators b"})
    void everySpellingOfAValueMeansTheSame(String line) {
        assertThat(parse(line).all(Flags.ESTIMATORS)).containsExactly("a:k=1", "b");
    }

    @Test
    void valuesAndOperandsMayStartWithAHyphen() {
        Arguments arguments = parse("--seed -3 -o - -ea\\,b --one-sided -- -file");
        assertThat(arguments.get(Flags.SEED)).hasValue(-3L);
        assertThat(arguments.get(Flags.OUTPUT)).hasValue(Path.of("-"));
        assertThat(arguments.all(Flags.ESTIMATORS)).containsExactly("a,b");
        assertThat(arguments.has(Flags.ONE_SIDED)).isTrue();
        assertThat(arguments.operands()).containsExactly("-file");
    }

    @Test
    void aCommandMayTakeSeveralOperands() {
        Syntax several = new Syntax("test", "FILE...", "", "", SECTIONS);
        assertThat(several.parse(List.of("a", "--one-sided", "-", "b")).operands())
                .containsExactly("a", "-", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --seed             | --seed needs a whole number after it
            -o --one-sided     | --output needs a path after it
            --seed 1 --seed 2  | --seed is given more than once
            --one-sided=false  | --one-sided takes no value
            --sede=3           | no option --sede; did you mean --seed?
            -x                 | no option -x
            a b                | so 'b' is one too many
            """)
    void aMistakeIsNamed(String line, String sentence) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(Failure.class).hasMessageContaining(sentence);
    }

    @Test
    void theHelpListsEveryFlagWithinItsWidth() {
        assertThat(SYNTAX.help()).contains("-e, --estimators NAME,...", "--one-sided  ", "--seed N");
        assertThat(SYNTAX.help().lines()).allMatch(line -> line.length() <= 100);
    }
}
