package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edges, masses and paths of crystals whose edges are no plain valleys at named points. */
class BandEdgesTest {
    /** The velocity is √3 a t / 2ħ: Wallace, Phys. Rev. 71, 622 (1947). */
    @Test
    void graphenesBandsTouchAtKWithWallacesVelocityAndItsPathStaysInThePlane() {
        CalculationResult result = Inputs.run("""
                crystal Graphene {
                    lattice = hexagonal { a = 2.46 angstrom, c = 15 angstrom }
                    atom C at (1/3, 2/3, 0)
                    atom C at (2/3, 1/3, 0)
                }
                calculation Carriers for Graphene {
                    method = tightBinding {
                        orbitals = { C = { pz = 0 eV } }, hoppings = { shell = 1, ppPi = -2.7 eV }, electrons = 2 }
                    compute masses
                    compute bands
                }
                """);

        assertThat(Results.value(result, "gap")).isZero();
        assertThat(result.energyZero()).isEqualTo("touching level");
        assertThat(result.edges().valence().label()).isEqualTo("K");
        assertThat(result.values().keySet())
                .filteredOn(name -> name.contains("Velocity"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Math.abs(Results.value(result, name)))
                        .isCloseTo(Math.sqrt(3) / 2 * 2.46e-10 * 2.7 / 6.582119569e-16, withinPercentage(0.01)));
        assertThat(result.charts().getFirst().x().marks())
                .extracting(Chart.Mark::label)
                .containsExactly("Γ", "M", "K", "Γ");
    }

    /** The bands are ±√(Δ² + |f|²), and f vanishes where cos 2πk = -2.3 / 5.4 on the line (k, k, 0). */
    @Test
    void aNarrowGapOffTheNamedPointsHasTwoMasses() {
        CalculationResult result = Inputs.run("""
                crystal Sheet {
                    lattice = vectors {
                        a1 = (1.23, -2.237, 0) angstrom, a2 = (1.23, 2.237, 0) angstrom, a3 = (0, 0, 15) angstrom
                    }
                    atom B at (1/3, 2/3, 0)
                    atom N at (2/3, 1/3, 0)
                }
                calculation Edges for Sheet {
                    method = tightBinding {
                        orbitals = { B = { pz = 10 meV }, N = { pz = -10 meV } }
                        hoppings = [{ between = [B, N], shell = 1, ppPi = -2.7 eV },
                            { between = [B, N], shell = 2, ppPi = -2.3 eV }]
                        electrons = 2
                    }
                    compute masses
                }
                """);
        double k = Math.acos(-2.3 / 5.4) / (2 * Math.PI);

        assertThat(Results.value(result, "gap")).isCloseTo(0.02, within(1e-9));
        assertThat(result.edges().conduction().k())
                .satisfiesExactly(
                        x -> assertThat(x).isCloseTo(k, within(1e-7)),
                        y -> assertThat(y).isCloseTo(k, within(1e-7)),
                        z -> assertThat(z).isZero());
        assertThat(Results.value(result, "electronMass1")).isCloseTo(0.00288, within(5e-6));
        assertThat(Results.value(result, "electronMass2")).isCloseTo(0.00211, within(5e-6));
        assertThat(result.values()).doesNotContainKey("electronMass3");
    }

    @Test
    void aShallowRingHasItsMaximaAndIsSaidNotToBeParabolic() {
        CalculationResult result = Inputs.run("""
                crystal Sheet { lattice = hexagonal { a = 2.5 angstrom, c = 15 angstrom }, atom Cu at (0, 0, 0) }
                calculation Edges for Sheet {
                    method = tightBinding {
                        orbitals = { Cu = { s = 0 eV, s2 = 9 eV } }
                        hoppings = [{ shell = 1, ssSigma = 0.2 eV, s2s2Sigma = -0.6 eV },
                            { shell = 2, ssSigma = -0.1 eV }]
                        electrons = 2
                    }
                    compute masses
                }
                """);

        assertThat(result.edges().valence().k().getFirst()).isCloseTo(1.0 / 6, within(1e-6));
        assertThat(Results.value(result, "holeMass1")).isCloseTo(-24.38, within(0.01));
        assertThat(Results.value(result, "holeMass2")).isCloseTo(-2.709, within(0.001));
        assertThat(result.warnings()).singleElement().asString().contains("band 1 is not parabolic");
    }

    /** In LDA the s level lies below the threefold one, and two of those three bands are full. */
    @Test
    void indiumArsenidesZeroIsItsThreefoldLevel() {
        CalculationResult result = Inputs.run("""
                crystal InAs { structure = zincblende { a = 6.058 angstrom, elements = [In, As] } }
                calculation Levels for InAs {
                    potential = selfconsistent { xc = lda, kgrid = (3, 3, 3) }
                    method = opw { cutoff = 10 Ry }
                    compute levels { at = Gamma, from = -0.1 eV, to = 0.1 eV }
                }""");

        assertThat(Results.value(result, "gap")).isZero();
        assertThat(result.edges().valence().label()).isEqualTo("Gamma");
        assertThat(Results.energies(result.levels().getFirst())).containsExactly(new double[3], within(1e-4));
    }

    /** The centre of inversion keeps the cones closed as they move. */
    @Test
    @Tag("thorough")
    void stretchedGrapheneKeepsItsCones() {
        CalculationResult result = Inputs.run("""
                crystal Stretched {
                    lattice = vectors {
                        a1 = (1.23, -2.237, 0) angstrom, a2 = (1.23, 2.237, 0) angstrom, a3 = (0, 0, 10) angstrom
                    }
                    atom C at (1/3, 2/3, 0)
                    atom C at (2/3, 1/3, 0)
                }
                calculation Gap for Stretched {
                    potential = selfconsistent { xc = lda, kgrid = (6, 6, 1) }
                    method = opw { cutoff = 30 Ry }
                }
                """);

        assertThat(Results.value(result, "gap")).isZero();
        assertThat(result.edges().valence().k().getFirst()).isCloseTo(0.32286, within(3e-4));
    }

    @ParameterizedTest
    @CsvSource({"12000, '', fewer corners", "12000, 'points = 50', fewer corners", "400, '', set 'points'"})
    void aPathOfTooManyPointsIsRefusedHoweverTheyComeAbout(int corners, String setting, String remedy) {
        XtalFile file = XtalFile.of("""
                crystal C { lattice = sc { a = 2 angstrom }, atom Li at (0, 0, 0) }
                calculation B for C {
                    method = tightBinding { orbitals = { Li = { s = 0 eV } } }
                    compute bands {
                        path = [%s X]
                        %s
                    }
                }""".formatted("Gamma, R, ".repeat(corners / 2), setting));

        assertThat(file.diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("10000 points", remedy);
    }
}
