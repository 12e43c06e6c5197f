package org.herring.lcao.wannier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.herring.api.BandStructure;
import org.herring.api.Report;
import org.herring.api.RunContext;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.lcao.tightbinding.Model;

/** Makes the Wannier functions of one spin, and reports them. */
final class WannierRun {
    private static final Unit SQUARE_ANGSTROM = Unit.ANGSTROM.power(2);

    /** Levels this far above the zero still count as occupied, as the zero is only found so well. */
    private static final double SLACK = Unit.ELECTRONVOLT.toAtomic(0.005);

    /**
     * A model, with its energies from the zero.
     *
     * @param bandsBelow those under its first, if it holds all occupied levels above these
     */
    record Outcome(Model model, OptionalInt bandsBelow) {}

    private final WannierSettings request;
    private final BandStructure bands;
    private final Crystal crystal;
    private final int spin;
    private final String suffix;
    private final RunContext run;
    private final Report report;

    private WannierRun(WannierSettings request, BandStructure bands, int spin, String suffix, RunContext run) {
        this.request = request;
        this.bands = bands;
        this.spin = spin;
        this.suffix = suffix;
        this.run = run;
        crystal = bands.solver().crystal();
        report = run.report();
    }

    static List<Outcome> forEachSpin(WannierSettings request, BandStructure bands, RunContext run) {
        int spins = bands.solver().spectrum(Vector3.ZERO, 1).spins();
        return IntStream.range(0, spins)
                .mapToObj(spin -> new WannierRun(
                                request,
                                bands,
                                spin,
                                spins == 1 ? "" : List.of("Up", "Down").get(spin),
                                run)
                        .outcome())
                .toList();
    }

    private Outcome outcome() {
        KGrid grid = request.grid()
                .orElseGet(() -> KGrid.withPeriod(
                        WannierSettings.PERIOD_BOHR,
                        crystal.lattice(),
                        bands.solver().rotations()));
        Stencil stencil = Stencil.of(grid, crystal.lattice());
        Optional<Wannier90Neighbours> exported =
                request.export() ? Optional.of(new Wannier90Neighbours(stencil, crystal.lattice())) : Optional.empty();
        run.progress("choosing the bands for Wannier functions");
        DirectLevels direct = new DirectLevels(bands, spin, request.path(), run);
        BandSelection choice = BandSelection.of(request, bands, direct);
        List<TrialOrbitalSet> families = request.projections()
                .map(trials -> List.of(new TrialOrbitalSet("", trials)))
                .orElseGet(() -> TrialOrbitalSet.candidates(crystal, choice.functions()));
        List<TrialOrbital> pool =
                families.stream().flatMap(family -> family.trials().stream()).toList();
        BlochData data = BlochData.of(bands, spin, choice.bands(), stencil, pool, run);
        String made = choice.functions() + " Wannier functions"
                + (suffix.isEmpty() ? "" : " of spin " + suffix.toLowerCase(Locale.ROOT)) + " are made from bands "
                + (choice.bands().first() + 1) + " to " + choice.bands().end() + " on the k grid " + grid + ", ";
        Localisation.Functions functions = Localisation.of(
                data,
                families,
                EnergyWindows.of(request, choice, data, bands.gapHartree()),
                request,
                how -> report.note(made + how),
                run);
        EnergyWindows windows = functions.windows();
        Model model = new Model(crystal, Hoppings.of(functions, crystal.lattice(), run));
        Interpolation interpolation = new Interpolation(model, direct, choice.bands(), windows, run);
        KGrid ofModel = grid;
        KGrid finer = request.levelGrid(grid);
        if (finer.size() > grid.size() && interpolation.isInOrder()) {
            double plainError =
                    interpolation.largestError(Double.POSITIVE_INFINITY).orElse(0);
            report.value("plainError" + suffix, Unit.ELECTRONVOLT.fromAtomic(plainError), "eV");
            report.note("The model is corrected to the direct levels on the k grid " + finer
                    + "; plainError is its error without that. To leave it plain, set levelGrid = " + grid + ".");
            model = new Model(
                    crystal,
                    new LevelCorrection(bands, spin, choice.bands(), windows, run)
                            .of(model.hamiltonian(), functions.spread().centres(), finer));
            interpolation = new Interpolation(model, direct, choice.bands(), windows, run);
            ofModel = finer;
        }
        reportFunctions(functions.spread(), model);
        reportErrors(interpolation);
        new ModelFiles(crystal, model.hamiltonian(), functions.spread().centres(), ofModel)
                .attach("wannier" + suffix, bands.zeroName(), report);
        exported.ifPresent(
                neighbours -> new Wannier90Input(crystal, functions, neighbours).attach("wannier90" + suffix, report));
        List<double[]> levels = direct.lowest(choice.bands().end() + 1);
        int first = choice.bands().first();
        boolean fillable = interpolation.isInOrder()
                && windows.frozen().to() >= 0
                && levels.stream()
                        .allMatch(each -> (first == 0 || each[first - 1] < SLACK)
                                && each[choice.bands().end()] > 0);
        return new Outcome(model, fillable ? OptionalInt.of(first) : OptionalInt.empty());
    }

    private void reportFunctions(Spread spread, Model model) {
        BiConsumer<String, Double> value =
                (name, size) -> report.value(name + suffix, SQUARE_ANGSTROM.fromAtomic(size), SQUARE_ANGSTROM.symbol());
        value.accept("totalSpread", spread.total());
        value.accept("invariantSpread", spread.invariant());
        value.accept("diagonalSpread", Math.max(0, spread.total() - spread.invariant() - spread.offDiagonal()));
        value.accept("offDiagonalSpread", spread.offDiagonal());
        List<List<Object>> rows = new ArrayList<>();
        for (Vector3 centre : spread.centres()) {
            int n = rows.size();
            int atom = TrialOrbital.nearestAtom(crystal, centre);
            List<Object> row = new ArrayList<>(List.of(n + 1));
            row.addAll(crystal.lattice().fractional(centre).toList());
            row.addAll(centre.map(Unit.ANGSTROM::fromAtomic).toList());
            row.addAll(List.of(
                    SQUARE_ANGSTROM.fromAtomic(spread.of(n)),
                    Unit.ELECTRONVOLT.fromAtomic(
                            model.hamiltonian().blocks().get(Vector3.ZERO).real(n, n)),
                    crystal.element(atom) + " " + (atom + 1),
                    Unit.ANGSTROM.fromAtomic(TrialOrbital.distance(crystal, centre, atom))));
            rows.add(row);
        }
        report.table(Table.of(
                "wannierFunctions" + suffix,
                "function, centre 1 (a1), centre 2 (a2), centre 3 (a3), x (angstrom), y (angstrom), z (angstrom), "
                        + "spread (angstrom^2), energy (eV), nearest atom, distance (angstrom)",
                rows));
        Table hoppings =
                Hoppings.byDistance("hoppings" + suffix, model.hamiltonian(), spread.centres(), crystal.lattice());
        report.table(hoppings);
        report.chart(Chart.of(
                "hoppings" + suffix,
                "Decay of the hoppings in " + crystal.name(),
                hoppings.columns().getFirst(),
                new Table.Column("log10 of the largest hopping in eV", ""),
                List.of(new Chart.Curve(
                        "hoppings",
                        hoppings.numbers(0),
                        hoppings.numbers(2).stream()
                                .map(size -> Math.log10(Math.max(size, 1e-7)))
                                .toList()))));
    }

    private void reportErrors(Interpolation interpolation) {
        OptionalDouble largest = interpolation.largestError(Double.POSITIVE_INFINITY);
        largest.ifPresent(
                error -> report.value("interpolationError" + suffix, Unit.ELECTRONVOLT.fromAtomic(error), "eV"));
        interpolation
                .largestError(SLACK)
                .ifPresent(error -> report.value("occupiedError" + suffix, Unit.ELECTRONVOLT.fromAtomic(error), "eV"));
        String text = Decimals.fixed(1, 1000 * Unit.ELECTRONVOLT.fromAtomic(largest.orElse(0))) + " meV";
        if (largest.isEmpty()) {
            report.warn("No level is frozen, so the model's bands need not be the crystal's anywhere. Set 'frozen'.");
        } else if (largest.getAsDouble() > request.tolerance()) {
            report.warn("Between the grid's points, the interpolated bands are off by up to " + text
                    + ". Use a finer 'kgrid' for the Wannier functions.");
        }
        report.chart(interpolation.chart(
                "interpolation" + suffix,
                "Wannier bands of " + crystal.name() + (largest.isEmpty() ? "" : ", largest error " + text),
                bands.zeroName()));
    }
}
