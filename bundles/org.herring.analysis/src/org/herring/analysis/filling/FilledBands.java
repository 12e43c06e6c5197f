package org.herring.analysis.filling;

import java.util.List;
import java.util.Optional;
import org.herring.api.BandSolver;
import org.herring.api.BandStructure;
import org.herring.api.CalculationException;
import org.herring.api.Potential;
import org.herring.api.RunContext;
import org.herring.api.capability.FiniteBands;
import org.herring.api.result.CalculationResult;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.crystal.zone.KPoint;

/**
 * A solver's bands with their zero of energy: the valence band maximum, the level at which they touch, or a metal's
 * Fermi level.
 */
public record FilledBands(
        Potential potential, BandSolver solver, double zeroHartree, String zeroName, Optional<BandEdges> edges)
        implements BandStructure {
    /** Fills the bands, and reports the gap or the Fermi level. */
    public static FilledBands of(Potential potential, BandSolver solver, RunContext run) {
        if (!(solver.electrons() >= 0 && Double.isFinite(solver.electrons()))) {
            throw new CalculationException(
                    "The method says that a cell has " + solver.electrons() + " electrons. It must give 0 or more.");
        }
        if (solver.electrons() == 0) {
            return new FilledBands(potential, solver, 0, "zero of the potential", Optional.empty());
        }
        run.progress("looking for the band edges");
        boolean isModel = solver.capability(FiniteBands.class).isPresent();
        if (isModel
                && solver.electrons()
                        > solver.electronsPerBand()
                                        * solver.spectrum(Vector3.ZERO, 1).count()
                                - 1e-9) {

            run.report().note("The electrons fill all of the model's bands, so it has no gap to report.");
            return new FilledBands(
                    potential,
                    solver,
                    new EdgeSearch(solver, run).highestFilled(),
                    "valence band maximum",
                    Optional.empty());
        }
        Optional<BandEdges> edges = BandEdges.findOrTouching(solver, run);
        run.report()
                .value(
                        "gap",
                        Unit.ELECTRONVOLT.fromAtomic(
                                edges.map(BandEdges::gapHartree).orElse(0.0)),
                        "eV");
        if (edges.filter(found -> found.gapHartree() > 0).isPresent()) {
            return new FilledBands(potential, solver, edges.get().valenceHartree(), "valence band maximum", edges);
        }
        double fermiLevel = edges.map(BandEdges::valenceHartree)
                .or(solver::fermiLevelHartree)
                .orElseGet(() -> FermiLevel.of(solver, run));
        run.report().value("fermiLevel", Unit.ELECTRONVOLT.fromAtomic(fermiLevel), "eV");
        return new FilledBands(
                potential, solver, fermiLevel, edges.isPresent() ? "touching level" : "Fermi level", edges);
    }

    @Override
    public double gapHartree() {
        return edges.map(BandEdges::gapHartree).orElse(0.0);
    }

    @Override
    public Optional<List<KPoint>> edgePoints() {
        return edges.map(found -> List.of(locate(found.valenceK()), locate(found.conductionK())));
    }

    /** A name must not move the place by much of the width of a narrow gap's valley, or masses there would be off. */
    private KPoint locate(Vector3 k) {
        BrillouinZone zone = new BrillouinZone(solver.crystal().lattice());
        KPoint located = zone.locate(k, solver.rotations());
        return zone.distance(located.fractional(), k, solver.rotations()) < 1e-6 + gapHartree() / 100
                ? located
                : KPoint.unnamed(k);
    }

    /** Where the gap lies, in the words of a result. */
    public Optional<CalculationResult.Edges> places() {
        return edges.map(found ->
                new CalculationResult.Edges(found.isDirect(), place(found.valenceK()), place(found.conductionK())));
    }

    private CalculationResult.Place place(Vector3 k) {
        KPoint located = locate(k);
        return new CalculationResult.Place(located.label(), located.fractional().toList());
    }
}
