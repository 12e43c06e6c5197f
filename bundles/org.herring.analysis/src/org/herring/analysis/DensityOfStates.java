package org.herring.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.analysis.filling.KSampling;
import org.herring.analysis.filling.Spectra;
import org.herring.analysis.filling.Tetrahedra;
import org.herring.api.Analysis;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.RunContext;
import org.herring.api.Spectrum;
import org.herring.api.capability.FiniteBands;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Lattice;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.IrreducibleGrid;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.algebra.Rows;

/** The analysis {@code dos}. Each value is the mean over its bin, so even a flat band keeps all its states. */
public final class DensityOfStates implements Component<Analysis> {
    private static final int PERIOD_BOHR = 110;
    private static final int COARSE_PERIOD_BOHR = 15;
    private static final int FEWEST_POINTS = 10;
    private static final double LEAST_CHARTED_SHARE = 0.05;
    private static final String UNIT = "states/eV/cell";

    private static final Parameter<KGrid> KGRID = Parameter.of(
                    "kgrid", Types.kGrid(), "The k grid whose points are the corners of the tetrahedra.")
            .automatic("a k spacing of at most " + KSampling.spacing(PERIOD_BOHR));
    private static final Parameter<Integer> POINTS = Parameter.of(
                    "points", Types.integer(10, 100_000), "The number of energies.")
            .withDefault(Value.Quantity.of(500));

    @Override
    public String description() {
        return "The density of states by linear tetrahedra, in all or by atom and angular momentum, as a "
                + "chart and a table.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(KGRID, POINTS, OrbitalCharacter.WANTED, EnergyWindow.CHART_FROM, EnergyWindow.CHART_TO);
    }

    @Override
    public Analysis create(Arguments arguments) {
        Analysis analysis = new Configured(
                arguments.find(KGRID),
                arguments.get(POINTS),
                arguments.get(OrbitalCharacter.WANTED),
                EnergyWindow.of(arguments));
        return OrbitalCharacter.checked(
                CheckedAnalysis.of(analysis).givingNumbers(false).acceptingSpinors(), arguments);
    }

    private record Configured(Optional<KGrid> givenGrid, int bins, boolean byCharacter, EnergyWindow window)
            implements Analysis {

        @Override
        public void analyse(BandStructure bands, RunContext run) {
            BandSolver solver = bands.solver();
            Lattice lattice = solver.crystal().lattice();
            KGrid usual = KGrid.withPeriod(PERIOD_BOHR, lattice, solver.rotations());
            KGrid grid = givenGrid
                    .or(() -> solver.grid().filter(own -> own.size() > usual.size()))
                    .orElse(usual);
            IrreducibleGrid irreducible = new IrreducibleGrid(grid, lattice, solver.rotations());
            window.warnIfHigh(bands, run);
            // A model may be flat along an axis, however short that is.
            if (grid.period(lattice) < COARSE_PERIOD_BOHR
                    && (grid.size() < FEWEST_POINTS
                            || solver.capability(FiniteBands.class).isEmpty())) {
                run.report()
                        .warn("The k grid " + grid
                                + " is too coarse to give the shape of the density of states: its k spacing is "
                                + KSampling.spacing(grid.period(lattice)) + ". Use a finer one, or leave kgrid out.");
            }
            run.progress("density of states at " + irreducible.size() + " k points");
            if (givenGrid.isEmpty()) {
                run.report().note("The density of states is from the k grid " + grid + ".");
            }
            double top = window.chartTop(bands);
            List<Spectrum> spectra = Spectra.bandsUpTo(solver, irreducible.points(), top, run);
            double bottom = window.chartBottom(bands, spectra);
            double[] edges = new double[bins + 1];
            Arrays.setAll(edges, i -> bottom + (top - bottom) * i / bins);

            Tetrahedra tetrahedra = new Tetrahedra(grid, irreducible, lattice);
            int spins = spectra.getFirst().spins();
            int perLevel = solver.electronsPerLevel(spectra.getFirst());
            int first = EnergyWindow.firstBand(spectra, bottom);
            OrbitalCharacter characters = byCharacter
                    ? OrbitalCharacter.of(solver, irreducible.points(), spectra, run)
                    : OrbitalCharacter.none(spectra);
            double[][][] below = new double[spins][1 + characters.names().size()][edges.length];
            for (int spin = 0; spin < spins; spin++) {
                int own = spin;
                Arrays.fill(below[spin][0], perLevel * first);
                run.inParallel(
                                spectra.getFirst().count() - first,
                                band -> tetrahedra.sharesBelow(
                                        spectra.stream()
                                                .mapToDouble(each -> each.energy(own, first + band))
                                                .toArray(),
                                        IntStream.range(0, characters.names().size())
                                                .mapToObj(n -> characters.of(own, n, first + band))
                                                .toList(),
                                        edges))
                        .forEach(shares -> Rows.addTo(below[own], perLevel, shares));
            }
            Table table = table(bands, edges, below, characters.names());
            run.report().table(table);
            run.report()
                    .chart(chart(
                            bands,
                            edges,
                            table,
                            spins,
                            Arrays.stream(characters.reaching(LEAST_CHARTED_SHARE, first))
                                    .mapToObj(characters.names()::get)
                                    .toList()));
        }
    }

    /** From the states of each spin below each edge of the bins: all of them, then those of each character. */
    private static Table table(BandStructure bands, double[] edges, double[][][] below, List<String> characters) {
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("energy", "eV")));
        Columns.bySpin("density", below.length).forEach(name -> columns.add(new Table.Column(name, UNIT)));
        columns.add(new Table.Column("states below", ""));
        characters.forEach(character ->
                Columns.bySpin(character, below.length).forEach(name -> columns.add(new Table.Column(name, UNIT))));
        double width = bands.electronvolts(edges[1]) - bands.electronvolts(edges[0]);
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            List<Object> row = new ArrayList<>(List.of(bands.electronvolts(edges[i]) - width / 2));
            double states = 0;
            for (int part = 0; part <= characters.size(); part++) {
                for (double[][] spin : below) {
                    row.add(Math.max(spin[part][i] - spin[part][i - 1], 0) / width);
                    states += (spin[part][i] + spin[part][i - 1]) / 2;
                }
                if (part == 0) {
                    row.add(states);
                }
            }
            rows.add(row);
        }
        return new Table("dos", columns, rows);
    }

    /** With characters, the second spin is drawn below the axis, so that a character keeps one colour. */
    private static Chart chart(BandStructure bands, double[] edges, Table table, int spins, List<String> characters) {
        List<Chart.Curve> curves = new ArrayList<>();
        for (String part :
                Stream.concat(Stream.of("density"), characters.stream()).toList()) {
            for (int spin = 0; spin < spins; spin++) {
                String column = Columns.bySpin(part, spins).get(spin);
                int sign = spin == 1 && !characters.isEmpty() ? -1 : 1;
                curves.add(new Chart.Curve(
                        characters.contains(part) ? part : column,
                        table.numbers(0),
                        table.numbers(table.indexOf(column)).stream()
                                .map(value -> sign * value)
                                .toList()));
            }
        }
        DoubleSummaryStatistics range = curves.stream()
                .flatMap(curve -> curve.y().stream())
                .collect(Collectors.summarizingDouble(value -> value));
        return new Chart(
                "dos",
                "Density of states of " + bands.solver().crystal().name(),
                new EnergyScale(Unit.ELECTRONVOLT, false).axis(bands, edges[0], edges[edges.length - 1]),
                new Chart.Axis(
                        "Density of states",
                        UNIT,
                        Math.min(1.05 * range.getMin(), 0),
                        1.05 * Math.max(range.getMax(), 0.01),
                        List.of()),
                curves);
    }
}
