package org.herring.engine.opw;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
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
import org.herring.numerics.algebra.Scratch;

/** The bands of a fixed Hamiltonian. It keeps the levels of every k that it has solved. */
public final class OpwSolver implements BandSolver {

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
    private final Eigensolver eigensolver;
    private final List<Hamiltonian> bySpin;
    private final Optional<Sampled> sampled;
    private final Map<Vector3, Spectrum> known = new ConcurrentHashMap<>();
    private Optional<BiFunction<Vector3, Integer, double[][]>> errors = Optional.empty();

    public OpwSolver(
            Crystal crystal,
            List<Matrix3> rotations,
            double electrons,
            Eigensolver eigensolver,
            List<Hamiltonian> bySpin,
            Optional<Sampled> sampled) {
        this.crystal = crystal;
        this.rotations = rotations;
        this.electrons = electrons;
        this.eigensolver = eigensolver;
        space = bySpin.getFirst().space();
        this.bySpin = bySpin;
        this.sampled = sampled;
        sampled.ifPresent(filled -> known.putAll(filled.spectra()));
    }

    /** For a potential that was given, and so has filled no bands. */
    static OpwSolver ofFixed(Crystal crystal, List<Matrix3> rotations, double electrons, Hamiltonian hamiltonian) {
        return new OpwSolver(
                crystal,
                rotations,
                electrons,
                new Eigensolver(hamiltonian, Eigensolver.Way.QUICKEST),
                List.of(hamiltonian),
                Optional.empty());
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
            spectrum = levels(kFractional, kFractional, count, Eigensolver.FOR_LEVELS);
            known.put(kFractional, spectrum);
        }
        return spectrum;
    }

    @Override
    public Spectrum spectrumNear(Vector3 centre, Vector3 kFractional, int count) {
        return levels(centre, kFractional, count, Eigensolver.EXACT);
    }

    private Spectrum levels(Vector3 centre, Vector3 kFractional, int count, double tolerance) {
        return inBasis(
                centre,
                kFractional,
                basis -> new Spectrum(bySpin.stream()
                        .map(spin -> eigensolver.levels(spin, basis, count, tolerance))
                        .toArray(double[][]::new)));
    }

    /** Works at k with the plane waves of a centre. */
    private <T> T inBasis(Vector3 centre, Vector3 kFractional, Function<Basis, T> work) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        return space.withRoom(() -> {
            try (Scratch scratch = new Scratch()) {
                return work.apply(new Basis(
                        space,
                        reciprocal.cartesian(kFractional),
                        space.planeWaves(reciprocal.cartesian(centre)),
                        scratch));
            }
        });
    }

    @Override
    public Optional<double[][]> errorsHartree(Vector3 kFractional, int count) {
        return errors.map(estimate -> estimate.apply(kFractional, count));
    }

    /** From now on, the errors of so many levels at a k are estimated in this way. */
    public void estimateErrorsBy(BiFunction<Vector3, Integer, double[][]> estimate) {
        errors = Optional.of(estimate);
    }

    @Override
    public Optional<WaveFunctions> waveFunctions(Vector3 kFractional, int spin, int count) {
        return Optional.of(
                wholeStates(kFractional, spin, count, Eigensolver.FOR_SYMMETRY).fourierComponents());
    }

    @Override
    public Optional<BlochStates> states(Vector3 kFractional, int spin, int count) {
        return Optional.of(wholeStates(kFractional, spin, count, Eigensolver.EXACT));
    }

    @Override
    public Optional<OrbitalWeights> orbitalWeights(Vector3 kFractional, int spin, int count) {
        return space.centres().isEmpty()
                ? Optional.empty()
                : Optional.of(wholeStates(kFractional, spin, count, Eigensolver.FOR_LEVELS)
                        .weights(crystal.atoms().size()));
    }

    private WholeStates wholeStates(Vector3 kFractional, int spin, int count, double tolerance) {
        return inBasis(
                kFractional,
                kFractional,
                basis -> new WholeStates(
                        basis,
                        eigensolver.states(
                                bySpin.get(spin),
                                basis,
                                Math.min(count, basis.size()),
                                any -> tolerance,
                                Optional.empty())));
    }
}
