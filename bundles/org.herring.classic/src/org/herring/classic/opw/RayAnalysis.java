package org.herring.classic.opw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.analysis.EnergyScale;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.Report;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** The analysis {@code rays}: Parmenter, Phys. Rev. 86, 552 (1952), Table I and Sec. V. */
public final class RayAnalysis implements Component<Analysis> {
    private static final int CURVE_POINTS = 24;
    private static final int ROOTS = 3;

    private static final Parameter<Double> STEP = Parameter.of(
                    "step",
                    Types.quantity(0.005, 1, Unit.BOHR.power(-1)),
                    "The k at which the band's rise gives its mass.")
            .withDefault(new Value.Quantity(0.2, Unit.BOHR.power(-1)));

    private static final Parameter<List<Double>> AT = Parameter.of(
                    "at",
                    Types.listOf(Types.quantity(0, 100, Unit.BOHR.power(-1))),
                    "The distances from Gamma in the table, as far as the zone's surface, which is always there.")
            .automatic("the multiples of step");

    @Override
    public String description() {
        return "The conduction band of a metal with one electron along rays from Gamma, and from "
                + "their mean its mass, occupied width and Fermi level.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Ray.DIRECTIONS, STEP, AT, EnergyScale.UNIT, EnergyScale.ZERO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        List<Ray> rays = Ray.of(arguments);
        EnergyScale scale = EnergyScale.of(arguments);
        double step = arguments.get(STEP);
        double shortest = rays.stream()
                .mapToDouble(ray -> ray.length(arguments.crystal()))
                .min()
                .orElseThrow();
        if (step > shortest) {
            throw arguments.refusal(
                    STEP,
                    "The zone ends " + Decimals.significant(3, shortest)
                            + " bohr^-1 from Gamma, so this step gives no mass. Set one of less than half that.");
        }
        Analysis analysis = (bands, run) -> {
            Ray.check(arguments, rays, bands, run.report());
            reportMeans(bands, rays, step, scale, run.report());
            run.report()
                    .table(table(
                            bands,
                            rays,
                            arguments
                                    .find(AT)
                                    .orElseGet(() -> IntStream.range(0, 1000)
                                            .mapToObj(i -> i * step)
                                            .toList()),
                            scale));
            run.report()
                    .chart(Chart.of(
                            "rays",
                            "The conduction band of " + bands.solver().crystal().name(),
                            new Table.Column("k", "1/bohr"),
                            scale.column("Energy"),
                            run.inParallel(rays.size(), i -> curve(bands, rays.get(i), scale))));
        };
        return rays.stream().allMatch(ray -> ray.bases().isEmpty())
                ? analysis
                : SecularProblem.neededBy(arguments, true, analysis);
    }

    private static void reportMeans(
            BandStructure bands, List<Ray> rays, double step, EnergyScale scale, Report report) {
        double radius = Ray.fermiWaveNumber(bands.solver().crystal());
        if (rays.stream().anyMatch(ray -> ray.length(bands.solver().crystal()) < radius)) {
            report.warn("The Fermi sphere reaches out of the zone, so the means over "
                    + "the rays do not hold. Use dos instead.");
        }
        ToDoubleFunction<Ray> inverseMass = ray -> 2 * ray.rise(bands, step) / (step * step);
        rays.forEach(ray -> report.value("inverseMass" + ray.name(), inverseMass.applyAsDouble(ray), "1/m"));
        report.value("inverseMass", Ray.mean(rays, inverseMass), "1/m");
        report.value("fermiWaveNumber", radius, "bohr^-1");
        report.value(
                "occupiedWidth", Unit.ELECTRONVOLT.fromAtomic(Ray.mean(rays, ray -> ray.rise(bands, radius))), "eV");
        double level = Ray.mean(rays, ray -> ray.levels(bands, ray.bestBasis(), radius)[0]);
        report.value(
                "levelAtFermiRadius",
                Unit.ELECTRONVOLT.fromAtomic(scale.unit().toAtomic(scale.level(bands, level))),
                "eV");
        bands.solver()
                .capability(SecularProblem.class)
                .map(problem -> problem.equation().sites().getFirst().core())
                .filter(core -> !core.shells().isEmpty())
                .ifPresent(core -> report.value(
                        "fermiLevelAboveCore", Unit.ELECTRONVOLT.fromAtomic(level - core.levelHartree(0)), "eV"));
    }

    private static Table table(BandStructure bands, List<Ray> rays, List<Double> wanted, EnergyScale scale) {
        List<Table.Column> columns = new ArrayList<>(
                Table.of("", "direction, waves, k (1/bohr)", List.of()).columns());
        IntStream.rangeClosed(1, ROOTS).forEach(root -> columns.add(scale.column("root " + root)));
        List<List<Object>> rows = new ArrayList<>();
        for (Ray ray : rays) {
            double end = ray.length(bands.solver().crystal());
            double[] distances = DoubleStream.concat(
                            wanted.stream().mapToDouble(Double::doubleValue).filter(distance -> distance < end - 1e-6),
                            DoubleStream.of(end))
                    .toArray();
            for (Optional<List<Vector3>> basis : ray.bases().isEmpty()
                    ? List.of(ray.bestBasis())
                    : ray.bases().stream().map(Optional::of).toList()) {
                for (double distance : distances) {
                    double[] levels = ray.levels(bands, basis, distance);
                    List<Object> row = new ArrayList<>(
                            Arrays.asList(ray.name(), basis.map(List::size).orElse(null), distance));
                    IntStream.range(0, ROOTS)
                            .forEach(root -> row.add(root < levels.length ? scale.level(bands, levels[root]) : null));
                    rows.add(row);
                }
            }
        }
        return new Table("rays", columns, rows);
    }

    private static Chart.Curve curve(BandStructure bands, Ray ray, EnergyScale scale) {
        double end = ray.length(bands.solver().crystal());
        List<Double> distances = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> end * i / CURVE_POINTS)
                .toList();
        return new Chart.Curve(
                "[" + ray.name() + "]",
                distances,
                distances.stream()
                        .map(k -> scale.level(bands, ray.levels(bands, ray.bestBasis(), k)[0]))
                        .toList());
    }
}
