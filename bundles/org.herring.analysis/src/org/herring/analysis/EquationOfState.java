package org.herring.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.capability.TotalEnergy;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.CalculationResult;
import org.herring.api.result.Chart;
import org.herring.api.result.Status;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;

/** The analysis {@code eos}: the total energy of the crystal scaled evenly, with the same spheres and k grid. */
public final class EquationOfState implements Component<Analysis> {
    /** One hartree per cubic bohr. */
    private static final double GIGAPASCALS = 29_421.015_7;

    private static final int MOST_RANGES = 3;
    private static final int CURVE_POINTS = 60;

    /** A misfit of this share of the energies' range moves the bulk modulus by some percent. */
    private static final double DOUBTFUL_MISFIT = 0.01;

    private static final Parameter<Double> STRAIN = Parameter.of(
                    "strain",
                    Types.quantity(0.005, 0.1, Unit.NONE),
                    "The largest relative change of the lattice constant, either way. The range moves if it "
                            + "misses the minimum.")
            .withDefault(Value.Quantity.of(0.02));
    private static final Parameter<Integer> POINTS = Parameter.of(
                    "points", Types.integer(5, 25), "The number of volumes.")
            .withDefault(Value.Quantity.of(7));

    /** The energies in hartree at some volumes in bohr³. */
    private record Scan(List<Double> volumes, List<Double> energies, List<CalculationResult> results) {
        BirchMurnaghan fit() {
            return new BirchMurnaghan(volumes, energies);
        }

        boolean holdsMinimum() {
            return fit().equilibrium()
                    .filter(volume -> volume > volumes.getFirst() && volume < volumes.getLast())
                    .isPresent();
        }
    }

    @Override
    public String description() {
        return "The equation of state: the lattice constant and the bulk modulus, from a Birch-Murnaghan "
                + "fit to the total energy.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STRAIN, POINTS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        return CheckedAnalysis.of(
                        (bands, run) -> find(arguments.crystal(), arguments.get(STRAIN), arguments.get(POINTS), run))
                .acceptingSpinors()
                .needing(
                        TotalEnergy.class,
                        () -> arguments.refusal("eos needs total energies. Use potential = selfconsistent."))
                .checking((potential, method) -> {
                    if (!potential.followsStrain()) {
                        throw arguments.refusal("eos scales the cell, and the potential has lengths of its own that "
                                + "would not follow. Write it as a formula of the fractions x1, x2 and x3, "
                                + "or remove eos.");
                    }
                });
    }

    private static void find(Crystal crystal, double strain, int points, RunContext run) {
        double centre = 1;
        Scan scan = scan(crystal, centre, strain, points, run);
        for (int range = 1; range < MOST_RANGES && !scan.holdsMinimum(); range++) {
            double downhill = scan.energies.getLast() < scan.energies.getFirst() ? 1 : -1;
            double step = scan.fit()
                                    .equilibrium()
                                    .map(volume ->
                                            Math.cbrt(volume / crystal.lattice().volume()))
                                    .orElse(0.0)
                            / centre
                    - 1;
            centre *= 1 + downhill * (step * downhill > 0 ? Math.min(Math.abs(step), 3 * strain) : 2 * strain);
            run.progress("the energy has no minimum in this range: moving it");
            scan = scan(crystal, centre, strain, points, run);
        }
        for (CalculationResult result : scan.results) {
            result.warnings().forEach(warning -> {
                if (result.status() == Status.CONVERGED) {
                    run.report().warn(warning);
                } else {
                    run.report().notConverged("In " + result.name() + ": " + warning);
                }
            });
        }
        show(crystal, scan, run.report());
        if (scan.holdsMinimum()) {
            reportMinimum(crystal, scan, run.report());
        } else {
            run.report()
                    .notConverged("The total energy has no minimum near this volume, so there is no lattice constant. "
                            + "Start nearer to it, where the table eos falls to.");
        }
    }

    private static Scan scan(Crystal crystal, double centre, double strain, int points, RunContext run) {
        List<Crystal> crystals = IntStream.range(0, points)
                .mapToObj(i -> {
                    double scale = centre * (1 + strain * (2.0 * i / (points - 1) - 1));
                    Lattice lattice = crystal.lattice();
                    return crystal.withCell(
                            new Lattice(
                                    lattice.vector(0).times(scale),
                                    lattice.vector(1).times(scale),
                                    lattice.vector(2).times(scale)),
                            crystal.atoms());
                })
                .toList();
        List<CalculationResult> results = run.repeatFor(crystals);
        return new Scan(
                crystals.stream().map(each -> each.lattice().volume()).toList(),
                results.stream()
                        .map(result -> Optional.ofNullable(result.values().get("totalEnergy"))
                                .map(energy -> Unit.ELECTRONVOLT.toAtomic(energy.value()))
                                .orElseThrow(() -> new CalculationException("There is no total energy for "
                                        + result.name() + ". " + String.join(" ", result.warnings()))))
                        .toList(),
                results);
    }

    private static void reportMinimum(Crystal crystal, Scan scan, Report report) {
        BirchMurnaghan fit = scan.fit();
        double volume = fit.equilibrium().orElseThrow();
        double scale = Math.cbrt(volume / crystal.lattice().volume());
        Lattice conventional = Symmetry.of(crystal).conventional();
        for (int axis = 0; axis < 3; axis++) {
            double length = conventional.vector(axis).length();
            if (axis == 0 || Math.abs(length / conventional.vector(0).length() - 1) > 1e-6) {
                report.value(
                        "latticeConstant" + List.of("", "B", "C").get(axis),
                        Unit.ANGSTROM.fromAtomic(scale * length),
                        "angstrom");
            }
        }
        report.value("latticeScale", scale, "");
        report.value("equilibriumVolume", cubicAngstroms(volume), "angstrom^3");
        report.value("equilibriumEnergy", Unit.ELECTRONVOLT.fromAtomic(fit.energy(volume)), "eV");
        report.value("bulkModulus", GIGAPASCALS * fit.bulkModulus(), "GPa");
        report.value("bulkModulusSlope", fit.pressureDerivative(), "");
        double misfit = IntStream.range(0, scan.volumes.size())
                .mapToDouble(i -> Math.abs(fit.energy(scan.volumes.get(i)) - scan.energies.get(i)))
                .max()
                .orElseThrow();
        if (misfit > DOUBTFUL_MISFIT * (Collections.max(scan.energies) - Collections.min(scan.energies))) {
            report.warn("The energies scatter about the equation of state by "
                    + Decimals.significant(2, 1000 * Unit.ELECTRONVOLT.fromAtomic(misfit))
                    + " meV, so the bulk modulus is doubtful. Raise the cutoff or the strain; in a "
                    + "magnet, see whether the moment jumps.");
        }
        if (scan.results.stream()
                        .map(result -> result.values().get("kPoints"))
                        .distinct()
                        .count()
                > 1) {
            report.warn(
                    "The volumes have different k grids, since some are metals and some not. Set kgrid and smearing.");
        }
        if (scan.results.getFirst().values().containsKey("levelError")) {
            report.warn("With an accuracy, each volume chooses its own settings, and the energies need not be "
                    + "comparable. Set cutoff and kgrid instead.");
        }
        report.note("The equation of state keeps the cell's shape and the atoms' fractional positions.");
    }

    private static void show(Crystal crystal, Scan scan, Report report) {
        BirchMurnaghan fit = scan.fit();
        double least = Collections.min(scan.energies);
        report.table(Table.of(
                "eos",
                "scale, volume (angstrom^3), totalEnergy (eV), fit (eV), moment (muB)",
                IntStream.range(0, scan.volumes.size())
                        .mapToObj(i -> Arrays.<Object>asList(
                                Math.cbrt(
                                        scan.volumes.get(i) / crystal.lattice().volume()),
                                cubicAngstroms(scan.volumes.get(i)),
                                Unit.ELECTRONVOLT.fromAtomic(scan.energies.get(i)),
                                Unit.ELECTRONVOLT.fromAtomic(fit.energy(scan.volumes.get(i))),
                                Optional.ofNullable(scan.results.get(i).values().get("moment"))
                                        .map(CalculationResult.Number::value)
                                        .orElse(null)))
                        .toList()));
        List<Double> fine = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i ->
                        scan.volumes.getFirst() + (scan.volumes.getLast() - scan.volumes.getFirst()) * i / CURVE_POINTS)
                .toList();
        BiFunction<List<Double>, Stream<Double>, List<List<Double>>> shown = (volumes, energies) -> List.of(
                volumes.stream().map(EquationOfState::cubicAngstroms).toList(),
                energies.map(energy -> Unit.ELECTRONVOLT.fromAtomic(energy - least))
                        .toList());
        List<List<Double>> found = shown.apply(scan.volumes, scan.energies.stream());
        List<List<Double>> fitted = shown.apply(fine, fine.stream().map(fit::energy));
        report.chart(Chart.of(
                "eos",
                "Equation of state of " + crystal.name(),
                new Table.Column("Volume of the cell", "angstrom^3"),
                new Table.Column("Energy from the lowest point", "eV"),
                List.of(
                        new Chart.Curve("calculated", found.getFirst(), found.getLast()),
                        new Chart.Curve("Birch-Murnaghan", fitted.getFirst(), fitted.getLast()))));
    }

    private static double cubicAngstroms(double cubicBohr) {
        return Unit.ANGSTROM.power(3).fromAtomic(cubicBohr);
    }
}
