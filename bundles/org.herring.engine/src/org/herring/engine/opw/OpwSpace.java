package org.herring.engine.opw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;
import org.herring.crystal.symmetry.SymmetryOperation;
import org.herring.engine.atom.FreeAtom;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.ReciprocalSphere;
import org.herring.numerics.Workers;
import org.herring.numerics.algebra.Field;
import org.herring.numerics.algebra.Matrix;
import org.herring.numerics.angular.Gaunt;
import org.herring.numerics.angular.Harmonics;
import org.herring.numerics.radial.LagrangeBasis;

/** All that the bases at different k share: the cutoff, the atoms' projectors and the kind of arithmetic. */
public final class OpwSpace {
    private static final int LEAST_WAVES_FOR_BLAS_THREADS = 1000;

    private final ReciprocalSphere waves;
    private final double maxWaveNumber;
    private final Field field;
    private final Harmonics harmonics;
    private final LagrangeBasis waveNumbers;
    private final List<Centre> centres = new ArrayList<>();
    private Vector3 origin = Vector3.ZERO;
    private int smoothRows;
    private int localRows;
    private int filledBands;
    private Semaphore room;

    private OpwSpace(ReciprocalSphere waves, double maxWaveNumber, Field field, Harmonics harmonics, double radius) {
        this.waves = waves;
        this.maxWaveNumber = maxWaveNumber;
        this.field = field;
        this.harmonics = harmonics;
        waveNumbers = LagrangeBasis.forWaves(maxWaveNumber, radius);
    }

    /** Plane waves alone, for a potential without cores whose series reaches twice their wave number. */
    public static OpwSpace ofPlaneWaves(ReciprocalSphere waves, double maxWaveNumber, Field field) {
        return new OpwSpace(waves, maxWaveNumber, field, new Harmonics(0), 0);
    }

    /** Plane waves and the local orbitals of every atom, in a cell whose series reach twice their wave number. */
    public static OpwSpace withLocalOrbitals(Cell cell, Map<Element, FreeAtom> atoms, double maxWaveNumber) {
        Optional<SymmetryOperation> inversion = cell.group().inversion();
        OpwSpace space = new OpwSpace(
                cell.waves(),
                maxWaveNumber,
                inversion.isPresent() ? Field.REAL : Field.COMPLEX,
                cell.angles().harmonics(),
                atoms.values().stream()
                        .mapToDouble(atom -> atom.sphere().radius())
                        .max()
                        .orElseThrow());
        space.origin = cell.origin();
        space.filledBands = IntStream.range(0, cell.atoms())
                        .map(atom -> cell.sphere(atom).element().atomicNumber())
                        .sum()
                / 2;
        Gaunt gaunt = new Gaunt(cell.angles());
        Map<Element, Projectors> projectors = new HashMap<>();
        atoms.forEach((element, atom) -> projectors.put(
                element, new Projectors(atom, maxWaveNumber, space.waveNumbers, space.harmonics, gaunt)));
        for (int atom = 0; atom < cell.atoms(); atom++) {
            int image = inversion.isPresent() ? inversion.get().image(atom) : atom;
            if (image >= atom) {
                Centre.Form form = inversion.isEmpty()
                        ? Centre.Form.COMPLEX
                        : image == atom ? Centre.Form.ON_CENTRE : Centre.Form.PAIR;
                Centre centre = new Centre(
                        atom,
                        image,
                        cell.position(atom),
                        projectors.get(cell.sphere(atom).element()),
                        form,
                        space.smoothRows,
                        space.localRows);
                space.centres.add(centre);
                space.smoothRows += centre.smoothRows();
                space.localRows += centre.localRows();
            }
        }
        return space;
    }

    public Field field() {
        return field;
    }

    public Footprint footprint() {
        return new Footprint(field, planeWaveCount(volume(), maxWaveNumber), smoothRows, localRows, filledBands);
    }

    /** Does the work of one k point once there is memory for it, so that threads take turns in a large cell. */
    public <T> T withRoom(Supplier<T> work) {
        Semaphore places = room();
        places.acquireUninterruptibly();
        try {
            return footprint().solvesAtOnce() == 1
                            || Workers.isOnlyTask() && footprint().waves() > LEAST_WAVES_FOR_BLAS_THREADS
                    ? Workers.alone(work)
                    : work.get();
        } finally {
            places.release();
        }
    }

    private synchronized Semaphore room() {
        if (room == null) {
            room = new Semaphore(footprint().solvesAtOnce());
        }
        return room;
    }

    private double volume() {
        return Math.pow(2 * Math.PI, 3) / waves.reciprocal().volume();
    }

    /** About how many plane waves a basis has. */
    public static double planeWaveCount(double volume, double maxWaveNumber) {
        return volume * Math.pow(maxWaveNumber, 3) / (6 * Math.PI * Math.PI);
    }

    /** The point of the crystal at which every plane wave has the phase 1. */
    Vector3 origin() {
        return origin;
    }

    ReciprocalSphere waves() {
        return waves;
    }

    List<Centre> centres() {
        return centres;
    }

    int smoothRows() {
        return smoothRows;
    }

    int localRows() {
        return localRows;
    }

    /** The Cartesian G with |k + G| within the cutoff, the least first. */
    List<Vector3> planeWaves(Vector3 k) {
        // The slack keeps rounding from cutting through a shell that lies exactly on the cutoff.
        return waves.reciprocal().pointsWithin(k.times(-1), maxWaveNumber * (1 + 1e-9)).stream()
                .sorted(Comparator.comparingDouble(g -> g.plus(k).dot(g.plus(k))))
                .toList();
    }

    /** The smooth rows of all centres, with a column for each plane wave. */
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
        for (Centre centre : centres) {
            if (centre.projectors() != element) {
                element = centre.projectors();
                shape = element.planeWaveShape(nodeWeights, direction);
            }
            centre.project(g, amplitude, shape, column);
        }
    }
}
