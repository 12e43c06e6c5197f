package org.herring.atom.bench;

import static org.herring.atom.FunctionalTrial.EXCHANGE_RADIUS;
import static org.herring.atom.FunctionalTrial.energy;
import static org.herring.atom.FunctionalTrial.enhancement;
import static org.herring.atom.FunctionalTrial.variables;
import static org.herring.atom.FunctionalTrial.worst;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.api.xc.Functional;
import org.herring.atom.AtomicSphere;
import org.herring.atom.FreeAtom;
import org.herring.atom.FunctionalTrial;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;

/** The analysis {@code functionalBench}. It uses nothing of the calculation that it stands in. */
public final class FunctionalBench implements Component<Analysis> {
    /** Lieb and Oxford's 1.679 over the uniform gas's exchange. */
    private static final double LIEB_OXFORD = 2.273;

    private static final double[] RADII = {0.05, 0.5, 2, 5, 30};
    private static final double[] GRADIENTS = {0.1, 1, 3};

    private static final Parameter<Functional> XC =
            Parameter.of("xc", Types.component(Kind.FUNCTIONAL), "The functional to test.");
    private static final Parameter<List<Functional>> BESIDE = Parameter.of(
                    "beside",
                    Types.listOf(Types.component(Kind.FUNCTIONAL)),
                    "Those to compare with; the first stands for the uniform gas.")
            .withDefault(new Value.Sequence(List.of(new Value.Name("lda"), new Value.Name("pbe"))));

    /** A functional may well break a condition on purpose, but one that fails a required check is faulty. */
    private record Check(
            String name,
            boolean isRequired,
            String measure,
            double limit,
            DoubleSupplier worst,
            Optional<String> advice) {
        Check(String name, boolean isRequired, String measure, double limit, DoubleSupplier worst) {
            this(name, isRequired, measure, limit, worst, Optional.empty());
        }

        Check(FunctionalTrial trial, Functional functional) {
            this(
                    trial.condition(),
                    trial == FunctionalTrial.GRADIENT || trial == FunctionalTrial.DERIVATIVES,
                    "error ",
                    trial.limit(),
                    () -> trial.error(functional),
                    Optional.of(trial.message(functional)));
        }
    }

    @Override
    public String description() {
        return "Tests a functional: its derivatives, its limits, known conditions, its "
                + "enhancement factor, and the atoms He, Ne and Ar.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(XC, BESIDE);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Functional functional = arguments.get(XC);
        return (bands, run) -> {
            List<List<Object>> rows = new ArrayList<>();
            List<String> faults = new ArrayList<>();
            for (Check check : checks(functional, arguments.get(BESIDE).getFirst())) {
                try {
                    double worst = check.worst().getAsDouble();
                    boolean holds = worst <= check.limit();
                    rows.add(List.of(
                            check.name(),
                            holds ? "holds" : check.isRequired() ? "FAILS" : "does not hold",
                            check.measure() + Decimals.significant(3, worst)));
                    check.advice()
                            .filter(any -> !holds)
                            .ifPresent(check.isRequired() ? faults::add : run.report()::warn);
                } catch (CalculationException e) {
                    rows.add(List.of(check.name(), "FAILS", "not a number"));
                    faults.add(e.getMessage());
                }
            }
            run.report().table(Table.of("checks", "check, verdict, worst case", rows));
            if (!faults.isEmpty()) {
                throw new CalculationException(
                        String.join(" ", faults.stream().limit(2).toList()));
            }
            run.report().chart(enhancementChart(functional));
            run.report()
                    .table(atoms(
                            Stream.concat(Stream.of(functional), arguments.get(BESIDE).stream())
                                    .toList(),
                            run));
        };
    }

    private static List<Check> checks(Functional functional, Functional gas) {
        List<Check> checks = Stream.of(FunctionalTrial.values())
                .filter(trial -> functional.allowsPolarisation() || !trial.needsSpin())
                .map(trial -> new Check(trial, functional))
                .collect(Collectors.toCollection(ArrayList::new));
        checks.addAll(List.of(
                new Check(
                        "finite from 1e-12 to 1e8 per bohr^3",
                        true,
                        "largest |F| ",
                        Double.MAX_VALUE,
                        () -> worst(
                                new double[] {1e-3, 0.01, 1, 100, 6000},
                                new double[] {1e-9, 1, 1000},
                                (rs, s) -> Math.abs(enhancement(functional, rs, s)))),
                new Check(
                        "uniform gas as in " + gas,
                        false,
                        "relative difference ",
                        0.005,
                        () -> worst(
                                RADII,
                                new double[] {1e-9},
                                (rs, s) -> Math.abs(enhancement(functional, rs, s) / enhancement(gas, rs, s) - 1))),
                new Check(
                        "Lieb-Oxford bound, F <= " + LIEB_OXFORD,
                        false,
                        "largest F ",
                        LIEB_OXFORD,
                        () -> worst(
                                RADII,
                                new double[] {1e-9, 1, 3, 10, 100},
                                (rs, s) -> enhancement(functional, rs, s)))));
        if (functional.allowsPolarisation()) {
            checks.add(new Check(
                    "spin scaling of exchange",
                    false,
                    "relative difference ",
                    1e-4,
                    () -> worst(new double[] {EXCHANGE_RADIUS}, GRADIENTS, (rs, s) -> {
                        double[] up = variables(rs, s);
                        double[] down = variables(1.5 * rs, s / 2);
                        return Math.abs(energy(functional, up[0] / 2, down[0] / 2, up[1] / 4, 0, down[1] / 4)
                                                .value()
                                        / (energy(functional, up).value()
                                                + energy(functional, down).value())
                                        * 2
                                - 1);
                    })));
        }
        return checks;
    }

    private static Chart enhancementChart(Functional functional) {
        List<Double> s = IntStream.rangeClosed(0, 60).mapToObj(i -> i / 20.0).toList();
        return Chart.of(
                "enhancement",
                "The enhancement factor of " + functional,
                new Table.Column("Reduced gradient s", ""),
                new Table.Column("Energy over the uniform gas's exchange", ""),
                DoubleStream.of(EXCHANGE_RADIUS, 2, 10)
                        .mapToObj(rs -> new Chart.Curve(
                                "rs = " + Decimals.upTo(0, rs),
                                s,
                                s.stream()
                                        .map(each -> enhancement(functional, rs, Math.max(each, 1e-9)))
                                        .toList()))
                        .toList());
    }

    private static Table atoms(List<Functional> functionals, RunContext run) {
        return Table.of(
                "atoms",
                "atom, functional, total energy without relativity (Ha), highest level (eV)",
                run.inParallel(3 * functionals.size(), task -> {
                    Element element = new Element(new int[] {2, 10, 18}[task / functionals.size()]);
                    Functional functional = functionals.get(task % functionals.size());
                    FreeAtom atom = new FreeAtom(AtomicSphere.of(element, 2.4, false), functional, false);
                    return List.of(
                            element.symbol(),
                            functional.toString(),
                            atom.energyHartree(),
                            Unit.ELECTRONVOLT.fromAtomic(atom.shells().stream()
                                    .mapToDouble(FreeAtom.Shell::energyHartree)
                                    .max()
                                    .orElseThrow()));
                }));
    }
}
