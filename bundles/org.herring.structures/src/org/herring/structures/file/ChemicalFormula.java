package org.herring.structures.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;
import org.herring.crystal.internal.Composition;

/**
 * A chemical formula as a file writes it, such as "Fe4P4O16" or "Mg (O H)2": the elements in order, and their amounts.
 */
record ChemicalFormula(List<Element> elements, List<Double> amounts) {
    private static final Pattern PART =
            Pattern.compile("(?:([A-Z][a-z]?|[)\\]])(\\d{1,6}(?:\\.\\d{0,9})?|\\.\\d{1,9})?|[(\\[])\\s*");
    private static final int LONGEST = 500;

    /** The formula of a text that is nothing else. */
    static Optional<ChemicalFormula> of(String text) {
        List<Element> elements = new ArrayList<>();
        List<Double> amounts = new ArrayList<>();
        Deque<Integer> brackets = new ArrayDeque<>();
        Matcher part = PART.matcher(text);
        for (int start = 0; start < text.length(); start = part.end()) {
            if (start >= LONGEST || !part.region(start, text.length()).lookingAt()) {
                return Optional.empty();
            }
            String symbol = part.group(1);
            double amount = part.group(2) == null ? 1 : Double.parseDouble(part.group(2));
            Optional<Element> element =
                    Optional.ofNullable(symbol).flatMap(name -> Element.named(name.equals("D") ? "H" : name));
            if (symbol == null) {
                brackets.push(elements.size());
            } else if (element.isPresent()) {
                elements.add(element.get());
                amounts.add(amount);
            } else if (")]".contains(symbol) && !brackets.isEmpty()) {
                amounts.subList(brackets.pop(), amounts.size()).replaceAll(inner -> inner * amount);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new ChemicalFormula(elements, amounts))
                .filter(formula -> brackets.isEmpty() && formula.atoms() > 0);
    }

    double atoms() {
        return amounts.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Whether some atoms have these elements in these proportions, counting only those that pass a test. */
    boolean describes(List<Atom> atoms, Predicate<Element> counted) {
        Map<Element, Double> wanted = new HashMap<>();
        IntStream.range(0, elements.size())
                .filter(i -> counted.test(elements.get(i)))
                .forEach(i -> wanted.merge(elements.get(i), amounts.get(i), Double::sum));
        List<Atom> present =
                atoms.stream().filter(atom -> counted.test(atom.element())).toList();
        Map<Element, Integer> counts = Composition.of(present).counts();
        double units = present.size()
                / wanted.values().stream().mapToDouble(Double::doubleValue).sum();
        return counts.keySet().equals(wanted.keySet())
                && counts.keySet().stream()
                        .allMatch(element -> Math.abs(counts.get(element) / (units * wanted.get(element)) - 1) < 0.01);
    }
}
