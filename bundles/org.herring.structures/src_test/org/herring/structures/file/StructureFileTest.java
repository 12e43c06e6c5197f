package org.herring.structures.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.CalculationException;
import org.herring.crystal.Crystal;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureFileTest {

    /** Each row: a sample, changes to it, the crystal that it gives, and words of its warning. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rutile | | TiO2 6 136 62.4 |
            rutile | name_H-M 'P 42/m n m' > name_H-M P 42/m n m | TiO2 6 136 62.4 |
            rutile | name_H-M 'P 42/m n m' > name_Hall '-P 4n 2n' | TiO2 6 136 62.4 |
            rutile | space_group_name_H-M 'P 42/m n m' > Int_Tables_number 136 | TiO2 6 136 62.4 |
            rutile | _cell_ > _CELL. & loop_ > LOOP_ & Ti1 > TI1 & O1 > OS1 | TiO2 6 136 62.4 |
            rutile | # a comment > / O2 0.805 0.195 0.5 1 / Os1 0.5 0 0 0 | TiO2 6 136 62.4 | occupancy of 0
            rutile | 'O2 Ti' > 'H O2 Ti' | TiO2 6 136 62.4 | states the formula
            rutile | _Z 2 > _Z 4 | TiO2 6 136 62.4 | 12 atoms in the cell
            rutile | 62.45 > 65 | TiO2 6 136 62.4 | states a volume
            rutile | _b 4.594 > _b 4.597 | TiO2 6 58 62.5 | Pnnm (58)
            wurtzite | | ZnO 4 186 47.7 |
            wurtzite | 0.382 > 0.382 / data_bad _cell_length_a 1 | ZnO 4 186 47.7 | is left out
            diamond | | Si 8 227 160.1 |
            diamond | :1 > :2 & Si1 0 0 0 > SI1 0.125 0.125 0.125 | Si 8 227 160.1 | taken for Si
            diamond | :1' > ' _chemical_formula_sum Si _cell_formula_units_Z 8 | Si 8 227 160.1 | Only Fd-3m:1 fits
            diamond | :1' > ' _space_group.IT_coordinate_system_code 2 | Si 16 227 160.1 |
            diamond | _symmetry_space_group_name_H-M > _note | Si 1 221 160.1 | gives no symmetry
            diamond | F d -3 m :1 > R -3 m & 90 > 60 | Si 1 225 113.2 |
            zincblende | | GaAs 2 216 45.1 |
            zincblende | 5.65 > -45.09 | GaAs 2 216 45.1 |
            zincblende | 5.65 > 5.65 5.65 11.3 & Direct > cartesian | GaAs 2 119 90.2 |
            zincblende | 5.65 > 0.565D+01 ! a & Ga As > Ga_d/1f3 As | GaAs 2 216 45.1 |
            zincblende | Direct > Selective dynamics / K & 0.0 0.0 0.0 > 0 0 0 T F F | GaAs 2 216 45.1 |
            zincblende | Ga As / 1 1 > 1 1 & zincblende > bulk GaAs | GaAs 2 216 45.1 | from its title
            zincblende | Ga As / 1 > 1 & 0.0 0.0 0.0 > 0 0 0 !In & -0.25 -0.25 -0.25 > .25 .25 .25 P | InP 2 216 45.1 |
            zincblende | 0.0 0.0 0.0 > 0 0 0 As | GaAs 2 216 45.1 | is marked As
            zincblende | 1 1 > 1 0 | Ga 1 225 45.1 | from line 10 on are left out
            """)
    void readsWhatProgramsWrite(String sample, String changes, String crystal, String warning) {
        Crystal read = Importers.read(StructureSamples.changed(sample, changes)).getFirst();
        assertThat(StructureSamples.summary(read)).isEqualTo(crystal);
        if (warning == null) {
            assertThat(read.remarks()).noneMatch(Crystal.Remark::isWarning);
        } else {
            assertThat(read.remarks())
                    .anyMatch(remark -> remark.isWarning() && remark.text().contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rutile | 0 1.0 > 0 0.5 | line 22: site Ti1 has the partial occupancy 0.5
            rutile | 2.959 > 2,959 | line 10: _cell_length_c is '2,959', with a decimal comma
            rutile | _cell_length_c > _other | has no _cell_length_c
            rutile | _b 4.594 > _b 4.7 | the cell contradicts the space group
            rutile | P 42/m n m > P 42/m x m | is no space group
            rutile | n m' > n m' _space_group_IT_number 62 | names both
            rutile | 0 1.0 > 0 | no whole number of rows
            rutile | Ti1 > X1 | 'X1' names no element
            rutile | Ti1 0 0 > Ti1 0 ? | site Ti1 has no y
            rutile | # a comment > / Nb1 0 0 0 1 | site Nb1 overlaps site Ti1
            rutile | Ti1 0 0 0 > Ti1 0 0 0.03 | its own image
            rutile | _cell_volume 62.45 > _cell_length_c 3 | given twice
            rutile | text / ; > text | line 3: the text that begins here never ends
            rutile | _cell_volume > _space_group_symop_magn_operation.xyz | is no magnetic operation
            rutile | _symmetry_space_group_name_H-M > _note | states the formula
            rutile | n m' > n m' _symmetry_equiv_pos_as_xyz x,y,z | lists 1 of the 16
            rutile | 4.594 > 0.4594 & 2.959 > 0.2959 | nm instead of angstrom
            wurtzite | -y,-x,z > | are no group
            wurtzite | -y,-x,z > -y,-w,z | line 7: '-y,-w,z' is no symmetry operation
            wurtzite | gamma 120 > gamma 90 | the cell contradicts its space group
            wurtzite | alpha 90 > alpha 20 & beta 90 > beta 20 | the cell is flat
            diamond | :1 > | Write Fd-3m:1 or Fd-3m:2
            diamond | Si1 0 0 0 > ? ? ? ? | has no atoms
            zincblende | 5.65 > 5,65 | line 2: the scale is '5,65', with a decimal comma
            zincblende | 5.65 > 0.3 | repeats after only
            zincblende | 0.5 0.5 0 > 0.5 0.5 1 | the cell is flat
            zincblende | Ga As / 1 1 > 1 1 | the elements are not named
            zincblende | Ga As / 1 1 > 1 1 & zincblende > GaAs2 | the elements are not named
            zincblende | Ga As > Ga Qq | line 6: 'Qq' names no element
            zincblende | 1 1 > 2 | 1 counts for 2 species
            zincblende | 1 1 > 1 2 | the file ends before the position of atom 3
            zincblende | 1 1 > 1 999999999 | 20000 atoms
            zincblende | Direct / 0.0 > 0.0 | Direct or Cartesian belongs here
            zincblende | -0.25 > 0.99 | line 10: atom 2 (As) overlaps atom 1 (Ga)
            """)
    void refusesWithTheCause(String sample, String changes, String words) {
        assertThatThrownBy(() -> Importers.read(StructureSamples.changed(sample, changes)))
                .isInstanceOf(CalculationException.class)
                .hasMessageContaining(words);
    }

    @Test
    void whatIsBeyondTheLimitsIsRefused() {
        String sites = IntStream.range(0, 200)
                .mapToObj(i -> "C " + (0.013 + i * 0.0011) + " " + Math.sin(i) + " " + Math.cos(3 * i))
                .collect(Collectors.joining("\n"));
        Map.of(
                        StructureSamples.DIAMOND.replace("5.43", "200") + sites,
                        "20000 atoms",
                        StructureSamples.DIAMOND + "C 0 0 0\n".repeat(20_000),
                        "20000 atoms",
                        StructureSamples.DIAMOND + "1 ".repeat(600_000),
                        "500000 values",
                        StructureSamples.DIAMOND.repeat(501),
                        "500 data blocks",
                        StructureSamples.WURTZITE.replace("x,y,z", "x,y,z ".repeat(2000)),
                        "1536 symmetry operations")
                .forEach((text, words) ->
                        assertThatThrownBy(() -> Importers.read(text)).hasMessageContaining(words));
    }
}
