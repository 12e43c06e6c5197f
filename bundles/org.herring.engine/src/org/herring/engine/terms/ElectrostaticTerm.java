package org.herring.engine.terms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.herring.api.RunContext;
import org.herring.atom.AtomicSphere;
import org.herring.atom.RadialPoisson;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.LocalPotential;
import org.herring.engine.operators.Operator;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.Harmonics;

/**
 * The Coulomb energy and potential of electrons and nuclei. Outside its sphere an atom acts only through its
 * multipoles, so a smooth compensation charge with the same ones replaces it in the series: Weinert, J. Math. Phys. 22,
 * 2433 (1981).
 */
public final class ElectrostaticTerm implements DensityTerm {
    private static final double ROOT_4_PI = Math.sqrt(4 * Math.PI);

    /** For each L, a smooth charge g_L(r) of unit multipole and its transform. */
    private record Compensation(RadialPoisson poisson, double[][] shapes, double[][] transforms) {}

    private final UnitCell cell;
    private final Map<AtomicSphere, Compensation> compensations = new HashMap<>();

    /** For a cell whose series reach twice the given wave number. */
    public ElectrostaticTerm(UnitCell cell, double maxWaveNumber) {
        this.cell = cell;
        for (int site = 0; site < cell.sites().count(); site++) {
            compensations.computeIfAbsent(cell.siteSphere(site), sphere -> compensation(sphere, maxWaveNumber));
        }
    }

    @Override
    public String name() {
        return "electrostatic";
    }

    @Override
    public UnitCell cell() {
        return cell;
    }

    /** The energy includes the repulsion of the nuclei; the smooth part of the potential averages to zero. */
    @Override
    public Contribution evaluate(ElectronicState state, RunContext run) {
        CellFunction density =
                state.densities().stream().reduce((a, b) -> a.plus(1, b)).orElseThrow();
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
            AtomicSphere sphere = cell.siteSphere(site);
            Compensation compensation = compensations.get(sphere);
            double[][] allElectron = Rows.sum(smooth[site], 1, density.spheres()[site]);
            double[][] compensated = smooth[site];
            for (int lm = 0; lm < compensated.length; lm++) {
                Rows.addTo(compensated[lm], moments[site][lm][0], compensation.shapes()[Harmonics.degree(lm)]);
            }
            double[][] allElectronPotential = potential(compensation.poisson(), allElectron);
            double[][] compensatedPotential = potential(compensation.poisson(), compensated);
            double[][] nucleus = {
                Rows.scaled(
                        -sphere.element().atomicNumber() * ROOT_4_PI,
                        sphere.grid().power(-1))
            };
            energy += (cell.overSite(site, allElectron, allElectronPotential)
                                    - cell.overSite(site, compensated, compensatedPotential))
                            / 2
                    + cell.overSite(site, nucleus, allElectron);
            spheres[site] = Rows.sum(allElectronPotential, -1, compensatedPotential);
            Rows.addTo(spheres[site][0], 1, nucleus[0]);
        }
        Operator potential = new LocalPotential(cell, new CellFunction(series, spheres));
        return new Contribution(energy, spin -> List.of(potential));
    }

    /** The moments of the nucleus and of the density that the series lacks, as a table with one column. */
    private double[][] multipoles(int site, double[][] difference) {
        AtomicSphere sphere = cell.siteSphere(site);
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
    private Compensation compensation(AtomicSphere sphere, double maxWaveNumber) {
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
