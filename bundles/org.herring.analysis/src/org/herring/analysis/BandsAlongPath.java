package org.herring.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.herring.analysis.filling.Spectra;
import org.herring.analysis.symmetry.SymmetryLabels;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPath;

/** The analysis {@code bands}. Bands are joined in the order of their energies. */
public final class BandsAlongPath implements Component<Analysis> {
    /** More than the band edges can be off by, at any cutoff that draws no warning. */
    private static final double EDGE_TOLERANCE = Unit.ELECTRONVOLT.toAtomic(0.01);

    private static final Parameter<KPath> PATH = Parameter.of("path", Types.kPath(), "The corners of the path.")
            .automatic("the standard path of the lattice, in the plane of a sheet");
    private static final Parameter<Integer> POINTS = Parameter.of(
                    "points", Types.integer(2, SampledPath.MOST_POINTS), "About how many k points the whole path has.")
            .automatic("one every 0.025/bohr");

    private static final Parameter<Boolean> LABELS = Parameter.of(
                    "labels",
                    Types.flag(),
                    "Whether symmetry labels are drawn at the corners and found at every "
                            + "point; else only the corners' tooltips have them.")
            .withDefault(new Value.Flag(false));

    @Override
    public String description() {
        return "The bands along a path through the Brillouin zone, as a chart and a table.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                PATH,
                POINTS,
                EnergyWindow.CHART_FROM,
                EnergyWindow.CHART_TO,
                LABELS,
                OrbitalCharacter.WANTED,
                EnergyScale.UNIT,
                EnergyScale.ZERO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        arguments
                .find(PATH)
                .flatMap(path ->
                        SampledPath.tooLong(path, arguments.crystal().lattice().reciprocal(), arguments.find(POINTS)))
                .ifPresent(message -> {
                    throw arguments.refusal(PATH, message);
                });
        Analysis analysis = new Configured(
                arguments.find(PATH),
                arguments.find(POINTS),
                EnergyWindow.of(arguments),
                arguments.get(LABELS),
                arguments.get(OrbitalCharacter.WANTED),
                EnergyScale.of(arguments));
        return OrbitalCharacter.checked(
                CheckedAnalysis.of(analysis).givingNumbers(false).acceptingSpinors(), arguments);
    }

    private record Configured(
            Optional<KPath> path,
            Optional<Integer> count,
            EnergyWindow window,
            boolean labelled,
            boolean byCharacter,
            EnergyScale scale)
            implements Analysis {

        @Override
        public void analyse(BandStructure bands, RunContext run) {
            BandSolver solver = bands.solver();
            BrillouinZone zone = new BrillouinZone(solver.crystal().lattice());
            KPath route = path.orElseGet(() -> zone.defaultPath(solver.rotations(), solver.periodicity()));

            window.warnIfHigh(bands, run);
            ZoneFoldingNotes.addFor(
                    route.stretches().stream().flatMap(List::stream).toList(), solver, run.report());

            SampledPath sampled = new SampledPath(route, zone.reciprocal(), count);
            List<SampledPath.Point> points = sampled.points();
            run.progress("bands at " + points.size() + " k points");
            double top = window.chartTop(bands);
            List<Spectrum> spectra = Spectra.bandsUpTo(
                    solver, points.stream().map(SampledPath.Point::k).toList(), top, run);
            double bottom = window.chartBottom(bands, spectra);
            int first = EnergyWindow.firstBand(spectra, bottom);
            checkGap(bands, points, spectra, run);
            SpaceGroup group = solver.spaceGroup();
            int spins = spectra.getFirst().spins();
            int bandCount = spectra.getFirst().count();
            List<Vector3> classified = points.stream()
                    .filter(point -> labelled || !point.label().isEmpty())
                    .map(SampledPath.Point::k)
                    .distinct()
                    .toList();
            List<List<List<String>>> labels = run.inParallel(
                    classified.size(), i -> SymmetryLabels.labels(solver, group, classified.get(i), spins, bandCount));
            PathBands found = new PathBands(
                    bands,
                    scale,
                    points,
                    spectra,
                    first,
                    byCharacter
                            ? OrbitalCharacter.of(
                                    solver,
                                    points.stream().map(SampledPath.Point::k).toList(),
                                    spectra,
                                    run)
                            : OrbitalCharacter.none(spectra),
                    IntStream.range(0, classified.size())
                            .boxed()
                            .collect(Collectors.toMap(classified::get, labels::get)));
            run.report().table(found.table());
            // Two spins' colours would hide each other.
            List<List<Integer>> charted = spins == 1
                    ? List.of(List.of(0))
                    : byCharacter ? List.of(List.of(0), List.of(1)) : List.of(List.of(0, 1));
            for (List<Integer> own : charted) {
                run.report()
                        .chart(new Chart(
                                "bands",
                                "Bands of " + solver.crystal().name()
                                        + (charted.size() == 1
                                                ? ""
                                                : ", "
                                                        + Columns.bySpin("spin", 2)
                                                                .get(own.getFirst())),
                                sampled.axis(),
                                scale.axis(bands, bottom, top),
                                found.curves(own),
                                labelled ? found.annotations(own.getFirst()) : List.of()));
            }
        }
    }

    /** The path is an independent sample of the zone, so it can show up a valley that the search for edges missed. */
    private static void checkGap(
            BandStructure bands, List<SampledPath.Point> points, List<Spectrum> spectra, RunContext run) {
        double tolerance = EDGE_TOLERANCE + bands.solver().stepsHartree();
        for (int i = 0; i < points.size(); i++) {
            for (int spin = 0; spin < spectra.get(i).spins(); spin++) {
                for (double energy : spectra.get(i).energies(spin)) {
                    double above = energy - bands.zeroHartree();
                    if (above > tolerance && above < bands.gapHartree() - tolerance) {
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
}
