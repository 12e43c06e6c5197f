package org.herring.engine.basis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.herring.atom.FreeAtom;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.ReciprocalSphere;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.engine.cell.UnitCell;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.angular.Gaunt;
import org.herring.numerics.angular.Harmonics;
import org.herring.numerics.radial.LagrangeBasis;

/** All that the bases at different k share: the cutoff, the atoms' projectors and the kind of arithmetic. */
public final class BasisSet {

    private final ReciprocalSphere waves;
    private final double maxWaveNumber;
    private final Field field;
    private final Harmonics harmonics;
    private final LagrangeBasis waveNumbers;
    private final List<AtomProjections> atomProjections = new ArrayList<>();
    private Vector3 origin = Vector3.ZERO;
    private int smoothRows;
    private int localRows;
    private int filledBands;

    private BasisSet(ReciprocalSphere waves, double maxWaveNumber, Field field, Harmonics harmonics, double radius) {
        this.waves = waves;
        this.maxWaveNumber = maxWaveNumber;
        this.field = field;
        this.harmonics = harmonics;
        waveNumbers = LagrangeBasis.forWaves(maxWaveNumber, radius);
    }

    /** Plane waves alone, for a potential without cores whose series reaches twice their wave number. */
    public static BasisSet ofPlaneWaves(ReciprocalSphere waves, double maxWaveNumber, Field field) {
        return new BasisSet(waves, maxWaveNumber, field, new Harmonics(0), 0);
    }

    /** Plane waves and the local orbitals of every atom, in a cell whose series reach twice their wave number. */
    public static BasisSet withLocalOrbitals(UnitCell cell, Map<Element, FreeAtom> atoms, double maxWaveNumber) {
        Optional<SymmetryOperation> inversion = cell.group().inversion();
        BasisSet basisSet = new BasisSet(
                cell.waves(),
                maxWaveNumber,
                inversion.isPresent() ? Field.REAL : Field.COMPLEX,
                cell.angles().harmonics(),
                atoms.values().stream()
                        .mapToDouble(atom -> atom.sphere().radius())
                        .max()
                        .orElseThrow());
        basisSet.origin = cell.origin();
        basisSet.filledBands = IntStream.range(0, cell.atoms())
                        .map(atom -> cell.sphere(atom).element().atomicNumber())
                        .sum()
                / 2;
        Gaunt gaunt = new Gaunt(cell.angles());
        Map<Element, Projectors> projectors = new HashMap<>();
        atoms.forEach((element, atom) -> projectors.put(
                element, new Projectors(atom, maxWaveNumber, basisSet.waveNumbers, basisSet.harmonics, gaunt)));
        for (int atom = 0; atom < cell.atoms(); atom++) {
            int image = inversion.isPresent() ? inversion.get().image(atom) : atom;
            if (image >= atom) {
                AtomProjections.Form form = inversion.isEmpty()
                        ? AtomProjections.Form.COMPLEX
                        : image == atom ? AtomProjections.Form.ON_CENTRE : AtomProjections.Form.PAIR;
                AtomProjections onAtom = new AtomProjections(
                        atom,
                        image,
                        cell.position(atom),
                        projectors.get(cell.sphere(atom).element()),
                        form,
                        basisSet.smoothRows,
                        basisSet.localRows);
                basisSet.atomProjections.add(onAtom);
                basisSet.smoothRows += onAtom.smoothRows();
                basisSet.localRows += onAtom.localRows();
            }
        }
        return basisSet;
    }

    public Field field() {
        return field;
    }

    private double volume() {
        return Math.pow(2 * Math.PI, 3) / waves.reciprocal().volume();
    }

    /** About how many plane waves the basis at a k has. */
    public double planeWaveCount() {
        return ReciprocalSphere.expectedSize(volume(), maxWaveNumber);
    }

    /** The bands that the electrons of neutral atoms fill. */
    public int filledBands() {
        return filledBands;
    }

    /** The point of the crystal at which every plane wave has the phase 1. */
    public Vector3 origin() {
        return origin;
    }

    public ReciprocalSphere waves() {
        return waves;
    }

    public List<AtomProjections> atomProjections() {
        return atomProjections;
    }

    public int smoothRows() {
        return smoothRows;
    }

    public int localRows() {
        return localRows;
    }

    /** The Cartesian G with |k + G| within the cutoff, the least first. */
    public List<Vector3> planeWaves(Vector3 k) {
        // The slack keeps rounding from cutting through a shell that lies exactly on the cutoff.
        return waves.reciprocal().pointsWithin(k.times(-1), maxWaveNumber * (1 + 1e-9)).stream()
                .sorted(Comparator.comparingDouble(g -> g.plus(k).dot(g.plus(k))))
                .toList();
    }

    /** The smooth rows of all atoms, with a column for each plane wave. */
    Matrix projections(Vector3 k, List<Vector3> planeWaves, Matrix.Source source) {
        Matrix projections = source.zeros(field, smoothRows, planeWaves.size());
        double amplitude = 4 * Math.PI / Math.sqrt(volume());
        double[] column = new double[smoothRows * field.width()];
        for (int j = 0; j < planeWaves.size() && smoothRows > 0; j++) {
            project(k, planeWaves.get(j), amplitude, column);
            projections.setColumn(j, column);
        }
        return projections;
    }

    private void project(Vector3 k, Vector3 g, double amplitude, double[] column) {
        Vector3 q = k.plus(g);
        double[] nodeWeights = waveNumbers.at(q.length());
        double[] direction = harmonics.at(q.x(), q.y(), q.z());
        Projectors element = null;
        double[] shape = null;
        for (AtomProjections onAtom : atomProjections) {
            if (onAtom.projectors() != element) {
                element = onAtom.projectors();
                shape = element.planeWaveShape(nodeWeights, direction);
            }
            onAtom.project(g, amplitude, shape, column);
        }
    }
}
