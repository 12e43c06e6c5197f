package org.herring.api.internal;

import java.util.List;
import java.util.Map;
import org.herring.api.component.Kind;

/**
 * The names of the built-in components of release 0.1, which no plug-in has ever been able to take. Any other name may
 * be that of a user's plug-in that is older than the built-in one, so there the plug-in wins. This list never grows.
 */
final class ReservedNames {
    private static final Map<Kind<?>, String> BY_KIND = Map.of(
            Kind.LATTICE,
            "bcc bct chain cubic fcc hexagonal monoclinic monoclinicC orthorhombic orthorhombicC "
                    + "orthorhombicF orthorhombicI rhombohedral sc tetragonal triclinic vectors",
            Kind.POTENTIAL,
            "empty formFactor fourierTable periodic radial selfconsistent squareWells superposed wignerSeitz",
            Kind.FUNCTIONAL,
            "blyp formula hedinLundqvist lda pbe pbesol pw92 pz81 revpbe rpbe vwn5 wigner xalpha",
            Kind.METHOD,
            "chainWaves classicOpw kronigPenney opw tightBinding wannier",
            Kind.ANALYSIS,
            "bands blochSums coefficients curve dos emission eos functionalBench levels masses "
                    + "nearlyFreeBand orbitals profile rays report secular standingCounts standingDensity "
                    + "standingGreen standingWaves transitions trialOrbital trialWannier wannier",
            Kind.ATOM,
            "given hartreeFock hermanSkillman",
            Kind.EXCHANGE,
            "cohsex fock slater",
            Kind.DIELECTRIC,
            "formula lipariFowler",
            Kind.IMPORTER,
            "cif poscar");

    private ReservedNames() {}

    static boolean contains(Kind<?> kind, String name) {
        return List.of(BY_KIND.getOrDefault(kind, "").split(" ")).contains(name);
    }
}
