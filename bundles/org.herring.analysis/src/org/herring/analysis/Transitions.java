package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.analysis.filling.Spectra;
import org.herring.analysis.symmetry.SymmetryLabels;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Table;
import org.herring.atom.Configuration;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;

/** The analysis {@code transitions}. */
public final class Transitions implements Component<Analysis> {
    private static final Pattern LEVEL = Pattern.compile("(\\p{L}+)(\\d+'?|\\[\\w])\\((\\d{1,2})\\)");
    private static final Map<String, String> GREEK = Map.of("Gamma", "Γ", "Delta", "Δ", "Lambda", "Λ", "Sigma", "Σ");

    private static final int MOST_EMPTY_BANDS = 60;

    private static final Parameter<Map<String, String>> BETWEEN = Parameter.of(
            "between",
            Types.named(Types.text()),
            "Each names a level, as \"X1(2)\" does the second X1 above the core bands, or two with -> between them.");
    private static final Parameter<Map<String, KPoint>> POINTS = Parameter.of(
                    "points", Types.named(Types.kPoint()), "Further points, such as one called Delta.")
            .withDefault(new Value.Block("", Map.of()));

    private record Level(KPoint point, String label, int number) {}

    @Override
    public String description() {
        return "Levels that are named by their symmetry, and their differences, as values.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BETWEEN, POINTS, EnergyScale.UNIT, EnergyScale.ZERO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        EnergyScale scale = EnergyScale.of(arguments);
        Map<String, List<Level>> wanted = new LinkedHashMap<>();
        arguments
                .get(BETWEEN)
                .forEach((name, text) -> wanted.put(
                        name,
                        Arrays.stream(text.split("->|→", 2))
                                .map(part -> level(part.strip(), arguments))
                                .toList()));
        return (bands, run) -> {
            List<Level> levels =
                    wanted.values().stream().flatMap(List::stream).distinct().toList();
            List<KPoint> points = levels.stream().map(Level::point).distinct().toList();
            List<Map<String, List<Double>>> byLabel = run.inParallel(points.size(), i -> byLabel(bands, points.get(i)));
            List<List<Object>> rows = new ArrayList<>();
            wanted.forEach((name, ends) -> {
                List<Double> energies = ends.stream()
                        .map(end -> energy(end, byLabel.get(points.indexOf(end.point()))))
                        .toList();
                double size = ends.size() == 1
                        ? scale.level(bands, energies.getFirst())
                        : scale.unit().fromAtomic(energies.getLast() - energies.getFirst());
                run.report()
                        .value(name, Unit.ELECTRONVOLT.fromAtomic(scale.unit().toAtomic(size)), "eV");
                double distance = bands.solver()
                        .crystal()
                        .lattice()
                        .reciprocal()
                        .cartesian(ends.getLast()
                                .point()
                                .fractional()
                                .minus(ends.getFirst().point().fractional()))
                        .length();
                rows.add(Arrays.asList(
                        name,
                        arguments.get(BETWEEN).get(name),
                        size,
                        distance == 0 ? null : distance * distance / (2 * (energies.getLast() - energies.getFirst()))));
            });
            run.report()
                    .table(new Table(
                            "transitions",
                            List.of(
                                    new Table.Column("name", ""),
                                    new Table.Column("levels", ""),
                                    scale.column("difference, or level"),
                                    new Table.Column("mass of the parabola through both", "m")),
                            rows));
        };
    }

    private static Level level(String text, Arguments arguments) {
        Matcher parts = LEVEL.matcher(text.replace('′', '\''));
        if (!parts.matches() || Integer.parseInt(parts.group(3)) == 0) {
            throw arguments.refusal(
                    BETWEEN,
                    "'" + text + "' names no level. Write a point, a representation and a number, as in Gamma25'(1).");
        }
        UnaryOperator<String> symbol = name -> GREEK.getOrDefault(name, name);
        String place = symbol.apply(parts.group(1));
        KPoint point = arguments.get(POINTS).entrySet().stream()
                .filter(own -> symbol.apply(own.getKey()).equals(place))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> new BrillouinZone(arguments.crystal().lattice()).point(place))
                .orElseThrow(() -> arguments.refusal(
                        BETWEEN, "This lattice has no point " + parts.group(1) + ". Give it in points."));
        return new Level(point, place + parts.group(2), Integer.parseInt(parts.group(3)));
    }

    /** The levels of the majority spin by their labels; a degenerate one counts once. */
    private static Map<String, List<Double>> byLabel(BandStructure bands, KPoint point) {
        BandSolver solver = bands.solver();
        int wanted = Spectra.filledBands(solver) + MOST_EMPTY_BANDS;
        Spectrum spectrum = solver.spectrum(point.fractional(), wanted);
        List<String> labels = SymmetryLabels.labels(
                        solver, solver.spaceGroup(), point.fractional(), 1, Math.min(wanted, spectrum.count()))
                .getFirst();
        Map<String, List<Double>> levels = new LinkedHashMap<>();
        int core = solver.electrons() < solver.crystal().electrons()
                ? 0
                : solver.crystal().atoms().stream()
                        .mapToInt(atom -> new Configuration(atom.element()).coreBands())
                        .sum();
        for (int band = core; band < labels.size(); band++) {
            double energy = spectrum.energy(0, band);
            if (band == core || energy - spectrum.energy(0, band - 1) >= SymmetryLabels.DEGENERATE) {
                Arrays.stream(labels.get(band).split(" \\+ "))
                        .forEach(label -> levels.computeIfAbsent(label, any -> new ArrayList<>())
                                .add(energy));
            }
        }
        return levels;
    }

    private static double energy(Level level, Map<String, List<Double>> byLabel) {
        List<Double> found = byLabel.getOrDefault(level.label(), List.of());
        if (found.size() < level.number()) {
            throw new CalculationException("There is no level " + level.label() + "(" + level.number()
                    + ") among the low ones at " + level.point().label() + ". "
                    + (byLabel.containsKey("")
                            ? "Labels need a primitive cell, and a basis with the symmetry of k."
                            : "Those are of " + String.join(", ", byLabel.keySet()) + "."));
        }
        return found.get(level.number() - 1);
    }
}
