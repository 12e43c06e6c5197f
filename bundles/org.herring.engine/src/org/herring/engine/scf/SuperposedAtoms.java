package org.herring.engine.scf;

import java.util.Arrays;
import java.util.Map;
import org.herring.crystal.Element;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;
import org.herring.numerics.radial.SphericalBessel;

/** The density of overlapping free atoms, from which the iteration starts. */
final class SuperposedAtoms {
    private static final double ROOT_4_PI = Math.sqrt(4 * Math.PI);
    private static final double STEP_BOHR = 0.04;
    private static final int STEPS = 400;

    private SuperposedAtoms() {}

    static CellFunction density(Cell cell, Map<Element, FreeAtom> atoms) {
        CellFunction density = cell.zero();
        atoms.forEach((element, atom) -> {
            RadialGrid inside = atom.sphere().grid();
            double[] whole = Arrays.copyOf(atom.density(), inside.size());
            double[] continued = inside.smoothMatch(whole, 0);
            double[] smooth = atom.density();
            System.arraycopy(continued, 0, smooth, 0, continued.length);
            double[][] transform = {transform(atom.grid(), smooth, cell.waves().shellLengths())};
            for (int i = 0; i < cell.atoms(); i++) {
                if (cell.sphere(i).element().equals(element)) {
                    cell.expansion().add(density.series(), i, new double[] {ROOT_4_PI}, transform);
                    density.spheres()[cell.sites().of(i)][0] = Rows.scaled(ROOT_4_PI, Rows.sum(whole, -1, continued));
                }
            }
        });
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
