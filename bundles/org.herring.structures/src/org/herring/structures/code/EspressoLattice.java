package org.herring.structures.code;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.FileToken;
import org.herring.structures.file.GeometryCheck;

/** The lattices that Quantum ESPRESSO numbers by {@code ibrav}, with the vectors of its input description, 6.5 on. */
final class EspressoLattice {
    private final Namelist system;
    private final boolean byEdges;

    /** The lattice parameter in bohr; 0 if none is given. */
    private final double alat;

    EspressoLattice(Namelist system) {
        this.system = system;
        byEdges = system.number("A") != 0;
        if (byEdges && system.number("celldm", 1) != 0) {
            throw system.find("A").orElseThrow().refusal("both celldm and A give the lattice parameter. Remove one.");
        }
        alat = byEdges ? Unit.ANGSTROM.toAtomic(system.number("A")) : system.number("celldm", 1);
        if (alat < 0) {
            throw system.header().refusal("the lattice parameter is negative. Correct celldm(1) or A.");
        }
    }

    double alat() {
        return alat;
    }

    Lattice of(int ibrav, FileToken place) {
        if (alat == 0) {
            throw place.refusal("the lattice has no size. Give celldm(1) in bohr, or A in angstrom.");
        }
        double[] x = components(ibrav, place);
        return GeometryCheck.checked(
                IntStream.range(0, 3)
                        .mapToObj(i -> new Vector3(x[3 * i], x[3 * i + 1], x[3 * i + 2]).times(alat))
                        .toList(),
                place);
    }

    /** The three vectors one after another, in units of alat. */
    private double[] components(int ibrav, FileToken place) {
        int kind = Math.abs(ibrav);
        double b = kind >= 8 && kind <= 14 || ibrav == 91 ? ratio(2, "B", place) : 1;
        double c = kind == 4 || kind >= 6 && kind <= 14 || ibrav == 91 ? ratio(3, "C", place) : 1;
        // Without an angle of its own, a lattice makes no use of these.
        double cos = ibrav < -9 ? cosine(5, "cosAC") : kind == 5 || kind == 12 || kind == 13 ? cosine(4, "cosAB") : 0;
        double sin = Math.sqrt(1 - cos * cos);
        return switch (ibrav) {
            case 1, 6, 8 -> new double[] {1, 0, 0, 0, b, 0, 0, 0, c};
            case 2 -> halves(-1, 0, 1, 0, 1, 1, -1, 1, 0);
            case 3, 11 -> halves(1, b, c, -1, b, c, -1, -b, c);
            case -3 -> halves(-1, 1, 1, 1, -1, 1, 1, 1, -1);
            case 4 -> halves(2, 0, 0, -1, Math.sqrt(3), 0, 0, 0, 2 * c);
            case 5, -5 -> trigonal(cos, ibrav > 0, place);
            case 7 -> halves(1, -1, c, 1, 1, c, -1, -1, c);
            case 9 -> halves(1, b, 0, -1, b, 0, 0, 0, 2 * c);
            case -9 -> halves(1, -b, 0, 1, b, 0, 0, 0, 2 * c);
            case 91 -> halves(2, 0, 0, 0, b, -c, 0, b, c);
            case 10 -> halves(1, 0, c, 1, b, 0, 0, b, c);
            case 12 -> new double[] {1, 0, 0, b * cos, b * sin, 0, 0, 0, c};
            case -12 -> new double[] {1, 0, 0, 0, b, 0, c * cos, 0, c * sin};
            case 13 -> halves(1, 0, -c, 2 * b * cos, 2 * b * sin, 0, 1, 0, c);
            case -13 -> halves(1, b, 0, -1, b, 0, 2 * c * cos, 0, 2 * c * sin);
            case 14 -> triclinic(b, c, place);
            default ->
                throw place.refusal("there is no lattice with ibrav = " + ibrav
                        + ". Write one from 0 to 14, or -3, -5, -9, 91, -12 or -13.");
        };
    }

    private static double[] halves(double... components) {
        return DoubleStream.of(components).map(x -> x / 2).toArray();
    }

    /** With the threefold axis along z, or else along (1, 1, 1). */
    private static double[] trigonal(double cos, boolean alongZ, FileToken place) {
        if (cos <= -0.5) {
            throw place.refusal(
                    "a rhombohedral angle must be below 120 degrees. Correct its cosine, celldm(4) or cosAB.");
        }
        double x = Math.sqrt((1 - cos) / 2);
        double y = Math.sqrt((1 - cos) / 6);
        double z = Math.sqrt((1 + 2 * cos) / 3);
        double u = (z - 2 * Math.sqrt(2) * y) / Math.sqrt(3);
        double v = (z + Math.sqrt(2) * y) / Math.sqrt(3);
        return alongZ ? new double[] {x, -y, z, 0, 2 * y, z, -x, -y, z} : new double[] {u, v, v, v, u, v, v, v, u};
    }

    private double[] triclinic(double b, double c, FileToken place) {
        return Cells.of(
                        1,
                        b,
                        c,
                        Math.acos(cosine(4, "cosBC")),
                        Math.acos(cosine(5, "cosAC")),
                        Math.acos(cosine(6, "cosAB")))
                .orElseThrow(() -> place.refusal("no cell has these three angles. Correct their cosines."))
                .vectors()
                .stream()
                .flatMapToDouble(vector -> DoubleStream.of(vector.toArray()))
                .toArray();
    }

    private double ratio(int index, String edge, FileToken place) {
        double ratio = byEdges ? system.number(edge) / system.number("A") : system.number("celldm", index);
        if (!(ratio > 0)) {
            throw place.refusal("this lattice needs a positive " + (byEdges ? edge : "celldm(" + index + ")")
                    + ". Add it, or correct ibrav.");
        }
        return ratio;
    }

    private double cosine(int index, String name) {
        return (byEdges ? system.find(name) : system.find("celldm", index))
                .map(word -> word.number("the cosine " + (byEdges ? name : "celldm(" + index + ")"), -1, 1))
                .orElse(0.0);
    }
}
