package org.herring.atom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.herring.api.CalculationException;
import org.herring.api.xc.Functional;
import org.herring.atom.RadialEquation.Boundary;
import org.herring.atom.RadialEquation.State;
import org.herring.numerics.AndersonMixer;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/**
 * The spherical, unpolarised, self-consistent atom, on a grid that begins with that of its sphere in the crystal.
 * Relativity is the scalar ZORA of van Lenthe et al., J. Chem. Phys. 99, 4597 (1993), confined to that sphere.
 */
public final class FreeAtom {
    private static final double SPEED_OF_LIGHT = 137.035999084;
    private static final double MIXING = 0.4;
    private static final double TOLERANCE_HARTREE = 1e-7;
    private static final int MAX_ITERATIONS = 300;

    /** An occupied shell. */
    public record Shell(int n, int l, int electrons, double energyHartree) {}

    private final AtomicSphere sphere;
    private final Configuration configuration;
    private final RadialGrid grid;
    private final List<Shell> shells = new ArrayList<>();
    private final Map<Shell, double[]> functions = new HashMap<>();
    private double[] potential;
    private double[] inverseMass;
    private double[] density;
    private double energyHartree;

    public FreeAtom(AtomicSphere sphere, Functional functional, boolean relativistic) {
        this.sphere = sphere;
        configuration = new Configuration(sphere.element());
        grid = sphere.extendedGrid();
        converge(functional, relativistic);
    }

    public AtomicSphere sphere() {
        return sphere;
    }

    public Configuration configuration() {
        return configuration;
    }

    /** The grid of {@link #density}, {@link #potential} and {@link #inverseMass}. */
    public RadialGrid grid() {
        return grid;
    }

    public List<Shell> shells() {
        return List.copyOf(shells);
    }

    public double energyHartree() {
        return energyHartree;
    }

    public double[] density() {
        return density.clone();
    }

    /** The excess density of one spin for a moment, as far as the electrons of the shell that carries it allow. */
    public double[] magnetisation(double moment) {
        int l = configuration.magneticL();
        Shell shell = shells.stream().filter(each -> each.l() == l).toList().getLast();
        double[] function = functions.get(shell);
        return Rows.scaled(
                Math.clamp(moment, -shell.electrons(), shell.electrons()) / (4 * Math.PI),
                Rows.times(function, function));
    }

    /** The largest splitting (l + ½)⟨K² V′/r⟩/2c² that spin-orbit coupling would give a valence level. */
    public double spinOrbitSplittingHartree() {
        double[] weights = Rows.times(Rows.times(grid.weights(), grid.radii()), Rows.times(inverseMass, inverseMass));
        // The slope of rV is smooth, while that of V cannot be taken from a polynomial near the nucleus.
        double[] slope = Rows.times(
                Rows.sum(grid.derivative(Rows.times(potential, grid.radii())), -1, potential), grid.power(-1));
        return shells.stream()
                .filter(shell -> shell.l() > 0 && !configuration.isCore(shell.l(), shell.n() - shell.l() - 1))
                .mapToDouble(shell -> (shell.l() + 0.5)
                        / (2 * SPEED_OF_LIGHT * SPEED_OF_LIGHT)
                        * Rows.dot(Rows.times(weights, slope), functions.get(shell), functions.get(shell)))
                .max()
                .orElse(0);
    }

    public double[] potential() {
        return potential.clone();
    }

    /** The K of the kinetic energy -½ ∇·K∇. It is 1 outside the sphere, and the crystal keeps it fixed. */
    public double[] inverseMass() {
        return inverseMass.clone();
    }

    /**
     * Two screening potentials are iterated together: the whole one, and one without gradient terms for K, since
     * those terms diverge at the nucleus.
     */
    private void converge(Functional functional, boolean relativistic) {
        int z = sphere.element().atomicNumber();
        int size = grid.size();
        double[] nucleus = Rows.scaled(-z, grid.power(-1));
        double[] volume = Rows.scaled(4 * Math.PI, grid.volumeWeights());
        RadialEquation equation = new RadialEquation(grid, z);
        RadialPoisson poisson = new RadialPoisson(grid, 0);
        AndersonMixer mixer = new AndersonMixer(MIXING);
        double[] screenings = joined(thomasFermiScreening(grid, z), thomasFermiScreening(grid, z));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] screening = Arrays.copyOf(screenings, size);
            potential = Rows.sum(nucleus, 1, screening);
            inverseMass =
                    zoraFactor(Rows.sum(nucleus, 1, Arrays.copyOfRange(screenings, size, 2 * size)), relativistic);
            occupy(equation);

            double[] hartree = poisson.potential(density, 0);
            double[][] densities = {density};
            LocalXc xc = LocalXc.of(functional, densities, new double[][][] {{grid.derivative(density)}});
            LocalXc local = LocalXc.of(functional, densities, new double[1][0][]);
            double[] divergence =
                    Rows.times(grid.derivative(Rows.times(xc.byGradient()[0][0], grid.power(2))), grid.power(-2));
            double[] output = joined(
                    Rows.sum(Rows.sum(hartree, 1, xc.byDensity()[0]), -1, divergence),
                    Rows.sum(hartree, 1, local.byDensity()[0]));
            double[] residual = Rows.sum(output, -1, screenings);
            double[] weights = Rows.times(grid.volumeWeights(), density);
            double[] metric = joined(weights, weights);
            if (Math.sqrt(Rows.dot(metric, residual, residual)) < TOLERANCE_HARTREE * z) {
                energyHartree = shells.stream()
                                .mapToDouble(shell -> shell.electrons() * shell.energyHartree())
                                .sum()
                        - Rows.dot(volume, density, Rows.sum(screening, -0.5, hartree))
                        + Rows.dot(volume, xc.energy());
                return;
            }
            screenings = mixer.next(screenings, residual, metric);
        }
        throw new CalculationException(
                "The free " + sphere.element() + " atom does not converge with this functional. Try another one.");
    }

    private void occupy(RadialEquation equation) {
        shells.clear();
        functions.clear();
        density = new double[grid.size()];
        for (int l = 0; l <= configuration.highestL(); l++) {
            List<State> states =
                    equation.lowest(configuration.shells(l), l, potential, inverseMass, Boundary.DIRICHLET);
            for (int i = 0; i < states.size(); i++) {
                State state = states.get(i);
                int electrons = configuration.electrons(l, i);
                shells.add(new Shell(l + 1 + i, l, electrons, state.energyHartree()));
                functions.put(shells.getLast(), state.function());
                Rows.addTo(density, electrons / (4 * Math.PI), Rows.times(state.function(), state.function()));
            }
        }
    }

    /** K = 1 / (1 - V/2c²), with V counted from the sphere's surface so that K joins 1 there. */
    private double[] zoraFactor(double[] localPotential, boolean relativistic) {
        double[] factor = new double[grid.size()];
        Arrays.fill(factor, 1);
        double surface = grid.valueAt(localPotential, sphere.radius());
        for (int i = 0; relativistic && i < sphere.grid().size(); i++) {
            factor[i] = 1 / (1 - Math.min(localPotential[i] - surface, 0) / (2 * SPEED_OF_LIGHT * SPEED_OF_LIGHT));
        }
        return factor;
    }

    /** A rough fit to the Thomas-Fermi atom that leaves one charge unscreened, so that every shell starts bound. */
    static double[] thomasFermiScreening(RadialGrid grid, int z) {
        return Arrays.stream(grid.radii())
                .map(r -> (z - 1) * (1 - Math.pow(1 + 0.6 * Math.cbrt(z) * r, -2)) / r)
                .toArray();
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
