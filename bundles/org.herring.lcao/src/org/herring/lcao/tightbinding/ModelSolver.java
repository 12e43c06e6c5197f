package org.herring.lcao.tightbinding;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.analysis.filling.StateCount;
import org.herring.analysis.filling.Tetrahedra;
import org.herring.api.BandSolver;
import org.herring.api.OrbitalWeights;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.WaveFunctions;
import org.herring.api.capability.FiniteBands;
import org.herring.api.capability.TightBindingModel;
import org.herring.api.capability.TotalEnergy;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.Periodicity;
import org.herring.numerics.algebra.Rows;

/** The bands of a tight-binding model, or of one for each spin. */
public final class ModelSolver implements BandSolver, FiniteBands {
    /** In hartree. A file's six decimals keep a symmetry no better. */
    private static final double SAME_LEVEL = 4e-6;

    /** The floating-point operations that a sweep of the grid may take. */
    private static final double SWEEP_BUDGET = 4e9;

    private static final int MOST_POINTS = 47_000;
    private static final int MOST_DIVISIONS = 2400;

    private final List<Model> bySpin;
    private final double electrons;
    private final int electronsPerBand;
    private final Optional<BandSolver> source;
    private final RunContext run;
    private final List<Matrix3> rotations;
    private final boolean hasCrystalSymmetry;
    private Sweep sweep;

    /** Each band of each spin, at the irreducible points of the grid. */
    private record Sweep(KGrid grid, IrreducibleGrid irreducible, List<double[]> bands) {}

    /** With the solver from which the model was made, if it was. */
    public ModelSolver(
            List<Model> bySpin, double electrons, int electronsPerBand, Optional<BandSolver> source, RunContext run) {
        this.electronsPerBand = electronsPerBand;
        this.source = source;
        this.bySpin = bySpin;
        this.electrons = electrons;
        this.run = run;
        List<Matrix3> ofCrystal = spaceGroup().laueGroup();
        List<Matrix3> kept = ofCrystal.stream().filter(this::keepsLevels).toList();
        boolean isGroup = kept.stream()
                .allMatch(a -> kept.stream().allMatch(b -> kept.stream().anyMatch(a.times(b)::isCloseTo)));
        rotations = isGroup ? kept : List.of(Matrix3.IDENTITY);
        hasCrystalSymmetry = rotations.size() == ofCrystal.size();
        if (!hasCrystalSymmetry && !model().orbitals().isEmpty()) {
            run.report().note("The model is less symmetric than the crystal, so its levels have no symmetry labels.");
        }
    }

    /** That of the first spin. */
    private Model model() {
        return bySpin.getFirst();
    }

    @Override
    public Crystal crystal() {
        return model().crystal();
    }

    @Override
    public double electrons() {
        return electrons;
    }

    @Override
    public int electronsPerBand() {
        return electronsPerBand;
    }

    @Override
    public <T> Optional<T> capability(Class<T> type) {
        if (type == TotalEnergy.class) {
            return source.flatMap(solver -> solver.capability(type));
        }
        return type == TightBindingModel.class && bySpin.size() == 1
                ? Optional.of(type.cast(model()))
                : BandSolver.super.capability(type);
    }

    @Override
    public SpaceGroup spaceGroup() {
        return source.map(BandSolver::spaceGroup).orElseGet(BandSolver.super::spaceGroup);
    }

    @Override
    public Spectrum spectrum(Vector3 kFractional, int count) {
        return new Spectrum(
                bySpin.stream().map(model -> model.levels(kFractional)).toArray(double[][]::new));
    }

    @Override
    public Optional<WaveFunctions> waveFunctions(Vector3 kFractional, int spin, int count) {
        return hasCrystalSymmetry && !model().orbitals().isEmpty()
                ? Optional.of(SymmetryProbe.of(bySpin.get(spin), kFractional))
                : Optional.empty();
    }

    @Override
    public Optional<OrbitalWeights> orbitalWeights(Vector3 kFractional, int spin, int count) {
        return model().orbitals().isEmpty()
                ? Optional.empty()
                : Optional.of(bySpin.get(spin).weights(kFractional));
    }

    @Override
    public Periodicity periodicity() {
        return source.map(BandSolver::periodicity).orElseGet(model()::periodicity);
    }

    @Override
    public List<Matrix3> rotations() {
        return rotations;
    }

    /** As dense as the model's size allows. Multiples of six hold the corners of a hexagonal zone. */
    @Override
    public Optional<KGrid> grid() {

        double points = Math.min(MOST_POINTS, SWEEP_BUDGET * rotations.size() / model().costOfLevels());
        Lattice reciprocal = crystal().lattice().reciprocal();
        double[] lengths = IntStream.range(0, 3)
                .mapToDouble(axis -> bySpin.stream().anyMatch(model -> model.extendsAlong(axis))
                        ? reciprocal.vector(axis).length()
                        : 0)
                .toArray();
        double[] extended = Arrays.stream(lengths).filter(length -> length > 0).toArray();
        double density = Math.pow(points / Arrays.stream(extended).reduce(1, (a, b) -> a * b), 1.0 / extended.length);
        int[] divisions = Arrays.stream(lengths)
                .mapToInt(
                        length -> length == 0 ? 1 : Math.clamp(6 * Math.round(density * length / 6), 6, MOST_DIVISIONS))
                .toArray();
        return Optional.of(new KGrid(divisions[0], divisions[1], divisions[2]));
    }

    @Override
    public double lowestHartree() {
        return levelRange().getMin();
    }

    @Override
    public double highestHartree() {
        return levelRange().getMax();
    }

    private DoubleSummaryStatistics levelRange() {
        return sweep().bands.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    }

    /** By tetrahedra, since a smearing would move a semimetal's Fermi level off the point where its bands touch. */
    @Override
    public Optional<Double> fermiLevelHartree() {
        List<double[]> bands = sweep().bands;
        Tetrahedra tetrahedra =
                new Tetrahedra(sweep().grid, sweep().irreducible, crystal().lattice());
        double filled = electrons * bySpin.size() / electronsPerBand();
        return Optional.of(new StateCount(tetrahedra, bands).fermiLevelHartree(filled));
    }

    private synchronized Sweep sweep() {
        if (sweep == null) {
            KGrid grid = grid().orElseThrow();
            IrreducibleGrid irreducible = new IrreducibleGrid(grid, crystal().lattice(), rotations);
            List<Vector3> points = irreducible.points();
            sweep = new Sweep(
                    grid,
                    irreducible,
                    bySpin.stream()
                            .flatMap(model -> Arrays.stream(
                                    Rows.transpose(run.inParallel(points.size(), i -> model.levels(points.get(i)))
                                            .toArray(double[][]::new))))
                            .toList());
        }
        return sweep;
    }

    /** Hoppings that are given one by one, or come from a file, need not have the crystal's symmetry. */
    private boolean keepsLevels(Matrix3 rotation) {
        Lattice reciprocal = crystal().lattice().reciprocal();
        for (Vector3 k : Model.GENERAL_POINTS) {
            Vector3 image = reciprocal.fractional(rotation.times(reciprocal.cartesian(k)));
            for (Model model : bySpin) {
                if (Arrays.stream(Rows.sum(model.levels(k), -1, model.levels(image)))
                        .anyMatch(change -> Math.abs(change) > SAME_LEVEL)) {
                    return false;
                }
            }
        }
        return true;
    }
}
