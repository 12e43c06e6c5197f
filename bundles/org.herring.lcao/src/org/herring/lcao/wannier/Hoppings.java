package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.herring.api.RunContext;
import org.herring.api.result.Table;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.lcao.tightbinding.LatticeMatrix;
import org.herring.numerics.algebra.Matrix;

/** The Hamiltonian between Wannier functions. */
final class Hoppings {
    /** Images whose distances differ by less, in bohr, are equally near. */
    private static final double EQUALLY_NEAR = 0.01;

    private static final double BIN_ANGSTROM = 0.05;

    private Hoppings() {}

    /** Between the functions themselves. */
    static LatticeMatrix of(Localisation.Functions functions, Lattice lattice, RunContext run) {
        KGrid grid = functions.data().stencil().grid();
        List<Matrix> atK = run.inParallel(
                grid.size(),
                k -> functions
                        .frames()
                        .get(k)
                        .adjoint()
                        .times(Matrix.diagonal(functions.data().levels().get(k))
                                .times(functions.frames().get(k))));
        return of(atK, grid, functions.spread().centres(), lattice, run);
    }

    /**
     * From the Hamiltonian at each point of a grid, which gives an element only but for a vector of its supercell. It
     * goes to the cell where the two centres are nearest, or in equal parts to several, as in Wannier90.
     */
    static LatticeMatrix of(List<Matrix> atK, KGrid grid, List<Vector3> centres, Lattice lattice, RunContext run) {
        int size = centres.size();
        IntFunction<Vector3> cellOf = i -> {
            Vector3 point = grid.point(i);
            return new Vector3(point.x() * grid.n1(), point.y() * grid.n2(), point.z() * grid.n3()).rounded();
        };
        List<Matrix> blocks = transformed(atK, grid, run);
        Lattice supercell = grid.mesh(lattice).reciprocal().reduced();
        LatticeMatrix hamiltonian = new LatticeMatrix(size);
        for (int i = 0; i < grid.size(); i++) {
            for (int element = 0; element < size * size; element++) {
                int m = element / size;
                int n = element % size;
                Vector3 cell = lattice.cartesian(cellOf.apply(i));
                Vector3 apart = cell.plus(centres.get(n)).minus(centres.get(m));
                List<Vector3> shifts = supercell.pointsWithin(
                        apart.times(-1), supercell.shortestImage(apart).length() + EQUALLY_NEAR);
                for (Vector3 shift : shifts) {
                    hamiltonian.add(
                            lattice.fractional(cell.plus(shift)),
                            m,
                            n,
                            blocks.get(i).real(m, n) / shifts.size(),
                            blocks.get(i).imaginary(m, n) / shifts.size());
                }
            }
        }
        return hamiltonian;
    }

    /** The means over k with exp(-ik·R), one axis after the other; cells are numbered as the points are. */
    private static List<Matrix> transformed(List<Matrix> atK, KGrid grid, RunContext run) {
        List<Matrix> values = atK;
        int spacing = 1;
        for (int count : new int[] {grid.n3(), grid.n2(), grid.n1()}) {
            List<Matrix> before = values;
            int stride = spacing;
            values = run.inParallel(grid.size(), i -> {
                int cell = i / stride % count;
                Matrix sum =
                        Matrix.complex(atK.getFirst().rows(), atK.getFirst().rows());
                for (int k = 0; k < count; k++) {
                    double angle = -2 * Math.PI * k * cell / count;
                    sum.add(Math.cos(angle) / count, Math.sin(angle) / count, before.get(i + (k - cell) * stride));
                }
                return sum;
            });
            spacing *= count;
        }
        return values;
    }

    /** The hoppings in bins of the distance between the centres. */
    static Table byDistance(String name, LatticeMatrix hamiltonian, List<Vector3> centres, Lattice lattice) {
        record Hopping(double angstrom, double electronvolts) {}
        Map<Long, List<Hopping>> bins = new TreeMap<>();
        hamiltonian.blocks().forEach((cell, block) -> {
            for (int m = 0; m < centres.size(); m++) {
                for (int n = 0; n < centres.size(); n++) {
                    if (block.abs(m, n) > 0 && (m != n || cell.length() > 0)) {
                        double distance = Unit.ANGSTROM.fromAtomic(lattice.cartesian(cell)
                                .plus(centres.get(n))
                                .minus(centres.get(m))
                                .length());
                        bins.computeIfAbsent(Math.round(distance / BIN_ANGSTROM), any -> new ArrayList<>())
                                .add(new Hopping(distance, Unit.ELECTRONVOLT.fromAtomic(block.abs(m, n))));
                    }
                }
            }
        });
        return Table.of(
                name,
                "distance (angstrom), pairs in a cell, largest (eV), root mean square (eV)",
                bins.values().stream()
                        .map(bin -> List.<Object>of(
                                bin.stream()
                                        .mapToDouble(Hopping::angstrom)
                                        .average()
                                        .orElseThrow(),
                                bin.size() / 2,
                                bin.stream()
                                        .mapToDouble(Hopping::electronvolts)
                                        .max()
                                        .orElseThrow(),
                                Math.sqrt(bin.stream()
                                        .mapToDouble(each -> each.electronvolts * each.electronvolts)
                                        .average()
                                        .orElseThrow())))
                        .toList());
    }
}
