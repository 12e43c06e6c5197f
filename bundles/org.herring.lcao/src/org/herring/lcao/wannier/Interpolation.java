package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.analysis.SampledPath;
import org.herring.api.RunContext;
import org.herring.api.result.Chart;
import org.herring.crystal.units.Unit;
import org.herring.lcao.tightbinding.Model;

/** A model's bands beside the direct ones that it is meant to reproduce. Levels are in hartree from the zero. */
final class Interpolation {
    private final DirectLevels direct;
    private final EnergyWindows windows;
    private final List<double[]> exact;
    private final List<double[]> interpolated;

    Interpolation(
            Model model, DirectLevels direct, WannierSettings.Bands bands, EnergyWindows windows, RunContext run) {
        this.direct = direct;
        this.windows = windows;
        exact = direct.lowest(bands.end()).stream()
                .map(levels -> Arrays.copyOfRange(levels, bands.first(), bands.end()))
                .toList();
        interpolated =
                run.inParallel(exact.size(), i -> model.levels(direct.points().get(i)));
    }

    /** Whether the frozen levels begin with the first band, so that the model's levels can be told by their numbers. */
    boolean isInOrder() {
        return exact.stream().allMatch(levels -> levels[0] >= windows.frozen().from());
    }

    /** The largest error of a frozen level below an energy; empty if there is none. */
    OptionalDouble largestError(double below) {
        boolean inOrder = isInOrder();
        WannierSettings.Energies range = new WannierSettings.Energies(
                windows.frozen().from(), Math.min(windows.frozen().to(), below));
        return IntStream.range(0, exact.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.range(
                                range.among(exact.get(i)).first(),
                                range.among(exact.get(i)).end())
                        .mapToDouble(band -> error(exact.get(i)[band], interpolated.get(i), inOrder ? band : -1)))
                .max();
    }

    /** If the model's levels cannot be told by their numbers, the nearest one is meant. */
    private static double error(double level, double[] ofModel, int band) {
        return band >= 0 && band < ofModel.length
                ? Math.abs(ofModel[band] - level)
                : Arrays.stream(ofModel)
                        .map(each -> Math.abs(each - level))
                        .min()
                        .orElseThrow();
    }

    Chart chart(String name, String title, String zeroName) {
        List<Chart.Curve> curves = new ArrayList<>(curves("direct", exact));
        List<Chart.Curve> ofModel = curves("interpolated", interpolated);
        curves.addAll(ofModel);
        Chart.Axis energy = Chart.Axis.around(
                "Energy from the " + zeroName,
                "eV",
                ofModel.stream().flatMap(curve -> curve.y().stream()).toList());
        List<Chart.Mark> edges = DoubleStream.of(
                        windows.frozen().from(), windows.frozen().to())
                .map(Unit.ELECTRONVOLT::fromAtomic)
                .filter(edge -> edge > energy.from() && edge < energy.to())
                .mapToObj(edge -> new Chart.Mark(edge, ""))
                .toList();
        return new Chart(
                name,
                title,
                direct.path().axis(),
                new Chart.Axis(energy.label(), "eV", energy.from(), energy.to(), edges),
                curves);
    }

    private List<Chart.Curve> curves(String group, List<double[]> levels) {
        List<SampledPath.Point> points = direct.path().points();
        return IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> points.get(i).stretch(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(stretch -> IntStream.range(0, levels.getFirst().length)
                        .mapToObj(band -> new Chart.Curve(
                                group,
                                stretch.stream()
                                        .map(i -> points.get(i).distance())
                                        .toList(),
                                stretch.stream()
                                        .map(i -> Unit.ELECTRONVOLT.fromAtomic(levels.get(i)[band]))
                                        .toList())))
                .toList();
    }
}
