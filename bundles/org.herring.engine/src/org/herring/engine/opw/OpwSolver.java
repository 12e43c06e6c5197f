package org.herring.engine.opw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.herring.api.BandSolver;
import org.herring.api.BlochStates;
import org.herring.api.OrbitalWeights;
import org.herring.api.Spectrum;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;

/** The bands of a fixed Hamiltonian. It keeps the levels of every k that it has solved. */
public final class OpwSolver implements BandSolver {
    /** LAPACK finds all levels for the price of a few, so this many more are kept than were asked for. */
    private static final int SPARE_LEVELS = 64;

    /**
     * How the bands were filled.
     *
     * @param spectra the levels that are known already, by k in fractions
     */
    public record Sampled(KGrid grid, double fermiLevelHartree, Map<Vector3, Spectrum> spectra) {}

    private final Crystal crystal;
    private final List<Matrix3> rotations;
    private final double electrons;
    private final OpwSpace space;
    private final List<Hamiltonian> bySpin;
    private final Optional<Sampled> sampled;
    private final Map<Vector3, Spectrum> known = new ConcurrentHashMap<>();

    public OpwSolver(
            Crystal crystal,
            List<Matrix3> rotations,
            double electrons,
            OpwSpace space,
            List<Hamiltonian> bySpin,
            Optional<Sampled> sampled) {
        this.crystal = crystal;
        this.rotations = rotations;
        this.electrons = electrons;
        this.space = space;
        this.bySpin = bySpin;
        this.sampled = sampled;
        sampled.ifPresent(filled -> known.putAll(filled.spectra()));
    }

    @Override
    public Crystal crystal() {
        return crystal;
    }

    @Override
    public double electrons() {
        return electrons;
    }

    @Override
    public List<Matrix3> rotations() {
        return rotations;
    }

    @Override
    public Optional<KGrid> grid() {
        return sampled.map(Sampled::grid);
    }

    @Override
    public Optional<Double> fermiLevelHartree() {
        return sampled.map(Sampled::fermiLevelHartree);
    }

    @Override
    public Spectrum spectrum(Vector3 kFractional, int count) {
        Spectrum spectrum = known.get(kFractional);
        if (spectrum == null || spectrum.count() < count) {
            spectrum = spectrumNear(kFractional, kFractional, count);
            known.put(kFractional, spectrum);
        }
        return spectrum;
    }

    @Override
    public Spectrum spectrumNear(Vector3 centre, Vector3 kFractional, int count) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        Basis basis =
                new Basis(space, reciprocal.cartesian(kFractional), space.planeWaves(reciprocal.cartesian(centre)));
        return new Spectrum(bySpin.stream()
                .map(spin -> Arrays.copyOf(spin.levels(basis), Math.min(basis.size(), count + SPARE_LEVELS)))
                .toArray(double[][]::new));
    }

    @Override
    public Optional<WaveFunctions> waveFunctions(Vector3 kFractional, int spin, int count) {
        return Optional.of(wholeStates(kFractional, spin, count).fourierComponents());
    }

    @Override
    public Optional<BlochStates> states(Vector3 kFractional, int spin, int count) {
        return Optional.of(wholeStates(kFractional, spin, count));
    }

    @Override
    public Optional<OrbitalWeights> orbitalWeights(Vector3 kFractional, int spin, int count) {
        return space.centres().isEmpty()
                ? Optional.empty()
                : Optional.of(wholeStates(kFractional, spin, count)
                        .weights(crystal.atoms().size()));
    }

    private WholeStates wholeStates(Vector3 kFractional, int spin, int count) {
        Vector3 k = crystal.lattice().reciprocal().cartesian(kFractional);
        Basis basis = new Basis(space, k);
        return new WholeStates(basis, k, bySpin.get(spin).states(basis, Math.min(count, basis.size())));
    }
}
