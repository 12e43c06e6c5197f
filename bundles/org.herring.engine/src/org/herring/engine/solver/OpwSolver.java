package org.herring.engine.solver;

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
import org.herring.api.capability.TotalEnergy;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.basis.BasisSet;
import org.herring.engine.basis.KPointBasis;
import org.herring.engine.cell.SymmetricCrystal;
import org.herring.engine.operators.Hamiltonian;
import org.herring.numerics.algebra.Scratch;

/** The bands of a fixed Hamiltonian. It keeps the levels of every k that it has solved. */
public final class OpwSolver implements BandSolver {

    /**
     * What a self-consistent run has found.
     *
     * @param spectra the levels at the irreducible k points, by k in fractions
     */
    public record GroundState(
            KGrid grid, double fermiLevelHartree, double totalEnergyHartree, Map<Vector3, Spectrum> spectra)
            implements TotalEnergy {}

    /** The levels at k in the plane waves of a centre, both in fractions. */
    private record Request(Vector3 centre, Vector3 k, double tolerance) {}

    private final Crystal crystal;
    private final SpaceGroup group;
    private final List<Matrix3> rotations;
    private final double electrons;
    private final BasisSet basisSet;
    private final MemoryLimit memory;
    private final Eigensolver eigensolver;
    private final List<Hamiltonian> bySpin;
    private final Optional<GroundState> groundState;
    private final Map<Request, Spectrum> known = new ConcurrentHashMap<>();
    private Optional<BiFunction<Vector3, Integer, double[][]>> errors = Optional.empty();

    public OpwSolver(
            SymmetricCrystal symmetry,
            double electrons,
            Eigensolver eigensolver,
            List<Hamiltonian> bySpin,
            Optional<GroundState> groundState) {
        crystal = symmetry.crystal();
        group = symmetry.group();
        rotations = symmetry.used().laueGroup();
        this.electrons = electrons;
        this.eigensolver = eigensolver;
        basisSet = bySpin.getFirst().basisSet();
        memory = new MemoryLimit(basisSet);
        this.bySpin = bySpin;
        this.groundState = groundState;
        groundState.ifPresent(filled ->
                filled.spectra().forEach((k, levels) -> known.put(new Request(k, k, Eigensolver.FOR_LEVELS), levels)));
    }

    /** For a potential that was given, and so has filled no bands. */
    static OpwSolver ofFixed(SymmetricCrystal symmetry, double electrons, Hamiltonian hamiltonian) {
        return new OpwSolver(
                symmetry,
                electrons,
                new Eigensolver(hamiltonian, Eigensolver.Algorithm.AUTOMATIC),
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
    public <T> Optional<T> capability(Class<T> type) {
        return groundState.filter(type::isInstance).map(type::cast);
    }

    @Override
    public SpaceGroup spaceGroup() {
        return group;
    }

    @Override
    public List<Matrix3> rotations() {
        return rotations;
    }

    @Override
    public Optional<KGrid> grid() {
        return groundState.map(GroundState::grid);
    }

    @Override
    public Optional<Double> fermiLevelHartree() {
        return groundState.map(GroundState::fermiLevelHartree);
    }

    @Override
    public Spectrum spectrum(Vector3 kFractional, int count) {
        return levels(new Request(kFractional, kFractional, Eigensolver.FOR_LEVELS), count);
    }

    @Override
    public Spectrum spectrumNear(Vector3 centre, Vector3 kFractional, int count) {
        return levels(new Request(centre, kFractional, Eigensolver.EXACT), count);
    }

    private Spectrum levels(Request request, int count) {
        Spectrum spectrum = known.get(request);
        if (spectrum == null || spectrum.count() < count) {
            spectrum = inBasis(
                    request.centre,
                    request.k,
                    basis -> new Spectrum(bySpin.stream()
                            .map(spin -> eigensolver.levels(spin, basis, count, request.tolerance))
                            .toArray(double[][]::new)));
            known.put(request, spectrum);
        }
        return spectrum;
    }

    /** Works at k with the plane waves of a centre. */
    private <T> T inBasis(Vector3 centre, Vector3 kFractional, Function<KPointBasis, T> work) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        return memory.run(() -> {
            try (Scratch scratch = new Scratch()) {
                return work.apply(new KPointBasis(
                        basisSet,
                        reciprocal.cartesian(kFractional),
                        basisSet.planeWaves(reciprocal.cartesian(centre)),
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
        return Optional.of(allElectronStates(kFractional, spin, count, Eigensolver.FOR_SYMMETRY)
                .fourierComponents());
    }

    @Override
    public Optional<BlochStates> states(Vector3 kFractional, int spin, int count) {
        return Optional.of(allElectronStates(kFractional, spin, count, Eigensolver.EXACT));
    }

    @Override
    public Optional<OrbitalWeights> orbitalWeights(Vector3 kFractional, int spin, int count) {
        return basisSet.atomProjections().isEmpty()
                ? Optional.empty()
                : Optional.of(allElectronStates(kFractional, spin, count, Eigensolver.FOR_LEVELS)
                        .weights(crystal.atoms().size()));
    }

    private AllElectronStates allElectronStates(Vector3 kFractional, int spin, int count, double tolerance) {
        return inBasis(
                kFractional,
                kFractional,
                basis -> new AllElectronStates(
                        basis,
                        eigensolver.states(
                                bySpin.get(spin),
                                basis,
                                Math.min(count, basis.size()),
                                any -> tolerance,
                                Optional.empty())));
    }
}
