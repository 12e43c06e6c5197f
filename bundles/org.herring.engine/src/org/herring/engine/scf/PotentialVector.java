package org.herring.engine.scf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.herring.engine.cell.Cell;
import org.herring.engine.cell.CellFunction;
import org.herring.engine.cell.ReciprocalSphere;
import org.herring.numerics.algebra.Rows;

/** Lays the potentials of all spins out in one array, for the mixer and the cache. */
final class PotentialVector {
    private final Cell cell;
    private final int spins;
    private final double[] metric;

    PotentialVector(Cell cell, int spins) {
        this.cell = cell;
        this.spins = spins;
        CellFunction weights = cell.zero();
        Arrays.fill(weights.series(), 1.0 / spins);
        for (int site = 0; site < cell.sites().count(); site++) {
            Arrays.fill(
                    weights.spheres()[site],
                    Rows.scaled(
                            cell.sites().multiplicity(site) / (cell.volume() * spins),
                            cell.siteSphere(site).grid().volumeWeights()));
        }
        metric = pack(Collections.nCopies(spins, weights));
    }

    /** The weights that make the sum of squares the mean square over the cell. */
    double[] metric() {
        return metric;
    }

    /** The root-mean-square over the cell. */
    double size(double[] vector) {
        return Math.sqrt(Rows.dot(metric, vector, vector));
    }

    ReciprocalSphere waves() {
        return cell.waves();
    }

    static double[] pack(List<CellFunction> potentials) {
        return rows(potentials).flatMapToDouble(Arrays::stream).toArray();
    }

    List<CellFunction> unpack(double[] vector) {
        List<CellFunction> potentials = new ArrayList<>();
        for (int spin = 0; spin < spins; spin++) {
            potentials.add(cell.zero());
        }
        int next = 0;
        for (double[] row : rows(potentials).toList()) {
            System.arraycopy(vector, next, row, 0, row.length);
            next += row.length;
        }
        return potentials;
    }

    private static Stream<double[]> rows(List<CellFunction> potentials) {
        return potentials.stream()
                .flatMap(potential -> Stream.concat(
                        Stream.of(potential.series()),
                        Arrays.stream(potential.spheres()).flatMap(Arrays::stream)));
    }
}
