package org.herring.atom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.xc.StandardFunctional;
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

    static List<Reference> atoms() throws IOException {
        try (InputStream in = FreeAtomTest.class.getResourceAsStream("ld1-atoms.json")) {
            return new Gson()
                    .fromJson(new String(in.readAllBytes(), StandardCharsets.UTF_8), All.class)
                    .atoms();
        }
    }

    @ParameterizedTest
    @MethodSource("atoms")
    void agreesWithLd1(Reference reference) {
        boolean relativistic = reference.relativity().equals("scalar");
        FreeAtom atom = new FreeAtom(
                AtomicSphere.of(Element.named(reference.symbol()).orElseThrow(), 2.4, relativistic),
                reference.xc().equals("lda") ? StandardFunctional.Pair.LDA : StandardFunctional.Pair.PBE,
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
