package org.herring.crystal.internal;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;

/** How many atoms of each element a cell has, in the order of their first atoms. */
public record Composition(Map<Element, Integer> counts) {
    public static Composition of(List<Atom> atoms) {
        Map<Element, Integer> counts = new LinkedHashMap<>();
        atoms.forEach(atom -> counts.merge(atom.element(), 1, Integer::sum));
        return new Composition(counts);
    }

    /** The reduced formula with oxygen and the halogens last, such as SrTiO3. */
    public String formula() {
        return formula(counts.keySet().stream()
                .sorted(Comparator.comparing(element -> element.symbol().matches("O|F|Cl|Br|I"))));
    }

    /** The reduced formula with the elements in the order of the alphabet, such as O3SrTi. */
    public String alphabetical() {
        return formula(counts.keySet().stream().sorted(Comparator.comparing(Element::symbol)));
    }

    private String formula(Stream<Element> order) {
        int units = counts.values().stream()
                .map(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        return order.map(
                        element -> element.symbol() + (counts.get(element) == units ? "" : counts.get(element) / units))
                .collect(Collectors.joining());
    }
}
