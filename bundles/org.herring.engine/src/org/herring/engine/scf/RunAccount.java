package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.KohnShamPotential;
import org.herring.api.Report;
import org.herring.api.Spectrum;
import org.herring.api.component.Value;
import org.herring.api.result.Table;
import org.herring.crystal.Atom;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.KGrid;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.filling.BandEdges;
import org.herring.engine.filling.Sampling;
import org.herring.numerics.algebra.Rows;

/** Reports the last step of a self-consistent run, and checks it for what would make it wrong. */
record RunAccount(
        KohnShamSystem system, KohnShamPotential request, KohnShamMap map, KohnShamMap.Step step, Report report) {
    /** No bond moves a level from the free atom's by this much, while a spurious state shifts the count by a shell. */
    private static final double LARGEST_CHEMICAL_SHIFT_HARTREE = 1.5;

    private static final double CHARGE_TOLERANCE = 1e-3;
    private static final double NOTICEABLE_ENTROPY_TERM_HARTREE = 2e-4;

    private static final double LEAST_MOMENT = 0.02;
    private static final double NOTICEABLE_SPLITTING_EV = 0.1;

    private record AtomicLevel(Element element, FreeAtom.Shell shell) {}

    void report(List<SelfConsistentRun.Iteration> history, Sampling.Kind kind) {
        reportSampling(kind);
        report.value("totalEnergy", electronvolts(step.energyHartree()), "eV");
        report.value("smearingEnergy", electronvolts(step.occupations().entropyTermHartree()), "eV");
        if (system.spins() == 2) {
            report.value("moment", Math.abs(step.occupations().moment()), "muB");
            reportMoments();
        }
        double charge =
                step.densities().stream().mapToDouble(system.cell()::integral).sum();

        report.value("electrons", charge, "");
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
        if (map.droppedOrbitals() > 0) {
            report.note("At Gamma, " + map.droppedOrbitals()
                    + " combinations of local orbitals were left out, since the plane waves hold them already.");
        }

        double residual = history.getLast().residualHartree();
        if (!(residual < request.toleranceHartree())) {
            report.notConverged("The potential is not self-consistent: after " + history.size()
                    + (history.size() == 1 ? " iteration" : " iterations") + " it still changes by "
                    + Decimals.significant(2, residual) + " Ha, and the tolerance is "
                    + Decimals.significant(2, request.toleranceHartree())
                    + " Ha. Raise maxIterations; for a metal, also try a wider smearing or a finer kgrid.");
        }
        if (Math.abs(charge - system.crystal().electrons()) > CHARGE_TOLERANCE) {
            report.warn("The density holds " + Decimals.fixed(4, charge) + " electrons instead of "
                    + system.crystal().electrons() + ", so the basis is nearly dependent. Lower the cutoff.");
        }
        checkForSpuriousLevels();
        checkSmearing();
        noteWhatIsMissing();
    }

    /** The moment within each atom's sphere; the rest of the cell's lies between them. */
    private void reportMoments() {
        Cell cell = system.cell();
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

    /** What this calculation leaves out, where the free atoms show that it matters. */
    private void noteWhatIsMissing() {
        for (Element element : system.crystal().elements()) {
            FreeAtom atom = system.atom(element);
            double splitting = electronvolts(atom.spinOrbitSplittingHartree());
            if (splitting > NOTICEABLE_SPLITTING_EV) {
                report.note("Spin-orbit coupling is left out. In the free " + element
                        + " atom it splits a valence level by about " + Decimals.significant(1, splitting)
                        + " eV, and degenerate bands from that level split likewise.");
            }
            if (system.spins() == 1 && atom.configuration().isOftenMagnetic()) {
                report.note(
                        "Crystals with " + element + " are often magnetic, and here the spins are kept alike. To allow "
                                + "moments, set spin = true, or give the atoms starting moments.");
            }
        }
    }

    private void reportSampling(Sampling.Kind kind) {
        if (request.grid().isEmpty() && request.gridAccuracyHartree().isEmpty()) {
            KGrid grid = map.sampling().grid();
            report.chose(
                    "kgrid",
                    new Value.Vector(new Vector3(grid.n1(), grid.n2(), grid.n3()), Unit.NONE),
                    kind.gridRule());
        }
        if (request.smearingHartree().isEmpty()) {
            report.chose(
                    "smearing",
                    new Value.Quantity(map.sampling().smearingHartree(), Unit.HARTREE),
                    "for " + kind.noun());
        }
    }

    private void checkSmearing() {
        if (BandEdges.haveGap(step.spectra(), system.crystal().electrons())
                && -step.occupations().entropyTermHartree()
                        > NOTICEABLE_ENTROPY_TERM_HARTREE * system.cell().atoms()
                && request.smearingHartree().isPresent()) {
            report.warn("The smearing lifts electrons across the gap of the k grid. If this is an insulator, narrow "
                    + "the smearing; if it is a metal, use a finer kgrid.");
        }
    }

    /** The n-th level of the crystal cannot lie far below the n-th of all its free atoms. */
    private void checkForSpuriousLevels() {
        List<AtomicLevel> expected = new ArrayList<>();
        for (Atom atom : system.crystal().atoms()) {
            for (FreeAtom.Shell shell : system.atom(atom.element()).shells()) {
                for (int m = 0; m <= 2 * shell.l(); m++) {
                    expected.add(new AtomicLevel(atom.element(), shell));
                }
            }
        }
        expected.sort(Comparator.comparingDouble(level -> level.shell().energyHartree()));
        for (int band = 0;
                band < Math.min(expected.size(), step.spectra().getFirst().count());
                band++) {
            FreeAtom.Shell shell = expected.get(band).shell();
            for (Spectrum spectrum : step.spectra()) {
                if (spectrum.energy(0, band) < shell.energyHartree() - LARGEST_CHEMICAL_SHIFT_HARTREE) {
                    report.notConverged("Band " + (band + 1) + " lies far below the "
                            + expected.get(band).element() + " "
                            + shell.n() + "spdf".charAt(shell.l()) + " level that it should be, so it is probably "
                            + "spurious. Try another cutoff or smaller radii.");
                    return;
                }
            }
        }
    }

    private static double electronvolts(double hartree) {
        return Unit.ELECTRONVOLT.fromAtomic(hartree);
    }
}
