package org.herring.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Decimals;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPath;
import org.herring.engine.filling.Spectra;

/** The analysis {@code bands}. Bands are joined in the order of their energies. */
public final class BandsAlongPath implements Component<Analysis> {
    /** More than the band edges can be off by, at any cutoff that draws no warning. */
    private static final double EDGE_TOLERANCE = Unit.ELECTRONVOLT.toAtomic(0.01);

    private static final Parameter<KPath> PATH = Parameter.of("path", Types.kPath(), "The corners of the path.")
            .automatic("the standard path of the lattice");
    private static final Parameter<Integer> POINTS = Parameter.of(
                    "points", Types.integer(2, 10_000), "About how many k points the whole path has.")
            .automatic("one every 0.025/bohr");

    @Override
    public String description() {
        return "The bands along a path through the Brillouin zone, as a chart and a table.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATH, POINTS, EnergyWindow.CHART_FROM, EnergyWindow.CHART_TO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        return new Configured(arguments.find(PATH), arguments.find(POINTS), EnergyWindow.of(arguments));
    }

    private record Configured(Optional<KPath> path, Optional<Integer> count, EnergyWindow window) implements Analysis {
        @Override
        public boolean givesNumbers() {
            return false;
        }

        @Override
        public void analyse(BandStructure bands, RunContext run) {
            BandSolver solver = bands.solver();
            BrillouinZone zone = new BrillouinZone(solver.crystal().lattice());
            KPath route = path.orElseGet(() -> zone.defaultPath(solver.rotations()));
            if (path.isEmpty() && zone.latticeName().isEmpty()) {
                run.report()
                        .note("Only cubic and hexagonal lattices have named points, so the path runs from Gamma "
                                + "towards the faces of the zone. For another, set path.");
            }
            window.warnIfHigh(bands, run);
            CellNotes.addFor(route.stretches().stream().flatMap(List::stream).toList(), solver, run.report());

            SampledPath sampled = new SampledPath(route, zone.reciprocal(), count);
            List<SampledPath.Point> points = sampled.points();
            run.progress("bands at " + points.size() + " k points");
            double top = window.chartTop(bands);
            List<Spectrum> spectra = Spectra.bandsUpTo(
                    solver, points.stream().map(SampledPath.Point::k).toList(), top, run);
            double bottom = window.chartBottom(bands, spectra);
            int first = EnergyWindow.firstBand(spectra, bottom);
            checkGap(bands, points, spectra, run);
            run.report().table(table(bands, points, spectra, first));
            run.report()
                    .chart(new Chart(
                            "bands",
                            "Bands of " + solver.crystal().name(),
                            sampled.axis(),
                            Columns.energyAxis(bands, bottom, top),
                            curves(bands, points, spectra, first)));
        }
    }

    /** The path is an independent sample of the zone, so it can show up a valley that the search for edges missed. */
    private static void checkGap(
            BandStructure bands, List<SampledPath.Point> points, List<Spectrum> spectra, RunContext run) {
        for (int i = 0; i < points.size(); i++) {
            for (int spin = 0; spin < spectra.get(i).spins(); spin++) {
                for (double energy : spectra.get(i).energies(spin)) {
                    double above = energy - bands.zeroHartree();
                    if (above > EDGE_TOLERANCE && above < bands.gapHartree() - EDGE_TOLERANCE) {
                        run.report()
                                .warn("The gap is smaller than reported: at k = "
                                        + points.get(i).k().text()
                                        + " a level lies in it, at " + Decimals.fixed(3, bands.electronvolts(energy))
                                        + " eV. Use a finer kgrid, from which the band edges are searched.");
                        return;
                    }
                }
            }
        }
    }

    private static Table table(BandStructure bands, List<SampledPath.Point> points, List<Spectrum> spectra, int first) {
        Spectrum shape = spectra.getFirst();
        List<Table.Column> columns =
                new ArrayList<>(List.of(new Table.Column("distance", "1/angstrom"), new Table.Column("point", "")));
        columns.addAll(Columns.K);
        for (int band = first; band < shape.count(); band++) {
            Columns.bySpin("band " + (band + 1), shape.spins())
                    .forEach(name -> columns.add(new Table.Column(name, "eV")));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            List<Object> row = new ArrayList<>(
                    List.of(points.get(i).distance(), points.get(i).label()));
            row.addAll(points.get(i).k().toList());
            for (int band = first; band < shape.count(); band++) {
                for (int spin = 0; spin < shape.spins(); spin++) {
                    row.add(bands.electronvolts(spectra.get(i).energy(spin, band)));
                }
            }
            rows.add(row);
        }
        return new Table("bands", columns, rows);
    }

    private static List<Chart.Curve> curves(
            BandStructure bands, List<SampledPath.Point> points, List<Spectrum> spectra, int first) {
        Spectrum shape = spectra.getFirst();
        List<String> groups = Columns.bySpin(shape.spins() == 1 ? "bands" : "spin", shape.spins());
        List<Chart.Curve> curves = new ArrayList<>();
        for (int stretch :
                points.stream().map(SampledPath.Point::stretch).distinct().toList()) {
            List<Integer> members = IntStream.range(0, points.size())
                    .filter(i -> points.get(i).stretch() == stretch)
                    .boxed()
                    .toList();
            List<Double> distances =
                    members.stream().map(i -> points.get(i).distance()).toList();
            for (int spin = 0; spin < shape.spins(); spin++) {
                for (int band = first; band < shape.count(); band++) {
                    List<Double> energies = new ArrayList<>();
                    for (int i : members) {
                        energies.add(bands.electronvolts(spectra.get(i).energy(spin, band)));
                    }
                    String name = "band " + (band + 1) + ", k = ";
                    curves.add(new Chart.Curve(
                            groups.get(spin),
                            distances,
                            energies,
                            members.stream()
                                    .map(i -> name + points.get(i).k().text())
                                    .toList()));
                }
            }
        }
        return curves;
    }
}
