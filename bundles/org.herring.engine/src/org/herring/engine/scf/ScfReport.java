package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.analysis.filling.KSampling;
import org.herring.api.KohnShamPotential;
import org.herring.api.Report;
import org.herring.api.component.Value;
import org.herring.api.result.Chart;
import org.herring.api.result.Table;
import org.herring.crystal.Atom;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Rows;

/** Reports the last step of a self-consistent run. */
record ScfReport(
        KohnShamSystem system, KohnShamPotential request, KohnShamMap map, KohnShamMap.Step step, Report report) {

    private static final double LEAST_MOMENT = 0.02;

    void report(List<SelfConsistentRun.Iteration> history, KSampling.Kind kind) {
        reportSampling(kind);
        report.value("totalEnergy", electronvolts(step.output().energyHartree()), "eV");
        report.value("smearingEnergy", electronvolts(step.entropyTermHartree()), "eV");
        if (system.spins() == 2) {
            report.value("moment", Math.abs(step.occupations().moment()), "muB");
            reportMoments();
        }
        report.value("electrons", step.electrons(system.cell()), "");
        report.value("symmetryOperations", system.cell().group().order(), "");
        report.value("kPoints", map.grid().size(), "");
        report.value("basisSize", map.basisSize(), "");
        report.value("iterations", history.size(), "");
        report.table(Table.of(
                "iterations",
                "iteration, totalEnergy (eV), residual (Ha)",
                IntStream.range(0, history.size())
                        .mapToObj(i -> List.<Object>of(
                                i + 1,
                                electronvolts(history.get(i).energyHartree()),
                                history.get(i).residualHartree()))
                        .toList()));
        report.table(Table.of(
                "totalEnergyTerms",
                "term, energy (eV)",
                step.output().byTerm().entrySet().stream()
                        .map(term -> List.<Object>of(
                                term.getKey(), electronvolts(term.getValue().energyHartree())))
                        .toList()));
        if (map.droppedOrbitals() > 0) {
            report.note("At Gamma, " + map.droppedOrbitals()
                    + " combinations of local orbitals were left out, since the plane waves hold them already.");
        }
    }

    /** The moment within each atom's sphere; the rest of the cell's lies between them. */
    private void reportMoments() {
        UnitCell cell = system.cell();
        List<Integer> order = step.occupations().majorityFirst();
        CellFunction excess =
                step.densities().get(order.getFirst()).plus(-1, step.densities().get(order.getLast()));
        double[][][] smooth = cell.atSites(excess.series());
        List<List<Object>> rows = new ArrayList<>();
        boolean isMagnetic = false;
        for (int atom = 0; atom < cell.atoms(); atom++) {
            int site = cell.sites().of(atom);
            double moment = Math.sqrt(4 * Math.PI)
                    * Rows.dot(
                            cell.sphere(atom).grid().volumeWeights(),
                            Rows.sum(smooth[site][0], 1, excess.spheres()[site][0]));
            Atom given = system.crystal().atoms().get(atom);
            rows.add(List.of(atom + 1, given.element().symbol(), given.moment(), moment));
            isMagnetic |= Math.abs(moment) > LEAST_MOMENT;
            if (atom == cell.sites().firstAtom(site)) {
                report.value("moment" + given.element().symbol() + (atom + 1), moment, "muB");
            }
        }
        report.table(Table.of("moments", "atom, element, starting moment (muB), moment in the sphere (muB)", rows));
        if (!isMagnetic) {
            report.note("No atom has kept a moment. Another start, such as opposite moments on neighbours, may "
                    + "find a magnet.");
        }
    }

    private void reportSampling(KSampling.Kind kind) {
        if (request.grid().isEmpty() && request.gridAccuracyHartree().isEmpty()) {
            KGrid grid = map.sampling().grid();
            report.chose(
                    "kgrid",
                    new Value.Vector(new Vector3(grid.n1(), grid.n2(), grid.n3()), Unit.NONE),
                    kind.gridRule());
        }
        if (request.smearing().isEmpty()) {
            report.chose("smearing", SmearingType.valueOf(map.sampling().smearing()), "for " + kind.noun());
        }
    }

    private static double electronvolts(double hartree) {
        return Unit.ELECTRONVOLT.fromAtomic(hartree);
    }

    static Chart residualChart(List<SelfConsistentRun.Iteration> history, double toleranceHartree) {
        List<Double> numbers = IntStream.rangeClosed(1, history.size())
                .mapToObj(i -> (double) i)
                .toList();
        List<Double> logarithms = history.stream()
                .map(each -> Math.log10(Math.max(each.residualHartree(), 1e-16)))
                .toList();
        double goal = Math.log10(toleranceHartree);
        return new Chart(
                "residual",
                "Self-consistency",
                new Chart.Axis("Iteration", "", 1, Math.max(history.size(), 8), List.of()),
                new Chart.Axis(
                        "log residual",
                        "Ha",
                        Math.floor(goal) - 1.5,
                        Math.max(Collections.max(logarithms) + 0.5, 0),
                        List.of(new Chart.Mark(goal, ""))),
                List.of(new Chart.Curve("residual", numbers, logarithms)));
    }
}
