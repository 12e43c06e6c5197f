package org.herring.atom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.herring.crystal.Element;
import org.herring.numerics.radial.RadialGrid;

/** The sphere about the atoms of one element, with its radial grid. */
public record AtomicSphere(Element element, RadialGrid grid) {
    private static final double WIDEST_PANEL_BOHR = 0.4;
    private static final int OUTER_PANELS = 16;
    private static final double ATOM_RADIUS_BOHR = 40;

    /** A sphere whose panels double in width from the nucleus outwards. */
    public static AtomicSphere of(Element element, double radiusBohr, boolean relativistic) {
        // Relativistic s states are singular at the nucleus, and need a much finer start.
        List<Double> edges = new ArrayList<>(List.of(0.0, (relativistic ? 0.001 : 0.1) / element.atomicNumber()));
        while (edges.getLast() < radiusBohr) {
            edges.add(Math.min(2 * edges.getLast(), edges.getLast() + WIDEST_PANEL_BOHR));
        }
        return new AtomicSphere(
                element,
                new RadialGrid(edges.stream()
                        .mapToDouble(edge -> radiusBohr * (edge / edges.getLast()))
                        .toArray()));
    }

    public double radius() {
        return grid.end();
    }

    /** This grid, continued far enough to hold a free atom. */
    RadialGrid extendedGrid() {
        double[] edges = Arrays.copyOf(grid.edges(), grid.panels() + 1 + OUTER_PANELS);
        for (int i = 1; i <= OUTER_PANELS; i++) {
            edges[grid.panels() + i] = radius() * Math.pow(ATOM_RADIUS_BOHR / radius(), (double) i / OUTER_PANELS);
        }
        return new RadialGrid(edges);
    }
}
