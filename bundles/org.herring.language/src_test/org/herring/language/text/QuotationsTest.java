package org.herring.language.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.herring.api.component.Value;
import org.herring.api.job.Source;
import org.herring.language.editing.Formatting;
import org.herring.language.meaning.XtalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotationsTest {
    private static final List<String> PIECES =
            List.of("\"", "“", "”", "'", "’", "\\", "//", "/*", "*/", ", ", " ", "a", "=", "]", "–", "at");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "the “best” fit"          | the “best” fit
            "“a”, “b”"                | “a”, “b”
            "a 5” disk"               | a 5” disk
            "“a” at http://b.org"     | “a” at http://b.org
            “the "best" fit”          | the "best" fit
            “the “best” fit”          | the “best” fit
            "the \\"best\\" fit"      | the "best" fit
            "the ""best"" fit"        | the "best" fit
            'the "best" fit'          | the "best" fit
            'Bloch''s'                | Bloch's
            "Bloch's ‘own’ „fit“"     | Bloch's ‘own’ „fit“
            "C:\\“new”\\a.cif"        | C:\\“new”\\a.cif
            "C:\\data\\"              | C:\\data\\
            'C:\\data\\'              | C:\\data\\
            “unlike"                  | unlike
            "unlike”                  | unlike
            """)
    void aQuotationSaysWhatStandsInIt(String written, String meant) {
        Value text = new Value.Text(meant);
        assertThat(valueOfX("let x = " + written)).isEqualTo(text);
        assertThat(valueOfX("/* \" */ let x = (" + written + ") // it's \"so”\nlet y = \"\""))
                .isEqualTo(text);
        assertThat(valueOfX("let x = [" + written + "," + written + "]"))
                .isEqualTo(new Value.Sequence(List.of(text, text)));
        assertThat(new XtalFile(new Source("", "let x = 1", List.of("x=" + written)), Path.of("")).valueOf("x"))
                .contains(text);
        String ragged = "let x=" + written;
        assertThat(Edit.apply(ragged, Formatting.format(ragged))).isEqualTo("let x = " + written + "\n");
    }

    @Property(seed = "15", tries = 500)
    void aTextThatHerringWritesReadsBackTheSame(@ForAll("words") String first, @ForAll("words") String second) {
        Value list = new Value.Sequence(List.of(new Value.Text(first), new Value.Text(second)));
        assertThat(valueOfX("let x = " + list.text())).isEqualTo(list);
    }

    /** In release 0.1, a quotation began with either opening quote and ended at the first closing one. */
    @Property(seed = "15", tries = 500)
    void aLineOfTheFirstReleaseMeansWhatItDid(
            @ForAll("words") String first,
            @ForAll("words") String second,
            @ForAll("words") String comment,
            @ForAll int shapes) {
        List<String> meant = Stream.of(first, second)
                .map(text -> text.replaceAll("[\"”]", ""))
                .toList();
        String line = "let x = [" + "\"“".charAt(shapes & 1) + meant.getFirst() + "\"”".charAt(shapes >> 1 & 1) + ", "
                + "\"“".charAt(shapes >> 2 & 1) + meant.getLast() + "\"”".charAt(shapes >> 3 & 1) + "] ";
        Value list =
                new Value.Sequence(meant.stream().<Value>map(Value.Text::new).toList());
        assertThat(valueOfX(line + "//" + comment)).isEqualTo(list);
        assertThat(valueOfX(line + "/* " + comment.replace("*/", "") + "\n \" */"))
                .isEqualTo(list);
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.of(PIECES).list().ofMaxSize(7).map(pieces -> String.join("", pieces));
    }

    @Test
    void aFileNameHoldsAnyQuote(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("Bloch's \"best\".vasp"), "Po\n3.35\n1 0 0\n0 1 0\n0 0 1\nPo\n1\nDirect\n0 0 0\n");
        XtalFile file = new XtalFile(new Source("", "crystal Po from “Bloch's \"best\".vasp”", List.of()), folder);
        assertThat(file.crystals().get("Po").atoms()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"open", "“open", "'open", "\"the “best” fit\nlet y = \"\"", "{ a = \"open, b = \"shut\" }"})
    void aMissingQuoteIsStillAnError(String written) {
        assertThat(XtalFile.of("let x = " + written).isSound()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {"\"the \"best\" fit\" | 5", "\"the \"very best\" fit\" | 5", "'Bloch's fit' | 6"})
    void aQuoteThatEndsATextTooSoonIsNamed(String written, int place) {
        Diagnostic error = XtalFile.of("let x = " + written).diagnostics().getFirst();
        assertThat(error.message()).contains("Write it twice");
        assertThat(error.span()).isEqualTo(new Span("let x = ".length() + place, 1));
    }

    @Test
    void aPrimeOpensNoQuotation() {
        assertThat(Token.all("[K', K']")).extracting(Token::text).containsExactly("[", "K", "'", ",", "K", "'", "]");
    }

    private static Value valueOfX(String text) {
        XtalFile file = XtalFile.of(text);
        assertThat(file.diagnostics()).as(text).isEmpty();
        return file.valueOf("x").orElseThrow();
    }
}
