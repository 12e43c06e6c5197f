package org.herring.engine.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.herring.atom.AtomicSphere;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.symmetry.SpaceGroup;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.numerics.algebra.Rows;
import org.herring.numerics.angular.AngularGrid;

/**
 * The space of a crystal's {@link CellFunction}s. Its origin is a centre of inversion if there is one, and its series
 * use a reduced basis, so a skewed cell costs no more than a compact one.
 */
public final class UnitCell {
    private final double volume;
    private final Vector3 origin;
    private final List<Vector3> positions;
    private final List<AtomicSphere> spheres;
    private final SpaceGroup group;
    private final AngularGrid angles;
    private final ReciprocalSphere waves;
    private final SeriesSymmetry seriesSymmetry;
    private final Sites sites;
    private final SphereExpansion expansion;

    /** The space of functions with the given symmetry, with wave numbers and harmonics up to the given ones. */
    public UnitCell(
            Crystal crystal, SpaceGroup symmetry, Map<Element, AtomicSphere> sphereOf, double maxWaveNumber, int lmax) {
        volume = crystal.lattice().volume();
        origin = symmetry.inversion()
                .map(inversion -> inversion.translation().times(0.5))
                .orElse(Vector3.ZERO);
        positions = IntStream.range(0, crystal.atoms().size())
                .mapToObj(atom -> crystal.position(atom).minus(origin))
                .toList();
        spheres = crystal.atoms().stream()
                .map(atom -> sphereOf.get(atom.element()))
                .toList();
        group = new SpaceGroup(symmetry.operations().stream()
                .map(each -> new SymmetryOperation(
                        each.rotation(), each.apply(origin).minus(origin), each.images()))
                .toList());
        angles = new AngularGrid(lmax);
        waves = new ReciprocalSphere(crystal.lattice().reduced().reciprocal(), maxWaveNumber);
        seriesSymmetry = new SeriesSymmetry(waves, group);
        sites = new Sites(positions.size(), group, angles);
        expansion = new SphereExpansion(waves, positions, spheres, volume, angles.harmonics());
    }

    public double volume() {
        return volume;
    }

    /** Where this cell's own origin lies in the crystal. */
    public Vector3 origin() {
        return origin;
    }

    public int atoms() {
        return positions.size();
    }

    /** The Cartesian position of an atom from this cell's own origin. */
    public Vector3 position(int atom) {
        return positions.get(atom);
    }

    public AtomicSphere sphere(int atom) {
        return spheres.get(atom);
    }

    public AtomicSphere siteSphere(int site) {
        return spheres.get(sites.firstAtom(site));
    }

    /** The rotations, by rows, of the operations that keep a site's first atom. */
    public List<double[][]> siteRotations(int site) {
        int atom = sites.firstAtom(site);
        return group.operations().stream()
                .filter(each -> each.image(atom) == atom)
                .map(each -> each.rotation().toRows())
                .toList();
    }

    public SpaceGroup group() {
        return group;
    }

    public AngularGrid angles() {
        return angles;
    }

    public ReciprocalSphere waves() {
        return waves;
    }

    public Sites sites() {
        return sites;
    }

    public SphereExpansion expansion() {
        return expansion;
    }

    public CellFunction zero() {
        double[][][] parts = new double[sites.count()][][];
        Arrays.setAll(
                parts,
                site -> new double[angles.harmonics().count()]
                        [siteSphere(site).grid().size()]);
        return new CellFunction(waves.zeroSeries(), parts);
    }

    /** The function whose {@link CellFunction#toArray} this is. */
    public CellFunction function(double[] numbers) {
        CellFunction function = zero();
        Rows.split(numbers, function.rows());
        return function;
    }

    /** The components [F̃]_LM(r) of a symmetric series at each site. */
    public double[][][] atSites(double[] series) {
        double[][][] components = new double[sites.count()][][];
        Arrays.setAll(components, site -> expansion.expand(series, sites.firstAtom(site)));
        return components;
    }

    /** A series averaged over the group. */
    public double[] symmetrised(double[] series) {
        return seriesSymmetry.average(series);
    }

    /** A function about a site's first atom, averaged over the operations that keep that atom. */
    public double[][] symmetrised(int site, double[][] components) {
        return sites.averaged(site, components);
    }

    /** The integral of a function over the cell. */
    public double integral(CellFunction function) {
        double integral = volume * function.series()[0];
        for (int site = 0; site < sites.count(); site++) {
            integral += sites.multiplicity(site)
                    * Math.sqrt(4 * Math.PI)
                    * Rows.dot(siteSphere(site).grid().volumeWeights(), function.spheres()[site][0]);
        }
        return integral;
    }

    /** The integral of the product of two functions over the cell. */
    public double integral(CellFunction a, CellFunction b) {
        double[][][] smoothA = atSites(a.series());
        double[][][] smoothB = atSites(b.series());
        double integral = volume * Rows.dot(a.series(), b.series());
        for (int site = 0; site < sites.count(); site++) {
            integral += overSite(site, a.spheres()[site], Rows.sum(smoothB[site], 1, b.spheres()[site]))
                    + overSite(site, smoothA[site], b.spheres()[site]);
        }
        return integral;
    }

    /** The integral of a product over the spheres of all atoms of a site. */
    public double overSite(int site, double[][] a, double[][] b) {
        double[] weights = siteSphere(site).grid().volumeWeights();
        double integral = 0;
        for (int lm = 0; lm < a.length; lm++) {
            integral += Rows.dot(weights, a[lm], b[lm]);
        }
        return sites.multiplicity(site) * integral;
    }
}
