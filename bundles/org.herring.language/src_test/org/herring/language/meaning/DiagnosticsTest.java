package org.herring.language.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.api.job.Source;
import org.herring.language.editing.Completion;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    /**
     * Each row: a part of a sound file, its replacement, the text marked, words of the message, and whether a fix cures
     * it.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10.26 bohr      | 10.26             | 10.26       | has no unit                  | false
            11 Ry           | 11 bohr           | 11 bohr     | an energy is needed          | false
            11 Ry           | 11 Ryy            | Ryy         | Did you mean 'Ry'            | true
            11 Ry           | -3 Ry             | -3 Ry       | out of range                 | false
            11 Ry           | 1/0 Ry            | 1/0 Ry      | not a finite number          | false
            11 Ry           | 1e999 Ry          | 1e999       | not a finite number          | false
            11 Ry           | 2 * cutoff        | cutoff      | defined by itself            | false
            11 Ry           | 1900 Ry           | 1900 Ry     | fit in memory                | false
            11 Ry           | 1 Ry              | 1 Ry        | too low to give any bands    | true
            11 Ry           | 11 Ry + 2         | 11 Ry + 2   | a unit of the same kind      | false
            10.26 bohr      | 5.43 A            | A           | Did you mean 'angstrom'      | true
            10.26 bohr      | 10,26 bohr        | 10,26       | decimal comma                | true
            10.26 bohr      | 0.2 bohr          | lattice     | from its image               | false
            = cutoff }      | = cutof }         | cutof       | Did you mean 'cutoff'        | true
            = cutoff }      | = }               | =           | A value is missing           | false
            { cutoff =      | { cutof =         | cutof       | Did you mean 'cutoff'        | true
            { cutoff =      | { cutoff :        | :           | not with a colon             | true
            Si at (1/4      | Sx at (1/4        | Sx          | no element 'Sx'              | true
            Si at (1/4      | Si (1/4           | (           | atom Si at (0, 0, 0)         | false
            1/4, 1/4, 1/4)  | 1, 0, -1)         | atom Si at (1, 0, -1) | coincides          | true
            1/4, 1/4, 1/4)  | 0.99, 0, 0)       | atom Si at (0.99, 0, 0) | is only          | false
            1/4, 1/4, 1/4)  | 1/4, 1/4)         | (1/4, 1/4)  | three components             | false
            1/4, 1/4, 1/4)  | 1/4 1/4, 1/4)     | 1           | Put commas                   | false
            1/4, 1/4, 1/4)  | 1/4, 1/4, 1/4     | (           | never closed                 | true
            fcc {           | fccc {            | fccc        | Did you mean 'fcc'           | true
            fcc { a = 10.26 bohr } | fcc        | fcc         | needs 'a'                    | false
            fcc { a = 10.26 bohr } | rhombohedral { a = 5 bohr, alpha = 120 deg } | rhombohedral | flat | false
            xc = lda        | xc = ldaa         | ldaa        | no functional                | true
            xc = lda        | xc = lda, xc = pbe | xc         | set twice                    | false
            = none          | = non             | non         | Did you mean 'none'          | true
            (3, 3, 3)       | (3, 3, 2.5)       | (3, 3, 2.5) | whole numbers                | false
            Gamma, X        | Gamma, H          | H           | has no point 'H'             | true
            for Silicon     | for Silcon        | Silcon      | Did you mean 'Silicon'       | true
            method = opw { cutoff = cutoff } | "" | Quick     | has no method                | true
            method =        | metod =           | metod       | Did you mean 'method'        | true
            compute levels  | comptue levels    | comptue     | Did you mean 'compute'       | true
            compute levels  | compute opw compute levels | opw | no analysis 'opw'          | false
            crystal Silicon | crystl Silicon    | crystl      | Did you mean 'crystal'       | true
            X] }            | X]                | {           | never closed                 | true
            X] }            | X] } } }          | }           | closes nothing               | false
            X] }            | X] } /* on        | /*          | comment is never closed      | false
            X] }            | X] } # on         | #           | begins with //               | true
            X] }            | X] } converge cutoff over 3 Ry | 3 Ry | list of values         | false
            X] }            | X] } converge kgrid over [1] | kgrid  | Only a let             | false
            X] }            | X] } converge cutoff over [9 Ry, 12] | 12 | With cutoff = 12:  | false
            cutoff = cutoff } | lmax = 4 } converge cutoff over [9 Ry] | cutoff | does not use | false
            """)
    void aMistakeIsNamedWhereItIs(String sound, String mistaken, String marked, String words, boolean fixCures) {
        assertThat(Samples.QUICK).contains(sound);
        String text = Samples.QUICK.replace(sound, mistaken);
        List<Diagnostic> found = XtalFile.of(text).diagnostics();
        assertThat(found).hasSize(1);
        Diagnostic error = found.getFirst();
        assertThat(error.isError()).isTrue();
        assertThat(error.message()).contains(words).doesNotContain("RULE_", "EOF", "null");
        assertThat(error.span().of(text)).isEqualTo(marked);
        if (fixCures) {
            assertThat(XtalFile.of(Edit.apply(text, error.fixes().getFirst().edits()))
                            .isSound())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.26 bohr | 5.43 bohr      | angstrom instead of bohr
            10.26 bohr | 10.26 angstrom | bohr instead of angstrom
            11 Ry      | 5 Ry           | levels can be off
            (3, 3, 3)  | (1, 1, 1)      | very coarse
            """)
    void aDoubtIsAWarningWithAFix(String sound, String doubtful, String words) {
        String text = Samples.QUICK.replace(sound, doubtful);
        XtalFile file = XtalFile.of(text);
        assertThat(file.isSound()).isTrue();
        Diagnostic warning = file.diagnostics().stream()
                .filter(each -> each.message().contains(words))
                .findFirst()
                .orElseThrow();
        assertThat(XtalFile.of(Edit.apply(text, warning.fixes().getFirst().edits()))
                        .diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cutoff=12     | has no unit
            cutof=12 Ry   | Did you mean 'cutoff'
            cutoff        | name=value
            cutoff=(1     | never closed
            cutoff=1 Ry let b=2 | name=value
            """)
    void aBadOverrideIsNamed(String override, String words) {
        assertThat(new XtalFile(new Source("", Samples.QUICK, List.of(override)), Samples.ROOT).diagnostics())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("--set '" + override + "'", words));
    }

    @Test
    void linesAndColumnsCountFromOne() {
        String text = "// Å\nlet a = 1\n  let b = a + c";
        assertThat(XtalFile.of(text).diagnostics().getFirst().line("f.xtal", text))
                .startsWith("f.xtal:3:15: error: ");
    }

    @Test
    void whatWouldExhaustTheMachineIsRefused() {
        String doubling = "let x0 = [1, 1]\n"
                + IntStream.range(1, 60)
                        .mapToObj(i -> "let x%d = [x%d, x%<d]\n".formatted(i, i - 1))
                        .collect(Collectors.joining());
        String chain = IntStream.range(0, 3000)
                .mapToObj(i -> "let x%d = x%d\n".formatted(i, i + 1))
                .collect(Collectors.joining());
        for (String text : List.of(
                doubling,
                chain,
                "let x = " + "(".repeat(5000),
                "let x = " + "-".repeat(5000) + "1",
                "let x = 1" + "+1".repeat(5000))) {
            assertThat(XtalFile.of(text).isSound()).isFalse();
        }
    }

    @Property(seed = "6", tries = 400)
    void aMutatedFileGetsMessagesAndCompletionsButNoException(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(Samples.QUICK.replace("compute", "converge cutoff over [9 Ry]\n compute"));
        for (int change = random.nextInt(3); change >= 0; change--) {
            int from = random.nextInt(text.length() - 12);
            int to = random.nextInt(text.length() - 12);
            text.replace(to, to + random.nextInt(12), text.substring(from, from + random.nextInt(12)));
        }
        text.setLength(random.nextInt(4) == 0 ? random.nextInt(text.length()) : text.length());
        assertThat(XtalFile.of(text.toString()).diagnostics()).allSatisfy(each -> {
            assertThat(each.span().end()).isLessThanOrEqualTo(text.length());
            assertThat(each.message()).doesNotContain("null", "Exception");
        });
        assertThat(Completion.at(XtalFile.of(text.toString()), random.nextInt(text.length() + 1)))
                .allMatch(each -> !each.text().isEmpty());
    }
}
