package org.herring.crystal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.internal.Cells;

/** Other descriptions of the same crystal. */
final class Disguise {
    private Disguise() {}

    /** A lattice in a sheared basis of either hand. */
    static Lattice sheared(Lattice lattice, Random random) {
        Vector3[] basis = lattice.vectors().toArray(Vector3[]::new);
        for (int step = 0; step < 5; step++) {
            int axis = random.nextInt(3);
            basis[axis] =
                    basis[axis].times(random.nextBoolean() ? 1 : -1).plus(basis[(axis + random.nextInt(1, 3)) % 3]);
        }
        return new Lattice(basis[0], basis[1], basis[2]);
    }

    /** A proper rotation: two mirrors. */
    static Matrix3 turn(Random random) {
        return mirror(random).times(mirror(random));
    }

    /** A crystal repeated along a sheared vector, sheared again, turned, shifted, shuffled, and with noise. */
    static Crystal of(Crystal crystal, int copies, double noiseBohr, Random random) {
        Lattice step = sheared(crystal.lattice(), random);
        Lattice cell = sheared(new Lattice(step.vector(0).times(copies), step.vector(1), step.vector(2)), random);
        Vector3 origin = point(random).times(9);
        List<Atom> atoms = new ArrayList<>();
        for (int i = 0; i < copies * crystal.atoms().size(); i++) {
            Vector3 noise = point(random).map(x -> (2 * x - 1) * noiseBohr);
            Vector3 position = crystal.position(i / copies)
                    .plus(step.vector(0).times(i % copies))
                    .plus(origin)
                    .plus(noise);
            atoms.add(crystal.atoms().get(i / copies).at(cell.fractional(position)));
        }
        Collections.shuffle(atoms, random);
        return crystal.withCell(cell.transformed(turn(random)), atoms);
    }

    static Vector3 point(Random random) {
        return new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    /** A conventional cell from its edges in bohr and its angles in degrees. */
    static Lattice cell(String shape) {
        double[] numbers =
                Stream.of(shape.split(" +")).mapToDouble(Double::parseDouble).toArray();
        return Cells.of(IntStream.range(0, 6)
                        .mapToDouble(i -> i < 3 ? numbers[i] : Math.toRadians(i < numbers.length ? numbers[i] : 90))
                        .toArray())
                .orElseThrow();
    }

    private static Matrix3 mirror(Random random) {
        Vector3 axis = point(random);
        return Matrix3.IDENTITY.plus(new Matrix3(axis.times(axis.x()), axis.times(axis.y()), axis.times(axis.z()))
                .times(-2 / axis.dot(axis)));
    }
}
