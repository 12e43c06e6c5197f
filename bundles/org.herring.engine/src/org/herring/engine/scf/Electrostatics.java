package org.herring.engine.scf;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herring.engine.atom.RadialPoisson;
import org.herring.engine.atom.Sphere;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.Harmonics;

/**
 * The Coulomb energy and potential of electrons and nuclei. Outside its sphere an atom acts only through its
 * multipoles, so a smooth charge with the same ones stands in for it in the series: Weinert, J. Math. Phys. 22, 2433
 * (1981).
 */
final class Electrostatics {
    private static final double ROOT_4_PI = Math.sqrt(4 * Math.PI);

    /** For each L, a smooth charge g_L(r) of unit multipole and its transform. */
    private record Compensation(RadialPoisson poisson, double[][] shapes, double[][] transforms) {}

    private final Cell cell;
    private final Map<Sphere, Compensation> compensations = new HashMap<>();

    /** For a cell whose series reach twice the given wave number. */
    Electrostatics(Cell cell, double maxWaveNumber) {
        this.cell = cell;
        for (int site = 0; site < cell.sites().count(); site++) {
            compensations.computeIfAbsent(cell.siteSphere(site), sphere -> compensation(sphere, maxWaveNumber));
        }
    }

    /** The energy includes the repulsion of the nuclei; the smooth part of the potential averages to zero. */
    Term of(List<CellFunction> densities) {
        CellFunction density = densities.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow();
        int sites = cell.sites().count();
        double[][][] moments = new double[sites][][];
        Arrays.setAll(moments, site -> multipoles(site, density.spheres()[site]));
        double[] charge = density.series().clone();
        for (int atom = 0; atom < cell.atoms(); atom++) {
            double[] amplitudes = Rows.transpose(cell.sites().about(atom, moments))[0];
            cell.expansion()
                    .add(
                            charge,
                            atom,
                            amplitudes,
                            compensations.get(cell.sphere(atom)).transforms());
        }
        double[] series = cell.waves().zeroSeries();
        for (int i = 2; i < series.length; i++) {
            series[i] = 4
                    * Math.PI
                    * charge[i]
                    / cell.waves().vector(i / 2).dot(cell.waves().vector(i / 2));
        }
        double energy = cell.volume() * Rows.dot(charge, series) / 2;

        double[][][] smooth = cell.atSites(density.series());
        double[][][] spheres = new double[sites][][];
        for (int site = 0; site < sites; site++) {
            Sphere sphere = cell.siteSphere(site);
            Compensation compensation = compensations.get(sphere);
            double[][] whole = Rows.sum(smooth[site], 1, density.spheres()[site]);
            double[][] standIn = smooth[site];
            for (int lm = 0; lm < standIn.length; lm++) {
                Rows.addTo(standIn[lm], moments[site][lm][0], compensation.shapes()[Harmonics.degree(lm)]);
            }
            double[][] wholePotential = potential(compensation.poisson(), whole);
            double[][] standInPotential = potential(compensation.poisson(), standIn);
            double[][] nucleus = {
                Rows.scaled(
                        -sphere.element().atomicNumber() * ROOT_4_PI,
                        sphere.grid().power(-1))
            };
            energy += (cell.overSite(site, whole, wholePotential) - cell.overSite(site, standIn, standInPotential)) / 2
                    + cell.overSite(site, nucleus, whole);
            spheres[site] = Rows.sum(wholePotential, -1, standInPotential);
            Rows.addTo(spheres[site][0], 1, nucleus[0]);
        }
        return new Term(energy, Collections.nCopies(densities.size(), new CellFunction(series, spheres)));
    }

    /** The moments of the nucleus and of the density that the series lacks, as a table with one column. */
    private double[][] multipoles(int site, double[][] difference) {
        Sphere sphere = cell.siteSphere(site);
        double[][] moments = new double[difference.length][1];
        for (int lm = 0; lm < moments.length; lm++) {
            moments[lm][0] = compensations.get(sphere).poisson().moment(difference[lm], Harmonics.degree(lm));
        }
        moments[0][0] -= sphere.element().atomicNumber() / ROOT_4_PI;
        return moments;
    }

    private static double[][] potential(RadialPoisson poisson, double[][] density) {
        double[][] potential = new double[density.length][];
        Arrays.setAll(potential, lm -> poisson.potential(density[lm], Harmonics.degree(lm)));
        return potential;
    }

    /** The shape r^L (1 - r²/R²)^N has the shortest series for N near half of R times the series' reach. */
    private Compensation compensation(Sphere sphere, double maxWaveNumber) {
        int lmax = cell.angles().harmonics().lmax();
        RadialPoisson poisson = new RadialPoisson(sphere.grid(), lmax);
        long exponent = Math.round(sphere.radius() * maxWaveNumber);
        double[] envelope = Arrays.stream(sphere.grid().radii())
                .map(r -> Math.pow(1 - Math.pow(r / sphere.radius(), 2), exponent))
                .toArray();
        double[][] shapes = new double[lmax + 1][];
        double[][] transforms = new double[lmax + 1][];
        for (int l = 0; l <= lmax; l++) {
            double[] shape = Rows.times(envelope, sphere.grid().power(l));
            shapes[l] = Rows.scaled(1 / poisson.moment(shape, l), shape);
            transforms[l] = cell.expansion().transform(sphere, l, shapes[l]);
        }
        return new Compensation(poisson, shapes, transforms);
    }
}
