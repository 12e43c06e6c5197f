package org.herring.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.atom.Sphere;
import org.herring.potentials.xc.Standard;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FreeAtomTest {
    /** Deeper levels feel the difference between ZORA and ld1.x's scalar-relativistic equation. */
    private static final double DEEPEST_VALENCE_HARTREE = Unit.ELECTRONVOLT.toAtomic(-40);

    record Reference(
            String symbol, String xc, String relativity, double totalEnergyHartree, List<FreeAtom.Shell> shells) {
        @Override
        public String toString() {
            return symbol + " " + xc;
        }
    }

    private record All(List<Reference> atoms) {}

    static List<Reference> atoms() {
        return Inputs.resource("ld1-atoms.json", All.class).atoms();
    }

    @ParameterizedTest
    @MethodSource("atoms")
    void agreesWithLd1(Reference reference) {
        boolean relativistic = reference.relativity().equals("scalar");
        FreeAtom atom = new FreeAtom(
                Sphere.of(Element.named(reference.symbol()).orElseThrow(), 2.4, relativistic),
                reference.xc().equals("lda") ? Standard.Pair.LDA : Standard.Pair.PBE,
                relativistic);
        assertThat(atom.shells()).hasSameSizeAs(reference.shells());
        int outermost =
                reference.shells().stream().mapToInt(FreeAtom.Shell::n).max().orElseThrow();
        for (FreeAtom.Shell expected : reference.shells()) {
            FreeAtom.Shell found = atom.shells().stream()
                    .filter(shell -> shell.n() == expected.n() && shell.l() == expected.l())
                    .findFirst()
                    .orElseThrow();
            assertThat(found.electrons()).isEqualTo(expected.electrons());
            boolean isValence = expected.n() == outermost
                    || expected.l() == 2 && expected.energyHartree() > DEEPEST_VALENCE_HARTREE;
            if (!relativistic || isValence) {
                assertThat(found.energyHartree())
                        .as("%s", expected)
                        .isCloseTo(
                                expected.energyHartree(),
                                within(relativistic ? Unit.ELECTRONVOLT.toAtomic(0.01) : 1e-4));
            }
        }
        if (!relativistic) {
            assertThat(atom.energyHartree()).isCloseTo(reference.totalEnergyHartree(), within(1e-4));
        }
    }
}
