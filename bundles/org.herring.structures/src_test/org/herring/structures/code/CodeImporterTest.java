package org.herring.structures.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.structures.code.CodeImporter.Format;
import org.herring.testing.StructureSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CodeImporterTest {
    /** Chromium in a cube of 2.88 Å, as an antiferromagnet where the format has moments. */
    private static final Map<Format, String> CHROMIUM = Map.of(
            Format.ESPRESSO, """
            &CONTROL title = 'a/b ! c', outdir = "./tmp/" /
            &SYSTEM ! ibrav = 2
              ibrav = 1, celldm( 1 ) = 5.44241124d0, nat = 2, ntyp = 2,
              occupations = 'smearing', nspin = 2
              starting_magnetization(1) = 0.5, starting_magnetization(2) = -0.5
            /
            ATOMIC_SPECIES
            Cr1 52.0 Cr.upf
            Cr2 52.0 Cr.upf
            ATOMIC_POSITIONS {crystal}
            # The corner, and the centre
            Cr1 0.0 0.0 0.0
            Cr2 0.5 0.5 0.5
            K_POINTS gamma
            """,
            Format.XYZ, """
            2
            note="a Lattice=1" Lattice="2.88 0 0 0 2.88 0 0 0 2.88" Properties=Z:I:1:initial_magmoms:R:1:pos:R:3
            24 3 0.0 0.0 0.0
            24 -3 1.44 1.44 1.44
            """,
            Format.XSF, """
            # Chromium
            CRYSTAL
            PRIMVEC
            2.88 0 0
            0 2.88 0
            0 0 2.88
            CONVVEC
            9 0 0
            0 9 0
            0 0 9
            PRIMCOORD
            2 1
            24 0.0 0.0 0.0
            Cr 1.44 1.44 1.44
            """,
            Format.AIMS, """
            lattice_vector 2.88 0 0 # angstrom
            lattice_vector 0 2.88 0
            lattice_vector 0 0 2.88
            atom_frac 0.0 0.0 0.0 Cr
              initial_moment 3
            atom 1.44 1.44 1.44 Cr
              initial_moment -3
            """,
            Format.CASTEP, """
            %block lattice_abc ! edges, angles
            nm
            0.288 0.288 0.288
            90 90 90
            %endblock lattice_abc
            %block positions_abs
            bohr
            Cr 0.0 0.0 0.0 SPIN=3
            24 2.72120562 2.72120562 2.72120562 MAGMOM : -0.5
            %endblock positions_abs
            """,
            Format.WIEN2K, """
            Chromium
            P   LATTICE,NONEQUIV.ATOMS:  1
            MODE OF CALC=RELA unit=ang
              5.442411  5.442411  5.442411 90.000000 90.000000 90.000000
            ATOM   1: X=0.00000000 Y=0.00000000 Z=0.00000000
                      MULT= 2          ISPLIT= 2
                   1: X=0.50000000 Y=0.50000000 Z=0.50000000
            Cr         NPT=  781  R0=0.00005000 RMT=    2.0000   Z: 24.0
            LOCAL ROT MATRIX:    1.0000000 0.0000000 0.0000000
                                 0.0000000 1.0000000 0.0000000
                                 0.0000000 0.0000000 1.0000000
               0      NUMBER OF SYMMETRY OPERATIONS
            """,
            Format.ELK, """
            ! Chromium
            avec
              1.0 0.0 0.0
              0.0 0.5 0.0
              0.0 0.0 1.0

            scale
              5.44241124

            scale2
              2

            notes
            scale up later

            spinpol
              .true.

            atoms
              1          : nspecies
              'Cr.in'    : spfname
              2          : natoms; atpos, bfcmt below
              3*0.0  0.0 0.0 -0.01
              0.5 0.5 0.5  0.0 0.0 0.01
            """,
            Format.WANNIER90, """
            num_wann = 10 ! d bands
            begin unit_cell_cart
            bohr
            5.44241124 0 0
            0 5.44241124 0
            0 0 5.44241124
            end unit_cell_cart
            begin atoms_cart
            Cr 0.0 0.0 0.0
            Cr 1.44 1.44 1.44
            end atoms_cart
            """);

    @ParameterizedTest
    @CsvSource({"ESPRESSO, 3", "XYZ, 3", "XSF, 0", "AIMS, 3", "CASTEP, 3", "WIEN2K, 0", "ELK, 1", "WANNIER90, 0"})
    void everyFormatGivesTheSameCrystalHoweverItIsTyped(Format format, double moment) {
        String clean = CHROMIUM.get(format);
        for (String text : List.of(
                clean,
                clean.toUpperCase(Locale.ROOT),
                clean.toLowerCase(Locale.ROOT),
                clean.replace(" ", "\t"),
                clean.replace("\n", "  \n"),
                clean.replace(" -", "\u00A0\u2212"),
                clean + "\n\n")) {
            assertThat(Stream.of(Format.values()).filter(each -> each.accepts("any.in", text)))
                    .containsExactly(format);
            Crystal crystal = format.read("any.in", text).getFirst();
            assertThat(crystal.elements()).containsExactly(new Element(24));
            assertThat(Unit.ANGSTROM.power(3).fromAtomic(crystal.lattice().volume()))
                    .isCloseTo(Math.pow(2.88, 3), within(1e-5));
            assertThat(crystal.atoms().get(1).fractional().toArray())
                    .containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-7));
            assertThat(crystal.atoms()).map(Atom::moment).containsExactly(moment, 0 - moment);
            assertThat(crystal.remarks()).noneMatch(Crystal.Remark::isWarning);
        }
    }

    /** A semicolon stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ESPRESSO  | (2) = -0.5     | (2) = 0.5                          | 2 kinds of Cr (Cr1, Cr2)
            ESPRESSO  | nspin = 2      | nspin = 1                          | nspin = 2 is not set
            ESPRESSO  | (2) = -0.5     | (2) = -2                           | taken as moments
            ESPRESSO  | nspin = 2      | nspin = 2, tot_charge = 1          | tot_charge = 1
            ESPRESSO  | nat = 2        | nat = 1                            | from line 13 on are left out
            ESPRESSO  | 2 52.0 Cr.upf  | 2 52.0 Mo.upf                      | as one of Mo
            XYZ       | 2;note         | 1;Lattice="3 0 0 0 3 0 0 0 3";H 0 0 0;2;note | 2 frames
            XYZ       | 24 -3          | X 0                                | ghost atom, on line 4
            XYZ       | note=          | pbc="T T F" note=                  | with only 1.4 angstrom
            XYZ       | 0 0 2.88"      | 0 0 0"                             | leaves 15 angstrom
            XYZ       | initial_magmoms | site_spin                         | 'site_spin' is left out
            XSF       | CRYSTAL        | POLYMER                            | not periodic along a2
            XSF       | PRIMCOORD      | PRIMCOORD 1;1 1;1 0 0 0;PRIMCOORD 2 | 2 frames
            XSF       | CRYSTAL        | ANIMSTEPS 3;CRYSTAL                | announces 3 steps
            XSF       | 1.44;          | 1.44 0 0 1;                        | are forces
            XSF       | Cr 1.44        | 0 1.44                             | ghost atom
            AIMS      | atom 1.44      | empty 1.44                         | ghost atom, on line 6
            AIMS      | initial_moment 3 | initial_charge 1                 | neutral cells
            CASTEP    | SPIN=3;24      | SPIN=-3;Cr:b                       | 2 kinds of Cr (Cr, Cr:b)
            WIEN2K    | Z: 24.0        | Z: 25.0                            | by its nuclear charge it is Mn
            ELK       | .true.         | .false.                            | spinpol is not set
            ELK       | notes          | fsmtype;2;;mommtfix;1 1 0 0 2;;notes | only starting moments
            WANNIER90 | Cr 1.44        | Cr2 1.44                           | 2 kinds of Cr
            """)
    void nothingIsDroppedWithoutAWord(Format format, String plain, String changed, String words) {
        assertThat(changed(format, plain, changed).remarks())
                .anyMatch(remark -> remark.text().contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ESPRESSO  | nspin = 2      | noncolin = .true., angle1(2) = 90  | non-collinear
            ESPRESSO  | 5.44241124d0   | 5,44                               | '5,44', with a decimal comma
            ESPRESSO  | 5.44241124d0   | 2.88/0.529                         | line 3: a / ends a namelist
            ESPRESSO  | ibrav = 1      | ibrav = 6                          | needs a positive celldm(3)
            ESPRESSO  | ibrav = 1      | ibrav = 1, A = 3                   | both celldm and A
            ESPRESSO  | nat = 2        | nat = 3                            | nat is 3, but the card lists 2
            ESPRESSO  | {crystal}      | {nm}                               | 'nm' is no unit
            ESPRESSO  | Cr1 0.0 0.0 0.0 | Cr1 1a                            | Wyckoff letters
            ESPRESSO  | 0.5 0.5 0.5    | 0.5 0.5 1/(2                       | line 13: a component of the position
            XYZ       | " Lattice=     | " Box=                             | has no cell, and bands need one
            XYZ       | initial_magmoms:R:1 | occupancy:R:1                 | partial occupancy
            XYZ       | 2;note         | 3;note                             | ends before atom 3 of 3
            XYZ       | 2;note         | 1;note                             | line 4: there are more atoms
            XSF       | PRIMVEC        | CONVVEC                            | it has no cell
            XSF       | 1.44 1.44 1.44 | 1,44 1,44 1,44                     | decimal comma
            AIMS      | atom 1.44      | atmo 1.44                          | line 6: this looks like an atom
            AIMS      | 1.44 Cr        | 1.44 H.75                          | names no element
            CASTEP    | SPIN=3         | SPIN=3 0 0                         | non-collinear
            CASTEP    | SPIN=3         | MIXTURE:( 1 0.5)                   | partial occupancy 0.5
            CASTEP    | %endblock lattice_abc | ``                          | never closed
            WIEN2K    | Z: 24.0        | Z: 24.5                            | virtual crystal
            WIEN2K    | MULT= 2        | MULT= 3                            | line 8: this line should hold
            ELK       | 0.0 0.0 0.01   | 0.01 0.0 0.0                       | non-collinear
            WANNIER90 | bohr           | furlong                            | no unit of length
            """)
    void whatCannotBeReadIsRefusedByName(Format format, String plain, String changed, String words) {
        assertThatThrownBy(() -> changed(format, plain, changed))
                .isInstanceOf(CalculationException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aModelsAtomsStayOutsideTheCell() {
        assertThat(changed(Format.WANNIER90, "1.44 1.44 1.44", "-1.44 4.32 1.44")
                        .atoms()
                        .get(1)
                        .fractional()
                        .toArray())
                .containsExactly(new double[] {-0.5, 1.5, 0.5}, within(1e-7));
    }

    @Test
    void elkTurnsItsCellBeforeItPlacesAMolecule() {
        Crystal crystal = changed(Format.ELK, "0.5 0.5 0.5  0.0 0.0 0.01", "2 0 0;;molecule;T;;rotavec;0 0 2 90");
        assertThat(crystal.atoms().get(1).fractional().toArray())
                .containsExactly(new double[] {0, -2 / 5.44241124, 0}, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void aCifOrPoscarIsLeftToItsOwnImporter(Format format) {
        for (String name : List.of("a.pwi", "a.xyz", "a.xsf", "geometry.in", "a.cell", "a.struct", "elk.in", "a.win")) {
            StructureSamples.ALL
                    .values()
                    .forEach(text -> assertThat(format.accepts(name, text)).isFalse());
        }
        assertThat(format.accepts("a.cif", CHROMIUM.get(format) + "_cell_length_a 3\n"))
                .isFalse();
    }

    @Property(seed = "7", tries = 1500)
    void aDamagedFileIsReadOrRefusedInWords(@ForAll Format format, @ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(CHROMIUM.get(format));
        int from = random.nextInt(text.length());
        List<String> insertions = List.of("", "\n", " ", "0", "-", ",", "=", "(", "'", "1e999", "99999999999", "/");
        text.replace(
                from,
                from + random.nextInt(random.nextInt(4) == 0 ? 400 : 6),
                insertions.get(random.nextInt(insertions.size())));
        try {
            assertThat(format.read("", text.toString()).getFirst().atoms()).isNotEmpty();
        } catch (CalculationException refusal) {
            assertThat(refusal).hasMessageMatching("(line \\d+: |it ).*\\.");
        }
    }

    private static Crystal changed(Format format, String plain, String changed) {
        assertThat(CHROMIUM.get(format)).containsOnlyOnce(plain.replace(';', '\n'));
        return format.read("", CHROMIUM.get(format).replace(plain.replace(';', '\n'), changed.replace(';', '\n')))
                .getFirst();
    }
}
