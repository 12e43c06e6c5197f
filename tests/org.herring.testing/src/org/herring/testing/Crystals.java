package org.herring.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** Small crystals, in bohr. */
public final class Crystals {
    private Crystals() {}

    /** An fcc lattice with one atom, or with two as in zincblende. */
    public static Crystal fcc(double edge, String... symbols) {
        double half = edge / 2;
        return new Crystal(
                "",
                new Lattice(new Vector3(0, half, half), new Vector3(half, 0, half), new Vector3(half, half, 0)),
                IntStream.range(0, symbols.length)
                        .mapToObj(i -> atom(symbols[i], new Vector3(1, 1, 1).times(i / 4.0)))
                        .toList());
    }

    /** A simple cubic lattice with one atom at the origin. */
    public static Crystal cubic(double edge, String symbol) {
        return new Crystal(
                "",
                new Lattice(new Vector3(edge, 0, 0), new Vector3(0, edge, 0), new Vector3(0, 0, edge)),
                List.of(atom(symbol, Vector3.ZERO)));
    }

    public static Atom atom(String symbol, Vector3 fractions) {
        return new Atom(Element.named(symbol).orElseThrow(), fractions);
    }

    /** The lowest levels of free electrons at a k in fractions. */
    public static double[] freeLevels(Lattice lattice, Vector3 k, int count) {
        return IntStream.range(0, 11 * 11 * 11)
                .mapToObj(i ->
                        lattice.reciprocal().cartesian(k.plus(new Vector3(i / 121 - 5, i / 11 % 11 - 5, i % 11 - 5))))
                .mapToDouble(q -> q.dot(q) / 2)
                .sorted()
                .limit(count)
                .toArray();
    }
}
