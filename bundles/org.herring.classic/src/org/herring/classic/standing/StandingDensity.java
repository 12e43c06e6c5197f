package org.herring.classic.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.Analysis;
import org.herring.api.CalculationException;
import org.herring.api.RunContext;
import org.herring.api.component.AbstractComponent;
import org.herring.api.component.Arguments;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.result.Table;
import org.herring.classic.Curves;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.numerics.Quadrature;
import org.herring.numerics.algebra.Rows;

/** The analysis {@code standingDensity}: Tables IV and V, and the electron density of a full band. */
public final class StandingDensity extends AbstractComponent<Analysis> {
    private static final Parameter<Integer> BINS = Parameter.of(
                    "bins", Types.integer(1, 200), "The bins in a unit of reduced energy.")
            .withDefault(Value.Quantity.of(30));

    /** With these, a density in bins of 1/30 is right to 1e-3. */
    private static final int PAPER_STEPS = 50_000;

    private static final int CORRECTED_STEPS = 400;
    private static final int BLOCH_LINES = 600;
    private static final int BLOCH_STEPS = 150;

    /** The coordinates of the sites whose electron density is given go up to this. */
    private static final int FARTHEST_SITE = 2;

    public StandingDensity() {
        super(
                "The density of states and of electrons from standing waves, beside Bloch's.",
                StandingWaveSettings.PARAMETERS,
                BINS);
    }

    @Override
    public Analysis create(Arguments arguments) {
        return StandingWaveSettings.analysis(arguments, (setup, run) -> {
            Histogram bins = bins(setup.band(), arguments.get(BINS));
            List<Histogram> branches = run.inParallel(
                    setup.limits().size(),
                    n -> paper(setup.branch(n), setup.limits().get(n), bins.blank()));
            Map<String, Histogram> forms = new LinkedHashMap<>();
            if (setup.hasLimits()) {
                forms.put("paper", branches.stream().reduce(bins.blank(), Histogram::add));
            }
            forms.put("corrected", corrected(setup, bins.blank(), run));
            forms.put(
                    "Bloch",
                    run.inParallel(BLOCH_LINES, i -> bloch(setup.band(), i, bins.blank())).stream()
                            .reduce(bins.blank(), Histogram::add));
            List<Histogram> columns =
                    Stream.concat(forms.values().stream(), branches.stream()).toList();
            List<List<Object>> rows = new ArrayList<>();
            IntStream.range(0, bins.size())
                    .forEach(i -> rows.add(Stream.<Object>concat(
                                    Stream.of(i + 1, bins.edge(i + 1), bins.edge(i)),
                                    columns.stream().map(column -> column.density(i)))
                            .toList()));
            rows.add(Stream.<Object>concat(
                            Stream.of("states", bins.edge(bins.size()), bins.edge(0)),
                            columns.stream().map(Histogram::total))
                    .toList());
            run.report()
                    .table(Table.of(
                            "standingDensity",
                            "bin, from, to, " + String.join(", ", forms.keySet())
                                    + StandingWaveSettings.branchHeadings(branches.size()),
                            rows));
            run.report()
                    .chart(Curves.chart(
                            "standingDensity",
                            "Density of states of the " + setup.band().zone().word() + " s band",
                            "Reduced energy",
                            "States for each site and spin",
                            forms.entrySet().stream()
                                    .map(form -> form.getValue().curve(form.getKey()))
                                    .toList()));
            run.report().table(electrons(setup, run));
        });
    }

    /** Those of Bloch's band, and one more below. */
    private static Histogram bins(SBand band, int perUnit) {
        KGrid mesh = new KGrid(48, 48, 48);
        DoubleSummaryStatistics range = IntStream.range(0, mesh.size())
                .mapToDouble(i -> (1 - band.at(mesh.point(i).times(2 * Math.PI))) * perUnit)
                .summaryStatistics();
        if (range.getMax() - range.getMin() > 5000) {
            throw new CalculationException(
                    "The hoppings nearly cancel, so the reduced band fills too many bins. Use fewer.");
        }
        return new Histogram(
                perUnit, (int) Math.floor(range.getMin() + 1e-9), (int) Math.ceil(range.getMax() - 1e-9) + 1);
    }

    private static Histogram paper(Branch branch, double limit, Histogram bins) {
        double step = limit / PAPER_STEPS;
        for (int i = 0; i < PAPER_STEPS; i++) {
            bins.add(branch.energy(i * step), branch.energy((i + 1) * step), step * branch.density((i + 0.5) * step));
        }
        return bins;
    }

    private static Histogram corrected(StandingWaveSettings setup, Histogram bins, RunContext run) {
        CubicZone zone = setup.band().zone();
        double[] t = IntStream.range(0, CORRECTED_STEPS)
                .mapToDouble(i -> (double) i / CORRECTED_STEPS)
                .toArray();
        double[] kappas = ZoneShell.radial(zone, new Quadrature(t, t)).points();
        List<StateSum> shells = run.inParallel(
                kappas.length,
                i -> new ZoneShell(setup.band(), kappas[i], ZoneShell.pointsFor(setup.degree()))
                        .standing(setup.degree())
                        .times(zone.freeDensity(kappas[i])));
        for (int i = 1; i < kappas.length; i++) {
            StateSum inner = shells.get(i - 1);
            StateSum outer = shells.get(i);
            for (int n = 0; n < inner.energies().length; n++) {
                bins.add(
                        inner.energies()[n],
                        outer.energies()[n],
                        (kappas[i] - kappas[i - 1]) * (inner.weights()[n] + outer.weights()[n]) / 2);
            }
        }
        return bins;
    }

    /** The lines along z through one row of a mesh in the cube from 0 to π, up to its diagonal. */
    private static Histogram bloch(SBand band, int row, Histogram bins) {
        double[][] alongZ = band.hops().stream()
                .map(hop -> IntStream.rangeClosed(0, BLOCH_STEPS)
                        .mapToDouble(i -> Math.cos(hop.d().z() * Math.PI * i / BLOCH_STEPS))
                        .toArray())
                .toArray(double[][]::new);
        double x = Math.PI * (row + 0.5) / BLOCH_LINES;
        for (int column = 0; column <= row; column++) {
            double y = Math.PI * (column + 0.5) / BLOCH_LINES;
            double[] levels = Rows.combine(
                    band.hops().stream()
                            .mapToDouble(hop -> hop.share()
                                    * Math.cos(hop.d().x() * x)
                                    * Math.cos(hop.d().y() * y))
                            .toArray(),
                    alongZ);
            for (int i = 0; i < BLOCH_STEPS; i++) {
                bins.add(
                        levels[i],
                        levels[i + 1],
                        (column == row ? 1.0 : 2.0) / BLOCH_LINES / BLOCH_LINES / BLOCH_STEPS);
            }
        }
        return bins;
    }

    /** Waves of full symmetry hold one state for each shell of sites, so Bloch's value is 1 over their number. */
    private static Table electrons(StandingWaveSettings setup, RunContext run) {
        KGrid cube = new KGrid(FARTHEST_SITE + 1, FARTHEST_SITE + 1, FARTHEST_SITE + 1);
        return Table.of(
                "electronDensity",
                "site, sites in its shell, paper, corrected, Bloch",
                IntStream.range(0, cube.size())
                        .mapToObj(i -> cube.point(i).times(FARTHEST_SITE + 1).rounded())
                        .filter(site -> site.x() >= site.y()
                                && site.y() >= site.z()
                                && setup.band().zone().isSite(site))
                        .sorted(Comparator.comparingDouble(Vector3::length))
                        .map(site -> Arrays.<Object>asList(
                                site.text(),
                                SBand.star(site).size(),
                                setup.paperStates(site, 2).map(StateSum::total).orElse(null),
                                ZoneShell.overZone(
                                                setup.band(),
                                                20,
                                                ZoneShell.pointsFor(setup.degree()),
                                                shell -> shell.standing(setup.degree(), site, site),
                                                run)
                                        .total(),
                                1.0 / SBand.star(site).size()))
                        .toList());
    }
}
