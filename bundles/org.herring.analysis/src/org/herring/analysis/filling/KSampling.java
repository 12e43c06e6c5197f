package org.herring.analysis.filling;

import java.util.Comparator;
import java.util.List;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Matrix3;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;

/** The k grid and the Fermi-Dirac kT with which bands are filled. */
public record KSampling(KGrid grid, double smearingHartree) {
    /** On a coarser grid than this, a magnet may settle in another state than on a fine one. */
    public static final double LEAST_PERIOD_FOR_MOMENTS_BOHR = 30;

    /**
     * The k spacing of a grid whose supercell has this shortest period: the widest gap between planes of its points.
     */
    public static String spacing(double periodBohr) {
        return Decimals.significant(2, 2 * Math.PI / Unit.ANGSTROM.fromAtomic(periodBohr)) + "/angstrom";
    }

    /**
     * The defaults, by the shortest period of the grid's supercell. A metal's density matrix decays slowly, so it needs
     * a finer grid and some smearing.
     */
    public enum Kind {
        INSULATOR("an insulator", 45, 0.001),
        METAL("a metal", 90, 0.005);

        private final String noun;
        private final double periodBohr;
        private final double smearingHartree;

        Kind(String noun, double periodBohr, double smearingHartree) {
            this.noun = noun;
            this.periodBohr = periodBohr;
            this.smearingHartree = smearingHartree;
        }

        public String noun() {
            return noun;
        }

        public double smearingHartree() {
            return smearingHartree;
        }

        public String gridRule() {
            return "for " + noun + ", a k spacing of at most " + spacing(periodBohr);
        }

        /** The grid for a crystal: that of the smallest one that it is compared with, if that has its symmetry. */
        public KGrid grid(Crystal crystal, List<Crystal> compared) {
            return grid(periodBohr, crystal, compared);
        }

        /** The same with another least period. */
        public static KGrid grid(double periodBohr, Crystal crystal, List<Crystal> compared) {
            Crystal smallest = compared.stream()
                    .min(Comparator.comparingDouble(each -> each.lattice().volume()))
                    .map(Idealiser::idealise)
                    .orElse(crystal);
            KGrid shared = KGrid.withPeriod(
                    periodBohr, smallest.lattice(), SpaceGroup.of(smallest).laueGroup());
            List<Matrix3> rotations = SpaceGroup.of(crystal).laueGroup();
            return rotations.stream().allMatch(rotation -> shared.isKeptBy(rotation, crystal.lattice()))
                            && shared.period(crystal.lattice()) > 0.9 * periodBohr
                    ? shared
                    : KGrid.withPeriod(periodBohr, crystal.lattice(), rotations);
        }
    }
}
