package org.herring.language.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.formats.Json;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Edit;
import org.herring.language.text.Token;

/** Formatting changes how an input looks, and never what it means. */
class FormattingTest {
    private static final List<String> SPACES =
            List.of(" ", "  ", "\t", "\u00A0", "\n", "\r\n", "\n\n\n ", " /* { */ ", " // (\n");
    private static final List<String> WORDS = List.of(
            "let",
            "crystal",
            "atom",
            "at",
            "a",
            "eV",
            "e",
            "Å",
            "1",
            "2.",
            ".5",
            "5e",
            "\"a  b\"",
            "\"",
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            ",",
            ";",
            "=",
            "-",
            "+",
            "*",
            "/",
            "^",
            "\u2212",
            "//",
            "/*",
            "*/",
            "#",
            " ",
            " ",
            "\n",
            "\r\n",
            "\t");

    @Property(seed = "7", tries = 60)
    void aScatteredInputGivesTheSameCrystalAndCalculation(@ForAll long seed) {
        Random random = new Random(seed);
        String clean = input(random);
        StringBuilder scattered = new StringBuilder();
        Token before = null;
        for (Token token : Token.all(clean)) {
            boolean mayTouch = before == null || before.type() == Token.Type.SIGN || token.type() == Token.Type.SIGN;
            scattered
                    .append(mayTouch && random.nextBoolean() ? "" : pick(SPACES, random))
                    .append(token.text());
            before = token;
        }
        XtalFile original = XtalFile.of(clean);
        XtalFile formatted = XtalFile.of(format(scattered.toString()));

        assertThat(original.tasks()).as("%s", original.diagnostics()).hasSize(1);
        assertThat(formatted.isSound()).as("%s", formatted.diagnostics()).isTrue();
        assertThat(Json.text(formatted.tasks())).isEqualTo(Json.text(original.tasks()));
        assertThat(Formatting.format(formatted.text())).isEmpty();
    }

    @Property(seed = "11", tries = 2000)
    void evenNonsenseKeepsItsTokens(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Stream.generate(() -> pick(WORDS, random))
                .limit(random.nextInt(12))
                .collect(Collectors.joining());

        assertThat(words(format(text))).as(text).isEqualTo(words(text));
        assertThat(Formatting.format(format(text))).as(text).isEmpty();
    }

    private static String input(Random random) {
        return """
                let a = (%s + 1/2) * 2 %s
                crystal Salt {
                    lattice = vectors { a1 = (7, -%s, 0) bohr, a2 = (0, 8, 2^-1) bohr, a3 = (0 bohr, 0 bohr, a) }
                    atom Na at (0, 0, -%s)
                    atom Cl at (1/2, 1/2 - 1e-1, +.5)
                }
                calculation Levels for Salt {
                    potential = selfconsistent { xc = %s; kgrid = (2, 2, 2) }
                    method = opw
                    compute levels { at = [Gamma, (0.5, 0, 0)] }
                }
                """.formatted(
                        random.nextDouble(3, 4),
                        pick(List.of("bohr", "Å", "angstrom"), random),
                        random.nextDouble(0.1, 1),
                        random.nextDouble(0.05, 0.1),
                        pick(List.of("lda", "pbe"), random));
    }

    private static String format(String text) {
        return Edit.apply(text, Formatting.format(text));
    }

    private static List<String> words(String text) {
        return Token.all(text).stream().map(token -> token.text().strip()).toList();
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
