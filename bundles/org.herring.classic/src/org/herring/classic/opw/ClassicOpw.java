package org.herring.classic.opw;

import java.util.List;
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
import org.herring.api.capability.LoweredSymmetry;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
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
    private static final double UNCONVERGED_EV = 0.3;

    /** In 1/bohr. Caesium, the most open of the elements, gets 2.3. */
    private static final double LEAST_WAVE_NUMBER = 2;

    private static final double DOUBTFUL_OVERLAP = 0.02;

    private static final double DEFAULT_WAVES_PER_ATOM = 150;

    /** What core levels from elsewhere may do to the bands. The papers on noble gases put up with nearly 1 eV. */
    private static final double NOTICEABLE_MISMATCH_EV = 0.3;

    private static final double MENDED_MISMATCH_EV = 1;
    private static final double USELESS_MISMATCH_EV = 5;

    private static final String CORE_TERM_RULE = "eigenvalue, or integrals if coreShift is left out too "
            + "and the given levels would move the bands by over 1 eV";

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
            .automatic(CORE_TERM_RULE);
    private static final Parameter<Boolean> CORE_SHIFT = Parameter.of(
                    "coreShift",
                    Types.flag(),
                    "Whether the neighbours' potential at a nucleus is added to its core levels.")
            .automatic("false");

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
            if ((byIntegrals() || isShifted()) && !Cores.isRadial(potential)) {
                throw arguments.refusal(
                        byIntegrals() ? CORE_TERM : CORE_SHIFT,
                        "This needs the potential in real space. Use radial, wignerSeitz or superposed.");
            }
            if (byIntegrals() && !Cores.hasIntegrals(potential)) {
                throw arguments.refusal(
                        CORE_TERM, "This exchange cannot be applied to a core function. With it, use eigenvalue.");
            }
            if (arguments.find(SHELLS).isEmpty() && maxWaveNumber(arguments.crystal()) == 0) {
                throw arguments.refusal("This cell is too open for the usual basis, whose cutoff would be nearly 0. "
                        + "Check its lengths, or set shells.");
            }
            double waves = ReciprocalSphere.expectedSize(
                    arguments.crystal().lattice().volume(), maxWaveNumber(arguments.crystal()));
            if (arguments.find(SHELLS).isEmpty() && waves > MOST_WAVES) {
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
            Cores cores = new Cores(crystal, group, series, arguments.find(CORE));
            SecularEquation asked =
                    cores.equation(byIntegrals() ? CoreStates.Term.INTEGRALS : CoreStates.Term.EIGENVALUE, isShifted());
            cores.check(asked, run.report());
            cores.checkFunctions(byIntegrals(), run.report());
            ClassicSolver solver = new ClassicSolver(
                    crystal,
                    group,
                    asked,
                    basis(crystal, run.report()),
                    arguments.find(SHELLS).isEmpty(),
                    series.electrons(crystal).orElse(crystal.electrons() - cores.electrons()));
            if (!byIntegrals() && cores.haveGivenLevels()) {
                solver = withSoundCore(solver, cores, run.report());
            }
            report(solver, cores.uniformHartree(), run.report());
            if (arguments.find(CUTOFF).isEmpty() && arguments.find(SHELLS).isEmpty()) {
                checkUsualBasis(solver, run.report());
            }
            if (potential instanceof AtomicSum sum
                    && sum.exchange().filter(ExchangeModel::isNonlocal).isPresent()
                    && BandEdges.find(solver, run).isEmpty()) {
                run.report()
                        .warn("These bands overlap. The exchange with frozen closed shells holds "
                                + "only for an insulator, and in a metal "
                                + "Hartree-Fock bands are far too wide. Use exchange = "
                                + "slater, or potential = selfconsistent.");
            }
            return solver;
        }

        /** Mends core levels that are not the potential's, unless the input asks for them; then it warns or refuses. */
        private ClassicSolver withSoundCore(ClassicSolver given, Cores cores, Report report) {
            Potential potential = given.equation().potential();
            double reach = given.waves(Vector3.ZERO).stream()
                    .mapToDouble(Vector3::length)
                    .max()
                    .orElseThrow();
            CoreMismatch mismatch = new CoreMismatch(given, given.with(cores.consistent(2 * reach)));
            // Judged in the usual basis, so that all larger ones are treated alike.
            double usualReach = usualWaveNumber(given.crystal());
            double usual = mismatch.effectEv(usualReach);
            boolean isAskedFor = arguments.find(CORE_TERM).isPresent()
                    || arguments.find(CORE_SHIFT).isPresent();
            if (usual > MENDED_MISMATCH_EV && !isAskedFor && Cores.hasIntegrals(potential)) {
                report.chose(CORE_TERM.name(), new Value.Name("integrals"), CORE_TERM_RULE);
                report.note(mismatch.describe(usual) + ". So the core enters by its integrals in the potential.");
                return mismatch.consistent();
            }
            double effect = reach <= usualReach ? usual : mismatch.effectEv(reach);
            String message = mismatch.describe(effect)
                    + (Cores.hasIntegrals(potential)
                            ? ". Set coreTerm = integrals."
                            : Cores.isRadial(potential)
                                    ? ". Set coreShift = true."
                                    : " or more. Give each shell its energy on the potential's scale "
                                            + "or, for a pseudopotential, leave core out.");
            if (usual > USELESS_MISMATCH_EV) {
                throw new CalculationException(message);
            } else if (effect > NOTICEABLE_MISMATCH_EV && isAskedFor && usual <= MENDED_MISMATCH_EV) {
                report.note(message);
            } else if (effect > NOTICEABLE_MISMATCH_EV) {
                report.warn(message);
            }
            return given;
        }

        /** Warns if twice as many waves would move the levels at Γ against each other. */
        private static void checkUsualBasis(ClassicSolver solver, Report report) {
            List<Vector3> more = solver.crystal()
                    .lattice()
                    .reduced()
                    .reciprocal()
                    .pointsWithin(Vector3.ZERO, Math.cbrt(2) * usualWaveNumber(solver.crystal()));
            double change = Unit.ELECTRONVOLT.fromAtomic(solver.spreadOfChanges(more));
            if (usualWaveNumber(solver.crystal()) < LEAST_WAVE_NUMBER
                    && solver.equation().potential() instanceof AtomicSum sum
                    && sum.atoms().isPresent()) {
                report.warn("In so open a cell, the usual basis has no waves that are short enough for an atom. "
                        + "Raise the cutoff, or use method = opw.");
            } else if (change > UNCONVERGED_EV) {
                report.warn("Twice as many waves move the levels at Gamma against each other by "
                        + Decimals.significant(2, change)
                        + " eV, so this basis is too small. Raise the cutoff, or use method = opw.");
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
                ReciprocalSphere sphere = shells(crystal);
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

        /** A sphere that holds at least the shells that are asked for. */
        private ReciprocalSphere shells(Crystal crystal) {
            Lattice reciprocal = crystal.lattice().reduced().reciprocal();
            for (double radius = reciprocal.shortestPeriod(); ; radius *= 1.2) {
                ReciprocalSphere sphere = new ReciprocalSphere(reciprocal, radius);
                if (sphere.shellLengths().length >= arguments.get(SHELLS)) {
                    return sphere;
                }
            }
        }

        /** At least the longest G of the basis. */
        private double longestWave(Crystal crystal) {
            return arguments
                    .find(SHELLS)
                    .map(count -> shells(crystal).shellLengths()[count - 1]
                            + crystal.lattice().reciprocal().reduced().shortestPeriod())
                    .orElse(maxWaveNumber(crystal));
        }

        private double maxWaveNumber(Crystal crystal) {
            return arguments
                    .find(CUTOFF)
                    .map(cutoff -> Math.sqrt(2 * cutoff))
                    .orElseGet(() -> usualWaveNumber(crystal));
        }

        private static double usualWaveNumber(Crystal crystal) {
            double usual = Math.cbrt(6
                    * Math.PI
                    * Math.PI
                    * DEFAULT_WAVES_PER_ATOM
                    * crystal.atoms().size()
                    / crystal.lattice().volume());
            return Math.sqrt(Math.rint(10 * usual * usual) / 10);
        }

        private boolean byIntegrals() {
            return arguments.find(CORE_TERM).filter("integrals"::equals).isPresent();
        }

        private boolean isShifted() {
            return arguments.find(CORE_SHIFT).orElse(false);
        }
    }
}
