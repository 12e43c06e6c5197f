package org.herring.language.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.herring.language.meaning.Jobs;
import org.herring.language.meaning.XtalFile;
import org.herring.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    /** Each row: a part of a sound file, its replacement with § at the caret, and all that is offered. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let cutoff     | § let cutoff       | crystal calculation functional let
            11 Ry          | 11 §               | eV meV Ry Ha
            10.26 bohr     | 10.26§             | angstrom bohr nm pm
            fcc {          | bc§ {              | bcc bct
            Si at (1/4     | Z§ at (1/4         | Zn Zr
            for Silicon    | for §              | Silicon
            xc = lda       | xc = pb§           | pbe pbesol
            = none         | = s§               | scalar
            xc = lda,      | xc = lda, sm§,     | smearing
            xc = lda,      | xc = lda, xc§,     |
            lattice = fcc  | s§ lattice = fcc   | spacegroup structure
            lattice = fcc  | cell = § lattice = fcc | primitive given cutoff
            lattice = fcc  | spacegroup = Ia§ lattice = fcc | "Ia-3" "Ia-3d"
            lattice = fcc  | structure = z§     | zincblende
            lattice = fcc { a | structure = wurtzite { § a | c u elements
            lattice = fcc { a | structure = diamond { elements = Z§, a | Zn Zr
            (0, 0, 0)      | (0, 0, 0) mo§      | moment
            Silicon {      | Silicon from "f" { § | block cell tolerance
            opw { cutoff = cutoff } | o§         | opw
            = cutoff }     | = cu§ }            | cutoff
            = cutoff }     | = cutoff, radii = { § } } | Si
            Gamma, X       | Gamma, §           | Gamma X L W K U cutoff
            compute levels | § compute levels   | compute converge
            compute levels | compute d§         | dos
            compute levels | converge § compute levels | cutoff
            X] }           | X] } // §          |
            """)
    void offersWhatFits(String sound, String marked, String offered) {
        String text = Samples.QUICK.replace(sound, marked);
        assertThat(Completion.at(XtalFile.of(text.replace("§", "")), text.indexOf('§')))
                .map(Proposal::label)
                .containsExactly(offered == null ? new String[0] : offered.split(" "));
    }

    @Test
    void theTemplatesMakeAFileThatRuns() {
        String crystal = Completion.at(XtalFile.of("cr"), 2).getFirst().text() + "\n";
        Proposal calculation =
                Completion.at(XtalFile.of(crystal + "ca"), crystal.length() + 2).getFirst();
        String text = crystal + calculation.text();
        assertThat(Jobs.of(text).tasks()).hasSize(1);
        assertThat(calculation.fields()).map(field -> field.of(text)).containsExactly("Bands", "Silicon", "pbe");
    }
}
