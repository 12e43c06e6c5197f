package org.herring.engine.scf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/** The density of overlapping free atoms, from which the iteration starts. */
final class SuperposedAtoms {
    private static final double ROOT_4_PI = Math.sqrt(4 * Math.PI);
    private static final double STEP_BOHR = 0.04;
    private static final int STEPS = 400;

    private SuperposedAtoms() {}

    /** A share of the sum of the charge and, times a sign, the atoms' moments. */
    static CellFunction density(UnitCell cell, Crystal crystal, Map<Element, FreeAtom> atoms, double share, int sign) {
        CellFunction density = cell.zero();
        Map<List<Object>, double[][]> transforms = new HashMap<>();
        for (int i = 0; i < cell.atoms(); i++) {
            Atom given = crystal.atoms().get(i);
            FreeAtom atom = atoms.get(given.element());
            double[] own = Rows.scaled(share, Rows.sum(atom.density(), sign, atom.magnetisation(given.moment())));
            RadialGrid inside = atom.sphere().grid();
            double[] whole = Arrays.copyOf(own, inside.size());
            double[] continued = inside.smoothMatch(whole, 0);
            System.arraycopy(continued, 0, own, 0, continued.length);
            cell.expansion()
                    .add(
                            density.series(),
                            i,
                            new double[] {ROOT_4_PI},
                            transforms.computeIfAbsent(List.of(given.element(), given.moment()), any -> new double[][] {
                                transform(atom.grid(), own, cell.waves().shellLengths())
                            }));
            density.spheres()[cell.sites().of(i)][0] = Rows.scaled(ROOT_4_PI, Rows.sum(whole, -1, continued));
        }
        return density;
    }

    /** ∫ n j₀(Gr) r² dr by even steps, since the atom's outer panels are too wide for such short waves. */
    private static double[] transform(RadialGrid grid, double[] density, double[] lengths) {
        double[] radii = new double[STEPS];
        Arrays.setAll(radii, i -> (i + 0.5) * STEP_BOHR);
        double[] weighted = Arrays.stream(radii)
                .map(r -> STEP_BOHR * r * r * grid.valueAt(density, r))
                .toArray();
        double[] transform = Arrays.stream(lengths)
                .map(length -> Rows.dot(weighted, SphericalBessel.table(0, new double[] {length}, radii)[0]))
                .toArray();
        transform[0] = Rows.dot(grid.volumeWeights(), density);
        return transform;
    }
}
