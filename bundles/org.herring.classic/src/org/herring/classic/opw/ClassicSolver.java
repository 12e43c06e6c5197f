package org.herring.classic.opw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.analysis.filling.Spectra;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.api.Spectrum;
import org.herring.api.WaveFunctions;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.numerics.algebra.ComplexRows;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Lapack;
import org.herring.numerics.algebra.Scratch;

/** The bands of a secular equation, in the plane waves below a cutoff or in the same few shells of G at every k. */
final class ClassicSolver implements BandSolver, SecularProblem {
    private final Crystal crystal;
    private final SpaceGroup group;
    private final SecularEquation equation;

    private final Function<Vector3, List<Vector3>> basis;
    private final boolean hasCutoff;
    private final double electrons;
    private final Vector3 origin;
    private final Field field;
    private final Map<Vector3, Spectrum> known = new ConcurrentHashMap<>();

    /** The basis gives the Cartesian k + G for a Cartesian k. */
    ClassicSolver(
            Crystal crystal,
            SpaceGroup group,
            SecularEquation equation,
            Function<Vector3, List<Vector3>> basis,
            boolean hasCutoff,
            double electrons) {
        this.hasCutoff = hasCutoff;
        this.crystal = crystal;
        this.group = group;
        this.equation = equation;
        this.basis = basis;
        this.electrons = electrons;
        origin = group.inversion()
                .map(inversion -> inversion.translation().times(0.5))
                .orElse(Vector3.ZERO);
        field = group.inversion().isPresent() ? Field.REAL : Field.COMPLEX;
    }

    /** The same bands from another equation. */
    ClassicSolver with(SecularEquation other) {
        return new ClassicSolver(crystal, group, other, basis, hasCutoff, electrons);
    }

    @Override
    public SecularEquation equation() {
        return equation;
    }

    @Override
    public SpaceGroup spaceGroup() {
        return group;
    }

    @Override
    public List<Vector3> waves(Vector3 k) {
        List<Vector3> waves = basis.apply(k);
        if (waves.isEmpty()) {
            throw new CalculationException("At some k there is no plane wave below the cutoff. Raise the cutoff.");
        }
        return waves;
    }

    @Override
    public Crystal crystal() {
        return crystal;
    }

    @Override
    public double electrons() {
        return electrons;
    }

    /** What the highest occupied level at Γ gains from the outermost waves; shells of G are the same at every k. */
    @Override
    public double stepsHartree() {
        List<Vector3> all = waves(Vector3.ZERO);
        double reach = all.stream().mapToDouble(Vector3::length).max().orElseThrow();
        List<Vector3> inner =
                all.stream().filter(q -> q.length() < 0.96 * reach).toList();
        int band = Math.max(Spectra.filledBands(this) - 1, 0);
        return !hasCutoff || inner.size() <= band
                ? 0
                : solve(inner, 0).energiesHartree()[band]
                        - spectrum(Vector3.ZERO, band + 1).energy(0, band);
    }

    @Override
    public List<Matrix3> rotations() {
        return group.laueGroup();
    }

    @Override
    public Spectrum spectrum(Vector3 kFractional, int count) {
        Spectrum spectrum = known.get(kFractional);
        if (spectrum == null) {
            spectrum = spectrumNear(kFractional, kFractional, count);
            known.put(kFractional, spectrum);
        }
        return spectrum;
    }

    @Override
    public Spectrum spectrumNear(Vector3 centre, Vector3 kFractional, int count) {
        Lattice reciprocal = crystal.lattice().reciprocal();
        return new Spectrum(solve(
                        waves(reciprocal.cartesian(centre)).stream()
                                .map(reciprocal.cartesian(kFractional.minus(centre))::plus)
                                .toList(),
                        0)
                .energiesHartree());
    }

    @Override
    public Optional<WaveFunctions> waveFunctions(Vector3 kFractional, int spin, int count) {
        WaveFunctions all = solve(waves(crystal.lattice().reciprocal().cartesian(kFractional)), count);
        return Optional.of(new WaveFunctions(
                origin,
                all.waves(),
                Arrays.copyOf(all.energiesHartree(), all.coefficients().length),
                all.coefficients()));
    }

    @Override
    public WaveFunctions solve(List<Vector3> waves, int states) {
        try (Scratch scratch = new Scratch()) {
            SecularEquation.Pencil pencil = equation.between(waves, origin, field, scratch);
            double[] energies = SecularProblem.roots(pencil, states > 0);
            return new WaveFunctions(
                    origin,
                    waves,
                    energies,
                    IntStream.range(0, Math.min(states, waves.size()))
                            .mapToObj(state -> ComplexRows.column(pencil.hamiltonian(), state))
                            .toArray(double[][]::new));
        }
    }

    /**
     * How far the occupied levels at Γ and the next move against each other in a larger basis. It is 0 if that basis is
     * singular or passes the end of a table, and so cannot tell.
     */
    double spreadOfChanges(List<Vector3> more) {
        double[] own = spectrum(Vector3.ZERO, 1).energies(0);
        try {
            double[] better = solve(more, 0).energiesHartree();
            DoubleSummaryStatistics changes = IntStream.range(0, Math.min(Spectra.filledBands(this) + 1, own.length))
                    .mapToDouble(band -> own[band] - better[band])
                    .summaryStatistics();
            return changes.getMax() - changes.getMin();
        } catch (CalculationException unusable) {
            return 0;
        }
    }

    /** The least eigenvalue of the overlap at Γ, which magnifies any error of a core level as it falls to zero. */
    double leastOverlap() {
        try (Scratch scratch = new Scratch()) {
            return Lapack.eigenvalues(equation.between(waves(Vector3.ZERO), origin, field, scratch)
                    .overlap())[0];
        }
    }
}
