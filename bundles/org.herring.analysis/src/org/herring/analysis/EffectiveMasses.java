package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.filling.Spectra;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.Report;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Dimension;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KPoint;
import org.herring.crystal.zone.Periodicity;

/**
 * The analysis {@code masses}. Curvatures are differences in one fixed basis. Where bands touch they have no tensor, so
 * each then gets only its mass along each direction.
 */
public final class EffectiveMasses implements Component<Analysis> {

    /** A mass that moves by more when the step is halved draws a warning. */
    private static final double DOUBTFUL_PERCENT = 5;

    /** The atomic unit of velocity in m/s, from CODATA 2018. */
    private static final double METRES_PER_SECOND = 2.18769126364e6;

    /** kT at 300 K. Carriers fill a band about this far, so its mass should hold as far. */
    private static final double THERMAL_ENERGY = Unit.ELECTRONVOLT.toAtomic(0.026);

    private static final List<Vector3> USUAL_DIRECTIONS =
            List.of(new Vector3(1, 0, 0), new Vector3(1, 1, 0), new Vector3(1, 1, 1));

    private static final Parameter<List<KPoint>> AT = Parameter.of("at", Types.listOf(Types.kPoint()), "The k points.")
            .automatic("the band edges, the place where the bands touch, or Gamma in a metal");
    private static final Parameter<Integer> BAND = Parameter.of(
                    "band", Types.integer(1, 100_000), "The band's number; those that touch it come with it.")
            .automatic("those on both sides of the gap, or a metal's half-filled one");
    private static final Parameter<List<Vector3>> ALONG = Parameter.of(
                    "along", Types.listOf(Types.vector(Dimension.NONE)), "Cartesian directions.")
            .automatic("(1, 0, 0), (1, 1, 0) and (1, 1, 1); in a sheet or chain, directions along it");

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
        if (arguments.find(ALONG).orElse(List.of()).stream().anyMatch(direction -> direction.length() == 0)) {
            throw arguments.refusal(ALONG, "(0, 0, 0) is no direction. Remove it.");
        }
        EnergyScale scale = EnergyScale.of(arguments);
        Analysis analysis = (bands, run) -> {
            List<List<Object>> rows = new ArrayList<>();
            List<Vector3> directions = arguments
                    .find(ALONG)
                    .orElseGet(() -> usualDirections(bands.solver().periodicity()));
            for (Place place : places(bands, arguments)) {
                BandsNearPoint near =
                        new BandsNearPoint(bands.solver(), place.point().fractional(), place.spin(), place.band());
                rows.addAll(rows(bands, place, near, directions, scale, run.report()));
                reportPrincipalValues(place, near, run.report());
                if (bands.edgePoints().isEmpty()
                        && bands.solver().electrons() > 0
                        && arguments.find(AT).isEmpty()) {
                    run.report()
                            .note("There is no band edge, so the masses are those at Gamma, at "
                                    + Decimals.fixed(2, bands.electronvolts(near.level(place.band()))) + " eV from the "
                                    + bands.zeroName() + ". For another k, set 'at'.");
                }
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

    private static List<Vector3> usualDirections(Periodicity periodicity) {
        List<Vector3> along =
                USUAL_DIRECTIONS.stream().filter(periodicity::contains).toList();
        return along.size() >= periodicity.dimensions() ? along : periodicity.axes();
    }

    private static List<Place> places(BandStructure bands, Arguments arguments) {
        BandSolver solver = bands.solver();
        int electrons = Math.max((int) Math.ceil(solver.electrons()), 1);
        Optional<List<KPoint>> edges = bands.edgePoints()
                .filter(any ->
                        arguments.find(AT).isEmpty() && arguments.find(BAND).isEmpty());
        if (edges.isPresent() && bands.gapHartree() == 0) {
            KPoint point = edges.get().getFirst();
            return List.of(
                    ofElectron(solver, point.label().matches("\\w+") ? point.label() : "touching", point, electrons));
        }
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
            BandStructure bands,
            Place place,
            BandsNearPoint near,
            List<Vector3> directions,
            EnergyScale scale,
            Report report) {
        int[] touching = near.touching();
        List<List<Object>> rows = new ArrayList<>();
        for (Vector3 direction : directions) {
            for (int band : touching) {
                BandShape shape = near.shape(band, direction);
                String name = direction.text().replaceAll("[(), ]", "") + "Band" + (band + 1);
                double level = scale.level(bands, near.level(band));
                List<Object> row = new ArrayList<>(
                        List.of(place.name(), place.point().fractional().text(), band + 1, direction.text()));
                if (isParabola(shape, place, band, report)) {
                    row.addAll(List.of(
                            0.5 / shape.coefficient(),
                            100 * shape.change(),
                            level,
                            scale.unit().fromAtomic(shape.coefficient()),
                            scale.unit().fromAtomic(near.quartic(band, direction, shape))));
                    if (touching.length > 1) {
                        report.value(place.name() + "Mass" + name, 0.5 / shape.coefficient(), "m");
                    }
                } else {
                    row.addAll(Arrays.asList(null, null, level, null, null));
                }
                if (shape.kind() == BandShape.Kind.CONE) {
                    report.value(place.name() + "Velocity" + name, METRES_PER_SECOND * shape.coefficient(), "m/s");
                }
                rows.add(row);
            }
        }
        return rows;
    }

    /** If the band is none, this reports what it is instead. */
    private static boolean isParabola(BandShape shape, Place place, int band, Report report) {
        String at = "At " + place.point().label() + ", ";
        if (shape.kind() != BandShape.Kind.PARABOLA) {
            report.note(at + "band " + (band + 1) + " is "
                    + (shape.kind() == BandShape.Kind.FLAT
                            ? "not curved"
                            : shape.kind() == BandShape.Kind.CONE ? "a cone" : "not parabolic")
                    + " along some direction, so it has no mass there.");
        } else if (100 * shape.change() > DOUBTFUL_PERCENT) {
            report.warn(
                    at + "the mass of band " + (band + 1) + " moves by " + Decimals.significant(2, 100 * shape.change())
                            + "% when the step is halved. Look at the bands there.");
        }
        return shape.kind() == BandShape.Kind.PARABOLA;
    }

    private static void reportPrincipalValues(Place place, BandsNearPoint near, Report report) {
        int branches = near.branches();
        if (branches == 1) {
            reportPrincipalMasses(place, near, report);
            return;
        }
        int[] touching = near.touching();
        report.note("At " + place.point().label() + ", bands " + (touching[0] + 1) + " to "
                + (touching[touching.length - 1] + 1)
                + " touch. They have no mass tensor there, only a mass or a velocity for each branch and direction.");
        double[] velocities = branches == 2 ? near.coneVelocities() : new double[0];
        for (int axis = 0; axis < velocities.length; axis++) {
            report.value(place.name() + "Velocity" + (axis + 1), METRES_PER_SECOND * velocities[axis], "m/s");
        }
        if (velocities.length > 0 && near.tilt() > velocities[0] / 100) {
            report.note("At " + place.point().label() + ", the cone is tilted by "
                    + Decimals.significant(3, METRES_PER_SECOND * near.tilt())
                    + " m/s. Its velocities are the means of opposite directions.");
        }
    }

    /** The heaviest first. Each is measured along its own axis, since a light one's error would swamp a heavy one. */
    private static void reportPrincipalMasses(Place place, BandsNearPoint near, Report report) {
        List<Double> masses = new ArrayList<>();
        double parabolicUpTo = THERMAL_ENERGY;
        for (Vector3 axis : near.massAxes(place.band())) {
            BandShape shape = near.shape(place.band(), axis);
            if (isParabola(shape, place, place.band(), report)) {
                masses.add(0.5 / shape.coefficient());
                parabolicUpTo = near.parabolicUpTo(place.band(), axis, shape, parabolicUpTo)
                        .orElse(parabolicUpTo);
            }
        }
        masses.sort(Comparator.comparingDouble(mass -> -Math.abs(mass)));
        IntStream.range(0, masses.size())
                .forEach(axis -> report.value(place.name() + "Mass" + (axis + 1), masses.get(axis), "m"));
        if (parabolicUpTo < THERMAL_ENERGY) {
            report.warn("At " + place.point().label() + ", band " + (place.band() + 1) + " is not parabolic beyond "
                    + Decimals.significant(2, 1000 * Unit.ELECTRONVOLT.fromAtomic(parabolicUpTo))
                    + " meV from its level, which is less than kT at 300 K. Its masses hold only that far.");
        }
    }
}
