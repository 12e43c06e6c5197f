package org.herring.structures.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MagneticCifTest {
    /** The antiferromagnet of two Cr atoms, with the moment of the second left to the centring. */
    private static final String CHROMIUM = """
            data_Cr
            _cell_length_a 2.88 _cell_length_b 2.88 _cell_length_c 2.88
            _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 90
            loop_ _parent_propagation_vector.id _parent_propagation_vector.kxkykz
            k1 [1 1/2 0]
            loop_ _space_group_symop_magn_operation.id _space_group_symop_magn_operation.xyz
            1 x,y,z,+1
            2 -x,-y,-z,+1
            loop_ _space_group_symop_magn_centering.id _space_group_symop_magn_centering.xyz
            1 x,y,z,+1
            2 x+1/2,y+1/2,z+1/2,-1
            loop_ _atom_site_label _atom_site_type_symbol _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
            Cr1 Cr 0 0 0
            loop_ _atom_site_moment.label
            _atom_site_moment.crystalaxis_x _atom_site_moment.crystalaxis_y _atom_site_moment.crystalaxis_z
            Cr1 0 0 1
            """;

    private static final String COMPONENTS =
            "_atom_site_moment.crystalaxis_x _atom_site_moment.crystalaxis_y _atom_site_moment.crystalaxis_z";

    private static Crystal read(String changes) {
        return Importers.read(
                        StructureSamples.edited(CHROMIUM, changes == null ? null : changes.replace("XYZ", COMPONENTS)))
                .getFirst();
    }

    private static String moments(Crystal crystal) {
        return crystal.atoms().stream()
                .map(atom -> Decimals.upTo(3, atom.moment()))
                .collect(Collectors.joining(" "));
    }

    /**
     * A moment is an axial vector: inversion keeps it, a mirror reverses what lies in its plane, and a twofold axis
     * what lies across it. Its components are along unit vectors of the cell, so 1, 1, 0 at 120 degrees has the size 1.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | 1 -1
            symop_magn_operation. > symop.magn_operation_ & symop_magn_centering. > symop.magn_centering_ | 1 -1
            moment. > moment_ & -x,-y,-z,+1 > -x, -y, -z, 1 | 1 -1
            z+1/2,-1 > z+1/2,+1 | 1 1
            Cr 0 0 0 > Cr 0 0 0.2 | 1 1 -1 -1
            Cr 0 0 0 > Cr 0 0 0.2 & -z,+1 > -z,-1 | 1 -1 -1 1
            Cr 0 0 0 > Cr 0 0 0.2 & -x,-y,-z > x,y,-z | 1 1 -1 -1
            Cr 0 0 0 > Cr 0 0 0.2 & -x,-y,-z > x,y,-z & Cr1 0 0 1 > Cr1 2 0 0 | 2 -2 -2 2
            Cr 0 0 0 > Cr 0 0 0.2 & -x,-y,-z > x,-y,-z | 1 -1 -1 1
            gamma 90 > gamma 120 & Cr1 0 0 1 > Cr1 1 1 0 | 1 -1
            _c 2.88 > _c 9 & Cr1 0 0 1 > Cr1 3.0(1) 0 4 | 5 -5
            gamma 90 > gamma 120 & crystalaxis > Cartn & Cr1 0 0 1 > Cr1 3 4 0 | 5 -5
            XYZ > _atom_site_moment.crystalaxis & Cr1 0 0 1 > Cr1 [0 0 -2] | -2 2
            crystalaxis_x > spherical_modulus & crystalaxis_y > spherical_polar & crystalaxis_z > spherical_azimuthal \
            & Cr1 0 0 1 > Cr1 2 135 10 | -2 2
            XYZ > _atom_site_magmom & Cr1 0 0 1 > Cr1 -2 | -2 2
            Cr 0 0 0 > Cr 0 0 0 / O1 O 0.5 0 0 | 1 -1 0 0
            _space_group_symop_magn > _other & Cr 0 0 0 > Cr 0 0 0 / Cr2 Cr .5 .5 .5 \
            & Cr1 0 0 1 > Cr2 0 0 -1 / Cr1 0 0 1 | 1 -1
            """)
    void collinearMomentsFollowTheMagneticOperations(String changes, String moments) {
        assertThat(moments(read(changes))).isEqualTo(moments);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Cr 0 0 0 > Cr 0 0 0.2 & -x,-y,-z > x,y,-z & Cr1 0 0 1 > Cr1 0.1 0 1 | non-collinear
            Cr 0 0 0 > Cr 0 0 0 / Fe1 Fe .5 0 0 & Cr1 0 0 1 > Cr1 0 0 1 / Fe1 1 0 0 | site Fe1 is 90
            -z,+1 > -z,-1 | contradicts the magnetic group
            2 -x,-y,-z,+1 > 2 -y,x,z,+1 | are no group
            2 -x,-y,-z,+1 > 2 -y,x,z,-1 / 3 -x,-y,z,-1 / 4 y,-x,z,-1 | are no group
            -z,+1 > -z | is no magnetic operation
            Cr1 0 0 1 > Cr2 0 0 1 | no site has that label
            Cr1 0 0 1 > Cr1 0 0 1 / Cr1 0 0 -1 | two different moments
            Cr1 0 0 1 > Cr1 0 ? 1 | which is no number
            Cr1 0 0 1 > Cr1 0 0 30 | only 24 electrons
            crystalaxis > other | in a form that Herring does not read
            [1 1/2 0] > [0.9515 0 0] | incommensurate
            data_Cr > data_Cr _cell_wave_vector_x 0.95 | incommensurate
            magn_operation.xyz > magn_ssg_operation.algebraic | incommensurate
            _space_group_symop_magn > _other & data_Cr > data_Cr _space_group_magn.name_BNS P_Im-3m | not the list
            """)
    void otherMagnetsAreRefusedByName(String changes, String words) {
        assertThatThrownBy(() -> read(changes))
                .isInstanceOf(CalculationException.class)
                .hasMessageContaining(words);
    }

    @Test
    void momentsUnderAnOrdinaryGroupAreCopiedWithAWarning() {
        Crystal crystal = read("_space_group_symop_magn > _other & data_Cr > data_Cr _space_group_IT_number 229");
        assertThat(moments(crystal)).isEqualTo("1 1");
        assertThat(crystal.remarks()).anyMatch(remark -> remark.text().contains("no magnetic operations"));
    }

    @Test
    void aCifKeepsMomentsAndAPoscarSaysThatItCannot() {
        Crystal crystal = read("beta 90 > beta 140 & _c 2.88 > _c 7 & _a 2.88 > _a 5 & Cr1 0 0 1 > Cr1 0 -1.25 0");
        Crystal again = Importers.read(StructureFormat.CIF.text(crystal)).getFirst();
        assertThat(moments(again)).isEqualTo("-1.25 1.25");
        assertThat(again.remarks()).isEmpty();
        assertThat(StructureFormat.CIF.loss(crystal)).isEmpty();
        assertThat(StructureFormat.POSCAR.loss(crystal).orElseThrow()).endsWith("MAGMOM = -1.25 1.25");
    }
}
