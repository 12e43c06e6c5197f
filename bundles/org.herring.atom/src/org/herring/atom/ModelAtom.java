package org.herring.atom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.herring.api.CalculationException;
import org.herring.api.atom.Orbital;
import org.herring.crystal.Element;
import org.herring.numerics.AndersonMixer;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.radial.RadialGrid;

/** The atoms of the classic papers: self-consistent and non-relativistic, with Slater's exchange or with Fock's. */
public final class ModelAtom {
    /** The exchange in the atom. */
    public enum Model {
        /** Slater's, as in Herman and Skillman, Atomic Structure Calculations (1963). */
        SLATER,
        /** That, with Latter's correction: the potential is nowhere above -1/r. */
        SLATER_WITH_TAIL,
        /** Fock's, for closed shells. */
        FOCK
    }

    private static final RadialGrid GRID = ExtendedRadialGrid.upTo(30);
    private static final double TOLERANCE = 1e-7;
    private static final int MAX_ITERATIONS = 200;

    /** The cube root of the density would make much of the rounding errors in a tail. */
    private static final double LEAST_VALUE = 1e-9;

    private static final Map<List<?>, List<Orbital>> SOLVED = new ConcurrentHashMap<>();

    private final Element element;
    private final Model model;
    private final Configuration configuration;
    private final RadialEquation equation;
    private final RadialPoisson poisson = new RadialPoisson(GRID, 0);

    private ModelAtom(Element element, Model model) {
        this.element = element;
        this.model = model;
        configuration = new Configuration(element);
        equation = new RadialEquation(GRID, element.atomicNumber());
    }

    public static List<Orbital> orbitals(Element element, Model model) {
        // Not computeIfAbsent: the Fock atom starts from another one.
        List<?> key = List.of(element, model);
        if (!SOLVED.containsKey(key)) {
            SOLVED.put(key, new ModelAtom(element, model).solve());
        }
        return SOLVED.get(key);
    }

    /** Slater's exchange potential of 1951. */
    public static double slaterExchange(double density) {
        return -3 * Math.cbrt(3 * density / (8 * Math.PI));
    }

    /** The density of some shells on a grid. */
    public static double[] density(RadialGrid grid, List<Orbital> shells) {
        return ExtendedRadialGrid.sample(
                grid,
                r -> shells.stream()
                                .mapToDouble(shell -> shell.electrons()
                                        * Math.pow(shell.radial().applyAsDouble(r), 2))
                                .sum()
                        / (4 * Math.PI));
    }

    /** What is mixed is the orbitals' own potential or, with Fock's exchange, the orbitals themselves. */
    private List<Orbital> solve() {
        if (model == Model.FOCK) {
            List<Orbital> start = orbitals(element, Model.SLATER_WITH_TAIL);
            return iterate(joined(start), start.size(), mixed -> withFock(start, mixed), ModelAtom::joined);
        }
        double[] start = FreeAtom.thomasFermiScreening(GRID, element.atomicNumber());
        return iterate(start, 1, screening -> states(screening, l -> Optional.empty()), this::localScreening);
    }

    private List<Orbital> iterate(
            double[] start,
            int functions,
            Function<double[], List<Orbital>> solve,
            Function<List<Orbital>, double[]> output) {
        double[] weights = model == Model.FOCK
                ? GRID.volumeWeights()
                : Rows.times(GRID.volumeWeights(), ExtendedRadialGrid.sample(GRID, r -> Math.exp(-r)));
        double[] metric = Collections.nCopies(functions, weights).stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
        AndersonMixer mixer = new AndersonMixer(0.4);
        double[] input = start;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            List<Orbital> shells = solve.apply(input);
            double[] residual = Rows.sum(output.apply(shells), -1, input);
            if (Math.sqrt(Rows.dot(metric, residual, residual)) < TOLERANCE) {
                return shells;
            }
            input = mixer.next(input, residual, metric);
        }
        throw new CalculationException("The free " + element
                + " atom does not converge in this model. Give its shells, or use another model.");
    }

    private double[] localScreening(List<Orbital> shells) {
        double[] density = density(GRID, shells);
        double[] screening = Rows.sum(
                poisson.potential(density, 0),
                1,
                Arrays.stream(density).map(ModelAtom::slaterExchange).toArray());
        if (model == Model.SLATER_WITH_TAIL) {
            Arrays.setAll(screening, i -> Math.min(screening[i], (element.atomicNumber() - 1) / GRID.radii()[i]));
        }
        return screening;
    }

    private List<Orbital> withFock(List<Orbital> layout, double[] mixed) {
        double[] density = new double[GRID.size()];
        List<FockOperator.Shell> shells = new ArrayList<>();
        for (Orbital shell : layout) {
            double[] radial = Arrays.copyOfRange(mixed, shells.size() * GRID.size(), (shells.size() + 1) * GRID.size());
            shells.add(new FockOperator.Shell(shell.l(), radial));
            Rows.addTo(density, shell.electrons() / (4 * Math.PI), Rows.times(radial, radial));
        }
        FockOperator fock = new FockOperator(GRID, shells, configuration.highestL());
        return states(poisson.potential(density, 0), l -> Optional.of(fock.between(l, equation.splineFunctions())));
    }

    private List<Orbital> states(double[] screening, IntFunction<Optional<double[][]>> nonlocal) {
        double[] potential = Rows.sum(screening, -element.atomicNumber(), GRID.power(-1));
        List<Orbital> shells = new ArrayList<>();
        for (int l = 0; l <= configuration.highestL(); l++) {
            List<RadialEquation.State> states = equation.lowest(
                    configuration.shells(l),
                    l,
                    potential,
                    GRID.power(0),
                    RadialEquation.Boundary.DIRICHLET,
                    nonlocal.apply(l));
            for (int i = 0; i < states.size(); i++) {
                double[] function = states.get(i).function();
                // The sign is that of the innermost lobe.
                double sign = Math.signum(Arrays.stream(function)
                        .filter(value -> Math.abs(value) > 1e-3)
                        .findFirst()
                        .orElseThrow());
                double[] clean = Arrays.stream(function)
                        .map(value -> Math.abs(value) < LEAST_VALUE ? 0 : sign * value)
                        .toArray();
                shells.add(new Orbital(
                        l + 1 + i,
                        l,
                        configuration.electrons(l, i),
                        Optional.of(states.get(i).energyHartree()),
                        configuration.isCore(l, i),
                        ExtendedRadialGrid.function(GRID, clean)));
            }
        }
        return shells.stream().sorted(Comparator.comparingInt(Orbital::n)).toList();
    }

    private static double[] joined(List<Orbital> shells) {
        return shells.stream()
                .flatMapToDouble(shell -> Arrays.stream(ExtendedRadialGrid.sample(GRID, shell.radial())))
                .toArray();
    }
}
