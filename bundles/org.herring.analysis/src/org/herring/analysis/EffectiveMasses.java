package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.herring.analysis.filling.Spectra;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KPoint;

/**
 * The analysis {@code masses}. Curvatures are differences in one fixed basis. Where bands touch they have no tensor, so
 * each then gets only its mass along each direction.
 */
public final class EffectiveMasses implements Component<Analysis> {
    /** In 1/bohr: short against the inverse length of any gap that is not itself doubtful. */
    private static final double STEP = 0.003;

    /** A fourth derivative needs a longer one, or it is all rounding. */
    private static final double QUARTIC_STEP = 0.04;

    /** A band with less curvature, in atomic units, is flat but for rounding. */
    private static final double FLAT = 1e-7;

    /** A mass that moves by more when the step is halved draws a warning. */
    private static final double DOUBTFUL_PERCENT = 5;

    /** The atomic unit of velocity in m/s, from CODATA 2018. */
    private static final double METRES_PER_SECOND = 2.18769126364e6;

    private static final double TOUCHING = Unit.ELECTRONVOLT.toAtomic(0.002);

    private static final Parameter<List<KPoint>> AT = Parameter.of("at", Types.listOf(Types.kPoint()), "The k points.")
            .automatic("the band edges, or Gamma in a metal");
    private static final Parameter<Integer> BAND = Parameter.of(
                    "band", Types.integer(1, 100_000), "The band's number; those that touch it come with it.")
            .automatic("those on both sides of the gap, or a metal's half-filled one");
    private static final Parameter<List<Vector3>> ALONG = Parameter.of(
                    "along", Types.listOf(Types.vector(Dimension.NONE)), "Cartesian directions.")
            .withDefault(new Value.Sequence(Stream.of(new Vector3(1, 0, 0), new Vector3(1, 1, 0), new Vector3(1, 1, 1))
                    .<Value>map(each -> new Value.Vector(each, Unit.NONE))
                    .toList()));

    private record Place(String name, KPoint point, int spin, int band) {}

    @Override
    public String description() {
        return "Effective masses from the curvature of bands, negative at a maximum, and the velocity at a cone.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT, BAND, ALONG, EnergyScale.UNIT, EnergyScale.ZERO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        if (arguments.get(ALONG).stream().anyMatch(direction -> direction.length() == 0)) {
            throw arguments.refusal(ALONG, "(0, 0, 0) is no direction. Remove it.");
        }
        EnergyScale scale = EnergyScale.of(arguments);
        Analysis analysis = (bands, run) -> {
            List<List<Object>> rows = new ArrayList<>();
            for (Place place : places(bands, arguments)) {
                rows.addAll(rows(bands, place, arguments.get(ALONG), scale, run));
            }
            String unit = scale.unit().symbol();
            run.report()
                    .table(new Table(
                            "masses",
                            List.of(
                                    new Table.Column("place", ""),
                                    new Table.Column("k", ""),
                                    new Table.Column("band", ""),
                                    new Table.Column("direction", ""),
                                    new Table.Column("mass", "m"),
                                    new Table.Column("change with half the step", "%"),
                                    scale.column("level"),
                                    new Table.Column("coefficient of k^2", unit + "*bohr^2"),
                                    new Table.Column("coefficient of k^4", unit + "*bohr^4")),
                            rows));
        };
        return CheckedAnalysis.of(analysis).acceptingSpinors();
    }

    private static List<Place> places(BandStructure bands, Arguments arguments) {
        BandSolver solver = bands.solver();
        int electrons = Math.max((int) Math.ceil(solver.electrons()), 1);
        Optional<List<KPoint>> edges = bands.edgePoints()
                .filter(any ->
                        arguments.find(AT).isEmpty() && arguments.find(BAND).isEmpty());
        if (edges.isPresent()) {
            return List.of(
                    ofElectron(solver, "hole", edges.get().getFirst(), electrons),
                    ofElectron(solver, "electron", edges.get().getLast(), electrons + 1));
        }
        return arguments.find(AT).orElse(List.of(KPoint.GAMMA)).stream()
                .flatMap(point -> arguments
                        .find(BAND)
                        .map(band -> Stream.of(new Place(point.label(), point, 0, band - 1)))
                        .orElseGet(() -> bands.gapHartree() == 0
                                ? Stream.of(ofElectron(solver, point.label(), point, electrons))
                                : Stream.of(
                                        ofElectron(solver, point.label() + "Valence", point, electrons),
                                        ofElectron(solver, point.label() + "Conduction", point, electrons + 1))))
                .toList();
    }

    private static Place ofElectron(BandSolver solver, String name, KPoint point, int electron) {
        Spectrum spectrum =
                Spectra.upTo(solver, point.fractional(), levels -> Spectra.levelOfElectron(solver, levels, electron));
        double energy = Spectra.levelOfElectron(solver, spectrum, electron);
        int spin = Arrays.stream(spectrum.energies(0)).anyMatch(each -> each == energy) ? 0 : 1;
        return new Place(name, point, spin, (int) Arrays.stream(spectrum.energies(spin))
                .filter(each -> each < energy)
                .count());
    }

    private static List<List<Object>> rows(
            BandStructure bands, Place place, List<Vector3> directions, EnergyScale scale, RunContext run) {
        Lattice reciprocal = bands.solver().crystal().lattice().reciprocal();
        Vector3 k = place.point().fractional();
        Map<Vector3, double[]> known = new ConcurrentHashMap<>();
        Function<Vector3, double[]> levels = offset -> known.computeIfAbsent(
                offset,
                own -> bands.solver()
                        .spectrumNear(k, k.plus(reciprocal.fractional(own)), place.band() + 7)
                        .energies(place.spin()));
        double[] here = levels.apply(Vector3.ZERO);
        if (place.band() >= here.length) {
            throw new CalculationException("The basis has only " + here.length + " bands. Ask for a lower one.");
        }
        int[] touching = IntStream.range(0, here.length)
                .filter(band -> Math.abs(here[band] - here[place.band()]) < TOUCHING)
                .toArray();
        if (touching.length > 1) {
            run.report()
                    .note("At " + place.point().label() + ", bands " + (touching[0] + 1) + " to "
                            + (touching[touching.length - 1] + 1)
                            + " touch. They have no mass tensor there, only a mass for each branch and direction.");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Vector3 direction : directions) {
            for (int band : touching) {
                DoubleUnaryOperator rise = rise(levels, direction, band);
                String name = direction.text().replaceAll("[(), ]", "") + "Band" + (band + 1);
                List<Object> row = new ArrayList<>(List.of(place.name(), k.text(), band + 1, direction.text()));
                if (isParabola(rise, place, band, name, run.report())) {
                    double quadratic = quadratic(rise, STEP);
                    double change = 100 * Math.abs(quadratic / quadratic(rise, STEP / 2) - 1);
                    double quartic = (rise.applyAsDouble(2 * QUARTIC_STEP) - 4 * rise.applyAsDouble(QUARTIC_STEP))
                            / (12 * Math.pow(QUARTIC_STEP, 4));
                    row.addAll(List.of(
                            0.5 / quadratic,
                            change,
                            scale.level(bands, here[band]),
                            scale.unit().fromAtomic(quadratic),
                            scale.unit().fromAtomic(quartic)));
                    if (change > DOUBTFUL_PERCENT) {
                        run.report()
                                .warn("At " + place.point().label() + ", the mass of band " + (band + 1) + " moves by "
                                        + Decimals.significant(2, change)
                                        + "% when the step is halved. Look at the bands there.");
                    }
                    if (touching.length > 1) {
                        run.report().value(place.name() + "Mass" + name, 0.5 / quadratic, "m");
                    }
                } else {
                    row.addAll(Arrays.asList(null, null, scale.level(bands, here[band]), null, null));
                }
                rows.add(row);
            }
        }
        if (touching.length == 1) {
            double[] principal = principalMasses(levels, place.band());
            IntStream.range(0, principal.length)
                    .forEach(axis -> run.report().value(place.name() + "Mass" + (axis + 1), principal[axis], "m"));
        }
        return rows;
    }

    /** If the band is none, this reports what it is instead. */
    private static boolean isParabola(DoubleUnaryOperator rise, Place place, int band, String name, Report report) {
        double near = rise.applyAsDouble(STEP);
        double far = rise.applyAsDouble(2 * STEP);
        boolean isFlat = Math.abs(far) < FLAT * STEP * STEP;
        if (!isFlat && Math.abs(far / near - 4) < 0.5) {
            return true;
        }
        boolean isCone = !isFlat && Math.abs(far / near - 2) < 0.1;
        if (isCone) {
            report.value(place.name() + "Velocity" + name, METRES_PER_SECOND * (4 * near - far) / (2 * STEP), "m/s");
        }
        report.note("At " + place.point().label() + ", band " + (band + 1) + " is "
                + (isFlat ? "not curved" : isCone ? "a cone" : "no parabola")
                + " along some direction, so it has no mass there.");
        return false;
    }

    /** The even part of a band's rise from the centre, by the distance along a direction. */
    private static DoubleUnaryOperator rise(Function<Vector3, double[]> levels, Vector3 direction, int band) {
        Vector3 unit = direction.times(1 / direction.length());
        return step -> (levels.apply(unit.times(step))[band] + levels.apply(unit.times(-step))[band]) / 2
                - levels.apply(Vector3.ZERO)[band];
    }

    private static double quadratic(DoubleUnaryOperator rise, double step) {
        return (16 * rise.applyAsDouble(step) - rise.applyAsDouble(2 * step)) / (12 * step * step);
    }

    /** The heaviest first. A direction without curvature, as across a sheet, has none. */
    private static double[] principalMasses(Function<Vector3, double[]> levels, int band) {
        List<Vector3> axes = List.of(Matrix3.IDENTITY.row1(), Matrix3.IDENTITY.row2(), Matrix3.IDENTITY.row3());
        double[][] inverse = new double[3][3];
        IntStream.range(0, 3).forEach(i -> inverse[i][i] = 2 * quadratic(rise(levels, axes.get(i), band), STEP));
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            inverse[i][j] = 2 * quadratic(rise(levels, axes.get(i).plus(axes.get(j)), band), STEP)
                    - (inverse[i][i] + inverse[j][j]) / 2;
            inverse[j][i] = inverse[i][j];
        }
        return Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(inverse)).getRealEigenvalues())
                .filter(curvature -> Math.abs(curvature) > FLAT)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .mapToDouble(value -> 1 / value)
                .toArray();
    }
}
