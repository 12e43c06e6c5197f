package org.herring.structures.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file holds is read, named in a remark, or refused. */
class NothingDroppedTest {
    private static final String BRUCITE = """
            data_brucite
            _cell_length_a 3.15 _cell_length_b 3.15 _cell_length_c 4.77
            _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 120
            _symmetry_space_group_name_H-M 'P -3 m 1'
            loop_ _atom_site_label _atom_site_type_symbol _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
            Mg1 Mg 0 0 0
            O1 O 0.33333 0.66667 0.22
            """;

    private static final String HEAD = "two steps\n1\n4 0 0\n0 4 0\n0 0 4\nCs Cl\n1 1\n";
    private static final String OFF_CENTRE = "0 0 0\n0.5 0.5 0.4\n";
    private static final String CENTRED = "0 0 0\n0.5 0.5 0.5\n";

    private static Crystal brucite(String changes) {
        return Importers.read(StructureSamples.edited(BRUCITE, changes)).getFirst();
    }

    private static void check(Crystal crystal, String summary, String words) {
        assertThat(StructureSamples.summary(crystal)).startsWith(summary + " ");
        if (words == null) {
            assertThat(crystal.remarks()).isEmpty();
        } else {
            assertThat(crystal.remarks()).anyMatch(remark -> remark.text().contains(words));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            O1 O > O1 OH | MgO2 | Hydrogen is missing
            O1 O > O1 OH1- | MgO2 | Hydrogen is missing
            O1 O > O1 OD | MgO2 | Hydrogen is missing
            O1 O > OH1 ? | MgO2 | site OH1
            O1 O > O-H2 ? | MgO2 | Hydrogen is missing
            O1 O > Oh1 O2- | MgO2 | Hydrogen is missing
            O1 O > A1 H2O | MgO2 | A1 (taken for O)
            O1 O > H2O1 ? | MgO2 | Hydrogen is missing
            O1 O > O1W O | MgO2 | Hydrogen is missing
            O1 O > Wat ? | MgO2 | Hydrogen is missing
            O1 O > OW1 OW | MgO2 | Hydrogen is missing
            Mg1 Mg > A NH4+ | NO2 | A (taken for N)
            Mg1 Mg > NH4 ? | NO2 | Hydrogen is missing
            O1 O > H1 H .33333 .66667 .42 / OH1 O | MgH2O2 |
            O1 O > H2O H .33333 .66667 .42 / O1 O | MgH2O2 |
            O1 O > H1 H .33333 .66667 .42 / O1 H2O | MgH2O2 | Hydrogen is missing
            O1 O > OD1 O2- & Mg1 Mg > MgM1 Mg+2 | MgO2 |
            Mg1 Mg > Co1 CO2+ | CoO2 | taken for Co
            Mg1 Mg > Mg/Fe Mg | MgO2 | names more than one element
            loop_ > _chemical_formula_sum 'Mg (O H)2' loop_ | MgO2 | formula has hydrogen
            loop_ > _chemical_formula_structural 'Mg O2 F' loop_ | MgO2 | formula has F
            Mg1 Mg 0 0 0 > Fe1 Fe2+ 0 0 0 / Fe2 Fe3+ 0 0 0.5 | FeO | 2 kinds of Fe (Fe2+, Fe3+)
            Mg1 Mg 0 0 0 > Fe1 Fe 0 0 0 / Fe2 Fe 0 0 0.5 | FeO |
            Mg1 Mg 0 0 0 > Fe1 Fe,spin=4 0 0 0 / Fe2 Fe,spin=-4 0 0 0.5 | FeO |
            """)
    void theNamesOfSitesAreHeard(String changes, String formula, String words) {
        check(brucite(changes), formula, words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'0.7Mo + 0.3Ta'", "Mo/Ta", "Mo0.7Ta0.3", "FeNi", "Fe2+/Mg2+", "CO3", "SO4", "CN", "NO3-"})
    void aSiteOfSeveralElementsIsRefused(String type) {
        assertThatThrownBy(() -> brucite("Mg1 Mg > M1 " + type))
                .hasMessageContaining("line 6: site M1 is a mixed site");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ga As > Cr1 Cr2 | Cr | 2 kinds of Cr (Cr1, Cr2)
            Ga As > Cr Cr | Cr | 2 kinds of Cr
            Ga As > Fe Fe_pv | Fe | 2 kinds of Fe
            Ga As / 1 1 > Fe / 2 & 0.0 0.0 0.0 > 0 0 0 Fe2+ | Fe | 2 kinds of Fe
            zincblende > MAGMOM = 1 -1 | GaAs | MAGMOM
            Direct > Selective / Direct | GaAs | selective dynamics
            """)
    void aPoscarNamesWhatIsLost(String changes, String formula, String words) {
        check(Importers.read(StructureSamples.changed("zincblende", changes)).getFirst(), formula, words);
    }

    @Test
    void theSpinsOfPymatgenAreMoments() {
        Crystal crystal = Importers.read(
                        HEAD.replace("Cs Cl", "Cr Cr") + "direct\n0 0 0 Cr,spin=2\n.5 .5 .5 Cr,spin=-2\n")
                .getFirst();
        assertThat(crystal.atoms()).extracting(Atom::moment).containsExactly(2.0, -2.0);
        check(crystal, "Cr 2 221", null);
    }

    @Test
    void theLastWholeFrameIsTaken() {
        String first = HEAD + "Direct configuration=     1\n" + OFF_CENTRE;
        String second = "Direct configuration=     2\n" + CENTRED;
        check(poscar("a", first + second), "CsCl 2 221", "2 frames");
        check(poscar("a", first + second + "Direct configuration=     3\n0 0 0\n0.5"), "CsCl 2 221", "cut short");
        check(poscar("a", first + second.repeat(20_000)), "CsCl 2 221", "20001 frames");
        check(poscar("XDATCAR", first + "\n" + CENTRED), "CsCl 2 221", "2 frames");
        Crystal grown = poscar("a", first + HEAD.replace('4', '5') + second);
        assertThat(StructureSamples.summary(grown)).isEqualTo("CsCl 2 221 125.0");
        check(poscar("a", first + HEAD.replace("two steps", "") + second), "CsCl 2 221", "2 frames");
    }

    @Test
    void velocitiesAreNoFrame() {
        String positions = HEAD + "Direct\n" + OFF_CENTRE;
        check(poscar("CONTCAR", positions + "\n" + CENTRED), "CsCl 2 99", "velocities");
        check(poscar("CONTCAR", positions + "Cartesian\n" + CENTRED), "CsCl 2 99", "velocities");
        check(
                poscar(
                        "CONTCAR",
                        positions + "Lattice velocities and vectors\n1\n" + "0 0 1\n".repeat(6) + "\n" + CENTRED),
                "CsCl 2 99",
                "velocities");
        check(poscar("CONTCAR", positions + "\n0 0 0\n0 0 0\n"), "CsCl 2 99", null);
    }

    private static Crystal poscar(String name, String text) {
        return new PoscarImporter().read(name, text).getFirst();
    }
}
