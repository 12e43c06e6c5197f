package org.herring.engine.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.herring.api.RunContext;
import org.herring.api.xc.Functional;
import org.herring.atom.AtomicSphere;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.UnitCell;
import org.herring.engine.operators.ElectronicState;
import org.herring.engine.operators.LocalPotential;
import org.herring.numerics.algebra.Rows;

/** The exchange-correlation term: that of the smooth density, and in each sphere the true one less the smooth one. */
public final class ExchangeCorrelationTerm implements DensityTerm {
    private final UnitCell cell;
    private final GridXc onGrid;
    private final List<SphereXc> bySite;

    public ExchangeCorrelationTerm(UnitCell cell, Functional functional) {
        this.cell = cell;
        onGrid = new GridXc(cell, functional);
        bySite = IntStream.range(0, cell.sites().count())
                .mapToObj(site -> new SphereXc(cell.angles(), cell.siteRotations(site), functional))
                .toList();
    }

    @Override
    public String name() {
        return "exchange-correlation";
    }

    @Override
    public UnitCell cell() {
        return cell;
    }

    @Override
    public Contribution evaluate(ElectronicState state, RunContext run) {
        List<CellFunction> densities = state.densities();
        int sites = cell.sites().count();
        List<double[]> series = densities.stream().map(CellFunction::series).toList();
        List<double[][][]> smooth = series.stream().map(cell::atSites).toList();
        GridXc.EnergyAndPotential grid = onGrid.of(series);
        // Even tasks take a site's true density, and odd ones its smooth one.
        List<SphereXc.EnergyAndPotential> spheres = run.inParallel(
                2 * sites,
                task -> bySite.get(task / 2)
                        .of(
                                cell.siteSphere(task / 2).grid(),
                                IntStream.range(0, densities.size())
                                        .mapToObj(spin -> Rows.sum(
                                                smooth.get(spin)[task / 2],
                                                1 - task % 2,
                                                densities.get(spin).spheres()[task / 2]))
                                        .toArray(double[][][]::new)));

        double energy = grid.energyHartree();
        for (int site = 0; site < sites; site++) {
            energy += cell.sites().multiplicity(site)
                    * (spheres.get(2 * site).energyHartree()
                            - spheres.get(2 * site + 1).energyHartree());
        }
        List<CellFunction> potentials = new ArrayList<>();
        for (int spin = 0; spin < densities.size(); spin++) {
            double[] potential = cell.symmetrised(grid.potentials().get(spin));
            double[][][] differences = cell.atSites(potential);
            for (int site = 0; site < sites; site++) {
                differences[site] = cell.symmetrised(
                        site,
                        difference(
                                cell.siteSphere(site),
                                spheres.get(2 * site).potentials()[spin],
                                spheres.get(2 * site + 1).potentials()[spin],
                                differences[site]));
            }
            potentials.add(new CellFunction(potential, differences));
        }
        return new Contribution(energy, spin -> List.of(new LocalPotential(cell, potentials.get(spin))));
    }

    /**
     * The true potential less a blend of the smooth one's two forms. Near the nucleus it is the grid's own, whose noise
     * would else move core levels by up to an eV. Near the surface it is the sphere's, so that the error of cutting the
     * density's expansion cancels.
     */
    private static double[][] difference(
            AtomicSphere sphere, double[][] allElectron, double[][] fromSphere, double[][] fromGrid) {
        double[] blend =
                Rows.scaled(Math.pow(sphere.radius(), -2), sphere.grid().power(2));
        double[][] difference = Rows.sum(allElectron, -1, fromGrid);
        for (int lm = 0; lm < allElectron.length; lm++) {
            Rows.addTo(difference[lm], -1, Rows.times(blend, Rows.sum(fromSphere[lm], -1, fromGrid[lm])));
        }
        return difference;
    }
}
