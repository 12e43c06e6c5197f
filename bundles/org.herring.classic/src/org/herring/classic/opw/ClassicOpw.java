package org.herring.classic.opw;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.herring.analysis.filling.BandEdges;
import org.herring.analysis.symmetry.PotentialSymmetry;
import org.herring.api.AtomicSum;
import org.herring.api.BandSolver;
import org.herring.api.CalculationException;
import org.herring.api.FourierPotential;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.ExchangeModel;
import org.herring.api.atom.Orbital;
import org.herring.api.capability.LoweredSymmetry;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.symmetry.Idealiser;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;

/** The method {@code classicOpw}: Herring, Phys. Rev. 57, 1169 (1940). */
public final class ClassicOpw implements Component<Method> {
    private static final int MOST_WAVES = 5000;
    private static final double NOTICEABLE_STEPS_EV = 0.02;
    private static final double DOUBTFUL_OVERLAP = 0.02;
    private static final double DOUBTFUL_CORE_SHARE = 0.01;
    private static final double USELESS_CORE_SHARE = 0.15;
    private static final double DEFAULT_WAVES_PER_ATOM = 150;

    private static final Parameter<Double> CUTOFF = Parameter.of(
                    "cutoff", Types.quantity(0.05, 2000, Unit.RYDBERG), "The highest kinetic energy of a plane wave.")
            .automatic("about " + (int) DEFAULT_WAVES_PER_ATOM + " waves for each atom, unless shells is set");
    private static final Parameter<Integer> SHELLS = Parameter.of(
                    "shells",
                    Types.integer(1, 60),
                    "How many shells of equally long G are used, the same at every k of the zone.")
            .automatic("cutoff sets the basis");
    private static final Parameter<AtomModel> CORE = Parameter.of(
                    "core", Types.component(Kind.ATOM), "The atoms whose core states the waves are made orthogonal to.")
            .automatic("those of the potential, or else none");
    private static final Parameter<String> CORE_TERM = Parameter.of(
                    "coreTerm",
                    Types.choice("eigenvalue", "integrals"),
                    "Whether a core function counts as an eigenfunction, or enters by "
                            + "its integrals in the crystal's potential.")
            .withDefault(new Value.Name("eigenvalue"));
    private static final Parameter<Boolean> CORE_SHIFT = Parameter.of(
                    "coreShift",
                    Types.flag(),
                    "Whether the neighbours' potential at a nucleus is added to its core levels.")
            .withDefault(new Value.Flag(false));

    @Override
    public String description() {
        return "Herring's plane waves, orthogonal to given core states, in a fixed potential.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CUTOFF, SHELLS, CORE, CORE_TERM, CORE_SHIFT);
    }

    @Override
    public Method create(Arguments arguments) {
        if (arguments.find(CUTOFF).isPresent() && arguments.find(SHELLS).isPresent()) {
            throw arguments.refusal(SHELLS, "Both cutoff and shells set the basis. Remove one.");
        }
        return new Configured(arguments);
    }

    private record Configured(Arguments arguments) implements Method {
        @Override
        public void check(Potential potential) {
            if (!(potential instanceof FourierPotential)) {
                throw arguments.refusal(
                        "classicOpw takes a fixed potential, such as superposed. For a self-consistent one, use opw.");
            }
            Optional<AtomicSum> sum = sum(potential);
            if ((byIntegrals() || arguments.get(CORE_SHIFT))
                    && sum.filter(AtomicSum::hasRadialForm).isEmpty()) {
                throw arguments.refusal(
                        byIntegrals() ? CORE_TERM : CORE_SHIFT,
                        "This needs the potential in real space. Use radial, wignerSeitz or superposed.");
            }
            if (byIntegrals()
                    && sum.flatMap(AtomicSum::exchange)
                            .filter(ExchangeModel::isNonlocal)
                            .isPresent()) {
                throw arguments.refusal(
                        CORE_TERM,
                        "The integrals hold only for a local potential. With this exchange, use eigenvalue.");
            }
            double waves = ReciprocalSphere.expectedSize(
                    arguments.crystal().lattice().volume(), maxWaveNumber(arguments.crystal()));
            if (waves > MOST_WAVES) {
                throw arguments.refusal(
                        CUTOFF,
                        "This gives about " + Math.round(waves) + " waves, and the limit is " + MOST_WAVES
                                + ". Lower the cutoff.");
            }
        }

        @Override
        public Set<Class<?>> capabilities(Potential potential) {
            return Set.of(SecularProblem.class, LoweredSymmetry.class);
        }

        @Override
        public BandSolver solve(Crystal given, Potential potential, RunContext run) {
            Crystal crystal = Idealiser.idealise(given);
            FourierPotential series = (FourierPotential) potential;
            SpaceGroup group = PotentialSymmetry.subgroup(
                    SpaceGroup.of(crystal), crystal, series, 2 * longestWave(crystal), run.report());
            Optional<ExchangeModel> exchange = sum(potential).flatMap(AtomicSum::exchange);
            double uniform = exchange.map(ExchangeModel::uniformHartree).orElse(0.0);
            List<SecularEquation.Site> sites = IntStream.range(
                            0, crystal.atoms().size())
                    .mapToObj(atom -> group.operations().stream()
                            .map(operation -> operation.image(atom))
                            .distinct()
                            .sorted()
                            .toList())
                    .distinct()
                    .map(atoms -> site(crystal, potential, atoms, uniform, run.report()))
                    .toList();
            double inCores = sites.stream()
                    .mapToDouble(site -> site.atoms().size()
                            * site.core().shells().stream()
                                    .mapToDouble(Orbital::electrons)
                                    .sum())
                    .sum();
            ClassicSolver solver = new ClassicSolver(
                    crystal,
                    group,
                    new SecularEquation(crystal, series, sites, uniform),
                    basis(crystal, run.report()),
                    arguments.find(SHELLS).isEmpty(),
                    series.electrons(crystal).orElse(crystal.electrons() - inCores));
            report(solver, uniform, run.report());
            if (exchange.filter(ExchangeModel::isNonlocal).isPresent()
                    && BandEdges.find(solver, run).isEmpty()) {
                run.report()
                        .warn("These bands overlap. The exchange with frozen closed shells holds "
                                + "only for an insulator, and in a metal "
                                + "Hartree-Fock bands are far too wide. Use exchange = "
                                + "slater, or potential = selfconsistent.");
            }
            return solver;
        }

        private SecularEquation.Site site(
                Crystal crystal, Potential potential, List<Integer> atoms, double uniform, Report report) {
            Optional<AtomicSum> sum = sum(potential);
            Element element = crystal.element(atoms.getFirst());
            List<Orbital> all = arguments
                    .find(CORE)
                    .or(() -> sum.flatMap(AtomicSum::atoms))
                    .map(model -> model.orbitals(element))
                    .orElse(List.of());
            List<Orbital> shells = all.stream().filter(Orbital::isCore).toList();
            Optional<SphericalAverage> around = sum.filter(AtomicSum::hasRadialForm)
                    .map(own -> new SphericalAverage(crystal, own, atoms.getFirst()));
            boolean needsPotential = byIntegrals()
                    || shells.stream().anyMatch(shell -> shell.energyHartree().isEmpty());
            if (needsPotential && around.isEmpty()) {
                throw new CalculationException("A core shell of " + element
                        + " has no energy, and this potential cannot give it one. Set its energy.");
            }
            CoreStates core = new CoreStates(
                    shells,
                    byIntegrals() ? CoreStates.Term.INTEGRALS : CoreStates.Term.EIGENVALUE,
                    around.filter(any -> needsPotential).map(own -> own::average),
                    uniform + (arguments.get(CORE_SHIFT) ? around.orElseThrow().atNucleus() : 0));
            checkCore(
                    element,
                    core,
                    crystal.nearestNeighbours().get(atoms.getFirst()).distanceBohr(),
                    report);
            all.stream()
                    .filter(shell -> !shell.isCore() && shell.l() > 0 && shell.n() == shell.l() + 1)
                    .forEach(shell -> report.warn("The " + shell.name() + " shell of " + element
                            + " has no core shell of its l to be orthogonal "
                            + "to, so its bands converge very "
                            + "slowly and may be off by several eV. Raise the cutoff to see, or "
                            + "use potential = selfconsistent with opw."));
            return new SecularEquation.Site(
                    atoms,
                    core,
                    sum.flatMap(own -> own.exchange()
                            .flatMap(model ->
                                    model.nonlocal(own.atoms().orElseThrow().orbitals(element)))));
        }

        private static void checkCore(Element element, CoreStates core, double nearestBohr, Report report) {
            for (int shell = 0; shell < core.shells().size(); shell++) {
                double share = core.shareBeyond(shell, nearestBohr / 2);
                String message = Decimals.fixed(1, 100 * share) + " % of the " + element + " "
                        + core.shells().get(shell).name() + " shell lies more than half way "
                        + "to the next atom, and the method takes core states not to overlap. Make it a "
                        + "valence shell, or use potential = selfconsistent with opw.";
                if (share > USELESS_CORE_SHARE) {
                    throw new CalculationException(message);
                } else if (share > DOUBTFUL_CORE_SHARE) {
                    report.warn(message);
                }
            }
        }

        private static void report(ClassicSolver solver, double uniform, Report report) {
            double least = solver.leastOverlap();
            report.value("basisSize", solver.waves(Vector3.ZERO).size(), "");
            report.value("leastOverlap", least, "");
            if (least < DOUBTFUL_OVERLAP) {
                report.warn("The overlap matrix is nearly singular: its least eigenvalue is "
                        + Decimals.significant(2, least) + ". Any error of a core "
                        + "level is magnified, so levels of the core's symmetry drift down "
                        + "or collapse. Compare with a lower cutoff.");
            }
            double steps = Unit.ELECTRONVOLT.fromAtomic(solver.stepsHartree());
            if (steps > NOTICEABLE_STEPS_EV) {
                report.note("The outermost waves still lower the highest occupied level at Gamma by "
                        + Decimals.fixed(2, steps)
                        + " eV. The bands are not converged, and have steps of up to that size.");
            }
            if (uniform != 0) {
                report.value("coulombHole", Unit.ELECTRONVOLT.fromAtomic(uniform), "eV");
            }
            solver.equation()
                    .sites()
                    .forEach(site -> IntStream.range(0, site.core().shells().size())
                            .forEach(shell -> report.value(
                                    "level"
                                            + solver.crystal()
                                                    .element(site.atoms().getFirst())
                                            + site.core().shells().get(shell).name(),
                                    Unit.ELECTRONVOLT.fromAtomic(site.core().levelHartree(shell)),
                                    "eV")));
        }

        private Function<Vector3, List<Vector3>> basis(Crystal crystal, Report report) {
            Lattice reciprocal = crystal.lattice().reduced().reciprocal();
            if (arguments.find(SHELLS).isPresent()) {
                ReciprocalSphere sphere = new ReciprocalSphere(reciprocal, longestWave(crystal));
                List<Vector3> vectors = IntStream.range(0, sphere.size())
                        .filter(i -> sphere.shell(i) < arguments.get(SHELLS))
                        .mapToObj(sphere::vector)
                        .toList();
                return k -> {
                    Vector3 inZone = reciprocal.reduced().shortestImage(k);
                    return vectors.stream()
                            .map((inZone.length() < k.length() - 1e-6 ? inZone : k)::plus)
                            .toList();
                };
            }
            double reach = maxWaveNumber(crystal);
            if (arguments.find(CUTOFF).isEmpty()) {
                report.chose(
                        CUTOFF.name(),
                        new Value.Quantity(Math.rint(10 * reach * reach) / 10, Unit.RYDBERG),
                        CUTOFF.automaticRule().orElseThrow());
                report.note("The classic method converges slowly. Check the cutoff with converge.");
            }
            // The slack keeps a star that lies exactly on the cutoff.
            return k -> reciprocal.pointsWithin(k.times(-1), reach * (1 + 1e-7)).stream()
                    .map(k::plus)
                    .toList();
        }

        /** At least the longest G of the basis. */
        private double longestWave(Crystal crystal) {
            double shortest = crystal.lattice().reduced().reciprocal().shortestPeriod();
            return arguments
                    .find(SHELLS)
                    .map(shells -> shortest * Math.min(shells, 12))
                    .orElse(maxWaveNumber(crystal));
        }

        private double maxWaveNumber(Crystal crystal) {
            double usual = Math.cbrt(6
                    * Math.PI
                    * Math.PI
                    * DEFAULT_WAVES_PER_ATOM
                    * crystal.atoms().size()
                    / crystal.lattice().volume());
            return Math.sqrt(
                    arguments.find(CUTOFF).map(cutoff -> 2 * cutoff).orElse(Math.rint(10 * usual * usual) / 10));
        }

        private boolean byIntegrals() {
            return arguments.get(CORE_TERM).equals("integrals");
        }

        private static Optional<AtomicSum> sum(Potential potential) {
            return potential instanceof AtomicSum sum ? Optional.of(sum) : Optional.empty();
        }
    }
}
