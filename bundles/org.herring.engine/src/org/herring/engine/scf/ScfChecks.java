package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.herring.api.KohnShamPotential;
import org.herring.api.Report;
import org.herring.api.Spectrum;
import org.herring.atom.AtomicSphere;
import org.herring.atom.ExtendedRadialGrid;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Atom;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.units.Unit;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.FixedPotential;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Rows;

/** Checks the last step of a self-consistent run for what would make it wrong. */
record ScfChecks(KohnShamSystem system, KohnShamPotential request, KohnShamMap.Step step, Report report) {
    /** No bond moves a level from the free atom's by this much, while a spurious state shifts the count by a shell. */
    private static final double LARGEST_CHEMICAL_SHIFT_HARTREE = 1.5;

    private static final double CHARGE_TOLERANCE = 1e-3;

    private static final double NOTICEABLE_SPLITTING_EV = 0.1;

    private record AtomicLevel(Element element, FreeAtom.Shell shell) {}

    /** About 5 meV: the most that the shortest waves of an external potential may add up to. */
    private static final double NEGLIGIBLE_TAIL_HARTREE = 2e-4;

    void check(List<SelfConsistentRun.Iteration> history) {
        double charge = step.electrons(system.cell());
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

        noteWhatIsMissing();
        system.external().ifPresent(this::checkResolved);
    }

    private void checkResolved(CellFunction external) {
        double tail = FixedPotential.tailHartree(external.series());
        if (tail > NEGLIGIBLE_TAIL_HARTREE) {
            report.warn(
                    "The external potential's Fourier series has not died away within this basis: its shortest waves "
                            + "add up to " + Decimals.significant(2, Unit.ELECTRONVOLT.fromAtomic(tail))
                            + " eV, and shorter "
                            + "ones are left out. Make it smoother, or converge the cutoff.");
        }
    }

    /** No level sinks further in the external potential than the minimum of its series plus its pull on a 1s state. */
    private double lowestExternalShift(CellFunction external) {
        UnitCell cell = system.cell();
        double inSpheres = 0;
        for (int site = 0; site < cell.sites().count(); site++) {
            AtomicSphere sphere = cell.siteSphere(site);
            int z = sphere.element().atomicNumber();
            double[] density = ExtendedRadialGrid.sample(sphere.grid(), r -> 4 * Math.pow(z, 3) * Math.exp(-2 * z * r));
            inSpheres = Math.min(
                    inSpheres,
                    Rows.dot(sphere.grid().volumeWeights(), density, external.spheres()[site][0])
                            / Math.sqrt(4 * Math.PI));
        }
        return FixedPotential.lowerBoundHartree(external.series()) + inSpheres;
    }

    /** What this calculation leaves out, where the free atoms show that it matters. */
    private void noteWhatIsMissing() {
        for (Element element : system.crystal().elements()) {
            FreeAtom atom = system.atoms().get(element);
            double splitting = Unit.ELECTRONVOLT.fromAtomic(atom.spinOrbitSplittingHartree());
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

    /** The n-th level of the crystal cannot lie far below the n-th of all its free atoms. */
    private void checkForSpuriousLevels() {
        List<AtomicLevel> expected = new ArrayList<>();
        for (Atom atom : system.crystal().atoms()) {
            for (FreeAtom.Shell shell : system.atoms().get(atom.element()).shells()) {
                for (int m = 0; m <= 2 * shell.l(); m++) {
                    expected.add(new AtomicLevel(atom.element(), shell));
                }
            }
        }
        double shift = system.external().map(this::lowestExternalShift).orElse(0.0);
        expected.sort(Comparator.comparingDouble(level -> level.shell().energyHartree()));
        for (int band = 0;
                band < Math.min(expected.size(), step.spectra().getFirst().count());
                band++) {
            FreeAtom.Shell shell = expected.get(band).shell();
            for (Spectrum spectrum : step.spectra()) {
                if (spectrum.energy(0, band) < shell.energyHartree() + shift - LARGEST_CHEMICAL_SHIFT_HARTREE) {
                    report.notConverged("Band " + (band + 1) + " lies far below the "
                            + expected.get(band).element() + " "
                            + shell.n() + "spdf".charAt(shell.l()) + " level that it should be, so it is probably "
                            + "spurious. Try another cutoff or smaller radii.");
                    return;
                }
            }
        }
    }
}
