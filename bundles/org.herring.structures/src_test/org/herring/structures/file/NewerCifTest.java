package org.herring.structures.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.herring.crystal.Crystal;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewerCifTest {
    private static final String CELL = """
            _cell.length_a 4.2 _cell.length_b 4.2 _cell.length_c 4.2
            _cell.angle_alpha 90 _cell.angle_beta 90 _cell.angle_gamma 90
            """;

    private static final String PERICLASE = "#\\#CIF_2.0\ndata_rocksalt\n" + CELL + """
            _space_group.name_H-M_alt 'F m -3 m'
            _other.item VALUE
            loop_ _atom_site.label _atom_site.fract_xyz _atom_site.description
            Mg1 [0 0 0] VALUE
            O1 [ 0.5 0.5 # a comment
            0.5(1) ] .
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[[0.238 0 0]\n[0 0.238 0]\n[0 0 0.238]]",
                "{'a':1 \"b]\":[1 2 3] 'c':{'_cell.length_a':'9 }'}}",
                "['\u2019' '''it's\n_cell.length_a 9 ]''']",
                "[\n;\n] data_other\n;\n]",
                "\"\"\"\n1 2 3 \u201Cbest\u201D\"\"\""
            })
    void listsTablesAndTripleQuotesAreOneValue(String value) {
        Crystal crystal = Importers.read(PERICLASE.replace("VALUE", value)).getFirst();
        assertThat(StructureSamples.summary(crystal)).isEqualTo("MgO 8 225 74.1");
        assertThat(crystal.remarks()).isEmpty();
    }

    @Test
    void aFaultyListIsRefusedAtItsLine() {
        assertThatThrownBy(() -> Importers.read(PERICLASE.replace("VALUE", "[1 2")))
                .hasMessageContaining("line 6: the list or table");
        assertThatThrownBy(() -> Importers.read(PERICLASE.replace("[0 0 0]", "[0 0]")))
                .hasMessageContaining("line 8: _atom_site_fract_xyz needs a list of three");
    }

    @Test
    void aFirstBlockWithOnlyACellIsPassedOver() {
        List<Crystal> crystals = Importers.read(PERICLASE.replace("data_", "data_calibration\n" + CELL + "data_"));
        assertThat(crystals).extracting(StructureSamples::summary).containsExactly("MgO 8 225 74.1");
        assertThat(crystals.getFirst().remarks().getFirst().text()).contains("'calibration' is left out");
    }

    /** The pairs are those of de Wolff et al., Acta Cryst. A 48, 727 (1992), on each choice of axes. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            Aem2, Abm2, 39
            Bme2, Bma2, 39
            B2em, B2cm, 39
            C2me, C2mb, 39
            Cm2e, Cm2a, 39
            Ae2m, Ac2m, 39
            Aea2, Aba2, 41
            Bbe2, Bba2, 41
            B2eb, B2cb, 41
            C2ce, C2cb, 41
            Cc2e, Cc2a, 41
            Ae2a, Ac2a, 41
            Cmce, Cmca, 64
            C 2/m 2/c 21/e, C 2/m 2/c 21/a, 64
            Ccme, Ccmb, 64
            Aema, Abma, 64
            Aeam, Acam, 64
            Bbem, Bbcm, 64
            Bmeb, Bmab, 64
            C m m e, Cmma, 67
            67, Cmma, 67
            Cmme' _space_group.IT_coordinate_system_code 'ba-c, Cmmb, 67
            Aemm, Abmm, 67
            Bmem, Bmcm, 67
            Ccce:1, Ccca:1, 68
            Ccce:2, Ccca:2, 68
            Aeaa:2, Abaa:2, 68
            Bbeb:1, Bbcb:1, 68
            Bbeb:2, Bbcb:2, 68
            """)
    void aSymbolWithTheGlideEGivesTheAtomsOfTheOlderOne(String newer, String older, int number) {
        Crystal crystal = orthorhombic(newer);
        assertThat(crystal.atoms()).isEqualTo(orthorhombic(older).atoms());
        assertThat(Symmetry.of(crystal).number()).isEqualTo(number);
    }

    private static Crystal orthorhombic(String symbol) {
        return Importers.read("""
                data_any
                _cell_length_a 7 _cell_length_b 8 _cell_length_c 9
                _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 90
                _space_group_name_H-M_alt '%s'
                loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
                C1 0.07 0.11 0.16
                N1 0.19 0.06 0.09
                """.formatted(symbol)).getFirst();
    }
}
