package org.herring.lcao.wannier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.herring.analysis.filling.KSampling;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.crystal.zone.KPath;

/** What the input asks of the Wannier functions. Energies are in hartree from the zero, and bands count from 0. */
record WannierSettings(
        Optional<KGrid> grid,
        Optional<KGrid> levelGrid,
        Optional<Integer> functions,
        Optional<List<TrialOrbital>> projections,
        Optional<WannierSettings.Bands> bands,
        Optional<WannierSettings.Energies> window,
        Optional<WannierSettings.Energies> frozen,
        boolean hybrids,
        int iterations,
        double tolerance,
        Optional<KPath> path,
        boolean export) {
    static final int PERIOD_BOHR = 48;

    private static final int MOST_POINTS = 8000;
    private static final ValueType<List<Double>> ENERGIES = Types.listOf(Types.quantity(-1000, 200, Unit.ELECTRONVOLT));
    private static final Parameter<KGrid> KGRID = Parameter.of(
                    "kgrid", Types.kGrid(), "The k grid of the Bloch states.")
            .automatic("a k spacing of at most " + KSampling.spacing(PERIOD_BOHR));
    private static final Parameter<KGrid> LEVEL_GRID = Parameter.of(
                    "levelGrid",
                    Types.kGrid(),
                    "A finer grid, on which the model is corrected to the direct levels; kgrid itself leaves it plain.")
            .automatic("1.5 times the divisions of kgrid; with export, kgrid");
    private static final Parameter<Integer> FUNCTIONS = Parameter.of(
                    "functions", Types.integer(1, 500), "How many Wannier functions a cell has.")
            .automatic("one for each projection or band; else the valence bands, or a metal's valence orbitals");
    private static final Parameter<List<List<TrialOrbital>>> PROJECTIONS = Parameter.of(
                    "projections", Types.listOf(Types.group(new Projection())), "The orbitals from which they start.")
            .automatic("the best set of orbitals on atoms, on bonds and in holes");
    private static final Parameter<List<Integer>> BANDS = Parameter.of(
                    "bands",
                    Types.listOf(Types.integer(1, 5000)),
                    "The first and the last band, as 'levels' numbers them.")
            .automatic("from the lowest valence band");
    private static final Parameter<List<Double>> WINDOW = Parameter.of(
                    "window", ENERGIES, "The lowest and the highest level from which entangled functions are made.")
            .automatic("the narrowest that gives a good start");
    private static final Parameter<List<Double>> FROZEN = Parameter.of(
                    "frozen", ENERGIES, "The lowest and the highest level that entangled functions must reproduce.")
            .automatic("up to 2 eV above the lowest empty level");
    private static final Parameter<Boolean> HYBRIDS = Parameter.of(
                    "hybrids",
                    Types.flag(),
                    "Whether the functions may lose the symmetry of their start, to spread less.")
            .automatic("true unless projections are given");
    private static final Parameter<Integer> ITERATIONS = Parameter.of(
                    "iterations", Types.integer(1, 100_000), "The most steps of each minimisation.")
            .withDefault(Value.Quantity.of(1000));
    private static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance",
                    Types.quantity(0, 100, Unit.ELECTRONVOLT),
                    "A larger error of interpolation draws a warning.")
            .withDefault(new Value.Quantity(0.05, Unit.ELECTRONVOLT));
    private static final Parameter<KPath> PATH = Parameter.of(
                    "path", Types.kPath(), "Where the interpolated bands are drawn over the direct ones.")
            .automatic("the standard path of the lattice");
    private static final Parameter<Boolean> EXPORT = Parameter.of(
                    "export", Types.flag(), "Whether Wannier90's input is written too: .win, .mmn, .amn and .eig.")
            .withDefault(new Value.Flag(false));

    static final List<Parameter<?>> PARAMETERS = List.of(
            KGRID,
            LEVEL_GRID,
            FUNCTIONS,
            PROJECTIONS,
            BANDS,
            WINDOW,
            FROZEN,
            HYBRIDS,
            ITERATIONS,
            TOLERANCE,
            PATH,
            EXPORT);

    /** The bands from one up to, and without, another. */
    record Bands(int first, int end) {
        int count() {
            return end - first;
        }
    }

    /** A range of levels. */
    record Energies(double from, double to) {
        static final Energies ALL = new Energies(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** Those of some ascending levels that lie in it. */
        Bands among(double[] levels) {
            int first =
                    (int) Arrays.stream(levels).filter(level -> level < from).count();
            return new Bands(first, Math.max(first, (int)
                    Arrays.stream(levels).filter(level -> level <= to).count()));
        }
    }

    static WannierSettings of(Arguments arguments) {
        Optional<List<TrialOrbital>> trials = arguments
                .find(PROJECTIONS)
                .map(items -> items.stream().flatMap(List::stream).toList());
        Optional<Integer> functions = arguments.find(FUNCTIONS).or(() -> trials.map(List::size));
        if (trials.isPresent() && trials.get().size() != functions.orElseThrow()) {
            throw arguments.refusal(
                    FUNCTIONS, "The projections give " + trials.get().size() + " functions. Remove 'functions'.");
        }
        Optional<Bands> bands =
                pair(arguments, BANDS, "[11, 14]").map(ends -> new Bands(ends.getFirst() - 1, ends.getLast()));
        if (bands.isPresent() && bands.get().count() < functions.orElse(0)) {
            throw arguments.refusal(BANDS, "These are too few bands for " + functions.get() + " functions. Take more.");
        }
        if (arguments.find(KGRID).filter(grid -> grid.size() > MOST_POINTS).isPresent()) {
            throw arguments.refusal(KGRID, "Wannier functions take at most " + MOST_POINTS + " k points. Use fewer.");
        }
        if (arguments
                .find(LEVEL_GRID)
                .filter(grid -> grid.size() > 4 * MOST_POINTS)
                .isPresent()) {
            throw arguments.refusal(LEVEL_GRID, "This grid may have " + 4 * MOST_POINTS + " k points. Use fewer.");
        }
        Optional<Energies> window = energies(arguments, WINDOW);
        Optional<Energies> frozen = energies(arguments, FROZEN);
        if (window.isPresent()
                && frozen.isPresent()
                && (frozen.get().from < window.get().from || frozen.get().to > window.get().to)) {
            throw arguments.refusal(FROZEN, "The frozen levels must lie within 'window'. Widen that.");
        }
        return new WannierSettings(
                arguments.find(KGRID),
                arguments.find(LEVEL_GRID),
                functions,
                trials,
                bands,
                window,
                frozen,
                arguments.find(HYBRIDS).orElse(trials.isEmpty()),
                arguments.get(ITERATIONS),
                arguments.get(TOLERANCE),
                arguments.find(PATH),
                arguments.get(EXPORT));
    }

    /** For the Bloch states' grid. A direction with one point, as across a sheet, keeps that. */
    KGrid levelGrid(KGrid ofStates) {
        IntUnaryOperator finer = count -> export || count == 1 ? count : (3 * count + 1) / 2;
        return levelGrid.orElse(new KGrid(
                finer.applyAsInt(ofStates.n1()), finer.applyAsInt(ofStates.n2()), finer.applyAsInt(ofStates.n3())));
    }

    private static Optional<Energies> energies(Arguments arguments, Parameter<List<Double>> parameter) {
        return pair(arguments, parameter, "[-15, 3] eV").map(ends -> new Energies(ends.getFirst(), ends.getLast()));
    }

    private static <T extends Comparable<T>> Optional<List<T>> pair(
            Arguments arguments, Parameter<List<T>> parameter, String example) {
        Optional<List<T>> ends = arguments.find(parameter);
        if (ends.filter(given -> given.size() != 2 || given.getFirst().compareTo(given.getLast()) > 0)
                .isPresent()) {
            throw arguments.refusal(parameter, "Write the lower and the upper end, as in " + example + ".");
        }
        return ends;
    }
}
