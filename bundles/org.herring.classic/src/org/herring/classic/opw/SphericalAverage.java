package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.api.AtomicSum;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.numerics.radial.RadialGrid;

/** What the other atoms of a crystal add to the potential about one, averaged over the directions. */
public final class SphericalAverage {
    /** The atoms of one element at one distance. */
    private record Ring(double distance, long atoms, DoubleUnaryOperator potential, DoubleUnaryOperator moment) {}

    private final List<Ring> rings = new ArrayList<>();
    private final DoubleUnaryOperator own;
    private final double shiftHartree;

    /** For a potential that has a radial form. */
    public SphericalAverage(Crystal crystal, AtomicSum sum, int centre) {
        own = sum.radial(crystal, crystal.element(centre)).orElseThrow();
        shiftHartree = sum.shiftHartree();
        RadialGrid grid = ExtendedRadialGrid.GRID;
        Lattice lattice = crystal.lattice().reduced();
        for (Element element : crystal.elements()) {
            DoubleUnaryOperator potential = sum.radial(crystal, element).orElseThrow();
            DoubleUnaryOperator moment = ExtendedRadialGrid.function(
                    grid, grid.integralToEnd(ExtendedRadialGrid.sample(grid, r -> r * potential.applyAsDouble(r))));
            IntStream.range(0, crystal.atoms().size())
                    .filter(atom -> crystal.element(atom).equals(element))
                    .mapToObj(atom -> crystal.position(atom).minus(crystal.position(centre)))
                    .flatMap(offset -> lattice.pointsWithin(offset.times(-1), ExtendedRadialGrid.END).stream()
                            .map(offset::plus))
                    .collect(Collectors.groupingBy(
                            vector -> Math.round(1e7 * vector.length()), TreeMap::new, Collectors.counting()))
                    .tailMap(1L)
                    .forEach((distance, atoms) -> rings.add(new Ring(distance / 1e7, atoms, potential, moment)));
        }
    }

    /** The crystal's potential less the atom's own, at the nucleus. */
    public double atNucleus() {
        return shiftHartree
                + rings.stream()
                        .mapToDouble(ring -> ring.atoms * ring.potential.applyAsDouble(ring.distance))
                        .sum();
    }

    /** The crystal's whole potential. An atom at R adds ∫ V(s) s ds / 2rR from |R - r| to R + r. */
    public double average(double r) {
        return own.applyAsDouble(r)
                + (r < 1e-3
                        ? atNucleus()
                        : shiftHartree
                                + rings.stream()
                                        .mapToDouble(ring -> ring.atoms
                                                * (ring.moment.applyAsDouble(Math.abs(ring.distance - r))
                                                        - ring.moment.applyAsDouble(ring.distance + r))
                                                / (2 * r * ring.distance))
                                        .sum());
    }
}
