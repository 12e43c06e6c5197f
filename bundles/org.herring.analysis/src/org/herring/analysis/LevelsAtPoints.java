package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.filling.Spectra;
import org.herring.analysis.symmetry.SymmetryLabels;
import org.herring.api.Analysis;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Levels;
import org.herring.api.result.Table;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;

/** The analysis {@code levels}. */
public final class LevelsAtPoints implements Component<Analysis> {
    private static final double ABOVE_LOWEST_EMPTY = Unit.ELECTRONVOLT.toAtomic(12);

    /** Widens the window, so that rounding cannot cut through a degenerate level or count the zero as empty. */
    private static final double SLACK = Unit.ELECTRONVOLT.toAtomic(0.001);

    private static final Parameter<List<KPoint>> AT = Parameter.of("at", Types.listOf(Types.kPoint()), "The k points.")
            .automatic("the named points of the lattice");

    @Override
    public String description() {
        return "The energy levels at chosen k points.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AT, EnergyWindow.LIST_FROM, EnergyWindow.LIST_TO, EnergyScale.UNIT, EnergyScale.ZERO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        EnergyWindow window = EnergyWindow.of(arguments);
        EnergyScale scale = EnergyScale.of(arguments);
        Analysis analysis = (bands, run) -> {
            List<KPoint> points = arguments
                    .find(AT)
                    .orElseGet(() -> new BrillouinZone(bands.solver().crystal().lattice()).namedPoints());
            window.warnIfHigh(bands, run);
            ZoneFoldingNotes.addFor(points, bands.solver(), run.report());
            Optional<SpaceGroup> group = Optional.of(bands.solver().spaceGroup());
            report(bands, run.inParallel(points.size(), i -> levels(bands, points.get(i), window, group)), scale, run);
        };
        return CheckedAnalysis.of(analysis).acceptingSpinors();
    }

    /** The levels that this analysis gives with no settings, but for their symmetries. */
    public static List<Levels> atNamedPoints(BandStructure bands, RunContext run) {
        List<KPoint> points = new BrillouinZone(bands.solver().crystal().lattice()).namedPoints();
        EnergyWindow window = new EnergyWindow(Optional.empty(), Optional.empty());
        return run.inParallel(points.size(), i -> levels(bands, points.get(i), window, Optional.empty()));
    }

    private static Levels levels(BandStructure bands, KPoint point, EnergyWindow window, Optional<SpaceGroup> group) {
        Spectrum spectrum = Spectra.upTo(bands.solver(), point.fractional(), each -> top(bands, each, window));
        int end = Spectra.bandsReachingBelow(spectrum, top(bands, spectrum, window));
        int first = Math.min(
                end,
                Spectra.bandsWhollyBelow(
                        spectrum, bands.zeroHartree() + window.from().orElse(Spectra.DEEPEST_LISTED_HARTREE) - SLACK));
        List<List<Double>> bySpin = IntStream.range(0, spectrum.spins())
                .mapToObj(spin -> Arrays.stream(spectrum.energies(spin), first, end)
                        .mapToObj(bands::electronvolts)
                        .toList())
                .toList();
        List<List<String>> labels = group.map(
                        own -> SymmetryLabels.labels(bands.solver(), own, point.fractional(), spectrum.spins(), end))
                .orElse(Collections.nCopies(spectrum.spins(), Collections.nCopies(end, "")));
        List<List<Double>> errors = bands.solver().errorsHartree(point.fractional(), end).stream()
                .flatMap(Arrays::stream)
                .map(spin -> Arrays.stream(spin, first, end)
                        .mapToObj(Unit.ELECTRONVOLT::fromAtomic)
                        .toList())
                .toList();
        return new Levels(
                point.label(),
                point.fractional().toList(),
                first,
                bySpin.getFirst(),
                bySpin.size() == 2 ? bySpin.getLast() : null,
                labels.getFirst().subList(first, end),
                bySpin.size() == 2 ? labels.getLast().subList(first, end) : null,
                errors.isEmpty() ? null : errors.getFirst(),
                errors.size() == 2 ? errors.getLast() : null);
    }

    private static double top(BandStructure bands, Spectrum spectrum, EnergyWindow window) {
        if (window.to().isPresent()) {
            return bands.zeroHartree() + window.to().get() + SLACK;
        }
        int lowestEmpty = Spectra.bandsReachingBelow(spectrum, bands.zeroHartree() + SLACK);
        if (lowestEmpty == spectrum.count()) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(spectrum.energy(0, lowestEmpty), spectrum.energy(spectrum.spins() - 1, lowestEmpty))
                + ABOVE_LOWEST_EMPTY
                + SLACK;
    }

    private static void report(BandStructure bands, List<Levels> found, EnergyScale scale, RunContext run) {
        boolean twoSpins = found.getFirst().energiesDown() != null;
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("point", "")));
        columns.addAll(Columns.K);
        columns.add(new Table.Column("band", ""));
        Columns.bySpin("energy", twoSpins ? 2 : 1).forEach(name -> columns.add(scale.column(name)));
        Columns.bySpin("symmetry", twoSpins ? 2 : 1).forEach(name -> columns.add(new Table.Column(name, "")));
        if (found.getFirst().errors() != null) {
            Columns.bySpin("error", twoSpins ? 2 : 1).forEach(name -> columns.add(new Table.Column(name, "eV")));
        }
        List<List<Object>> rows = new ArrayList<>();
        if (found.stream().allMatch(levels -> levels.energies().isEmpty())) {
            run.report().warn("No level lies in the range of energies that is listed. Set 'from' and 'to'.");
        } else if (bands.solver().electrons() == 0 && found.stream().anyMatch(levels -> levels.bandsBelow() > 0)) {
            run.report().note("There are bands below the lowest energy that is listed. To see them, set 'from'.");
        }
        for (Levels levels : found) {
            run.report().levels(levels);
            for (int i = 0; i < levels.energies().size(); i++) {
                List<Object> row = new ArrayList<>(List.of(levels.label()));
                row.addAll(levels.k());
                row.add(levels.bandsBelow() + i + 1);
                for (List<Double> spin : levels.bySpin()) {
                    row.add(scale.level(bands, bands.zeroHartree() + Unit.ELECTRONVOLT.toAtomic(spin.get(i))));
                }
                row.add(levels.symmetries().get(i));
                if (twoSpins) {
                    row.add(levels.symmetriesDown().get(i));
                }
                for (List<Double> errors : Stream.of(levels.errors(), levels.errorsDown())
                        .filter(Objects::nonNull)
                        .toList()) {
                    row.add(errors.get(i));
                }
                rows.add(row);
            }
        }
        run.report().table(new Table("levels", columns, rows));
    }
}
