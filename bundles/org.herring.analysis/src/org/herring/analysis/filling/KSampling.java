package org.herring.analysis.filling;

import java.util.Comparator;
import java.util.List;
import org.herring.api.Smearing;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Matrix3;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.Periodicity;

/** The k grid and the smearing with which bands are filled. */
public record KSampling(KGrid grid, Smearing smearing) {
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
        INSULATOR("an insulator", 45, Smearing.fermiDirac(0.001)),

        /**
         * The width is the least that the grid resolves: about the step of a d band, with a velocity of 0.07 atomic
         * units, between neighbouring planes of points. Cold smearing has no error of second order in it.
         */
        METAL("a metal or semimetal", 90, new Smearing(Smearing.Shape.COLD, 0.005, true));

        private final String noun;
        private final double periodBohr;
        private final Smearing smearing;

        Kind(String noun, double periodBohr, Smearing smearing) {
            this.noun = noun;
            this.periodBohr = periodBohr;
            this.smearing = smearing;
        }

        public String noun() {
            return noun;
        }

        public Smearing smearing() {
            return smearing;
        }

        /**
         * On a grid that is coarse even for an insulator, tetrahedra do no better than the smearing, and their error
         * would depend on the choice of the cell.
         */
        public Smearing smearingOn(KGrid grid, Crystal crystal) {
            Periodicity periodicity = Periodicity.of(crystal);
            boolean isCoarse = grid.mesh(crystal.lattice()).reciprocal().reduced().vectors().stream()
                    .anyMatch(period -> period.length() < INSULATOR.periodBohr && periodicity.contains(period));
            return new Smearing(smearing.shape(), smearing.widthHartree(), smearing.usesTetrahedra() && !isCoarse);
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
