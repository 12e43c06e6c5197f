package org.herring.crystal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chemical element, from hydrogen to lawrencium. */
public record Element(int atomicNumber) {
    private static final List<String> SYMBOLS = List.of("""
            H He
            Li Be B C N O F Ne
            Na Mg Al Si P S Cl Ar
            K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr
            Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe
            Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn
            Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr""".split("\\s+"));

    private static final Map<String, Element> BY_SYMBOL = all().stream()
            .collect(Collectors.toMap(element -> element.symbol().toUpperCase(Locale.ROOT), element -> element));

    public Element {
        if (atomicNumber < 1 || atomicNumber > SYMBOLS.size()) {
            throw new IllegalArgumentException("There is no element number " + atomicNumber);
        }
    }

    /** The element with this symbol, in any letter case. */
    public static Optional<Element> named(String symbol) {
        return Optional.ofNullable(BY_SYMBOL.get(symbol.toUpperCase(Locale.ROOT)));
    }

    /** The elements by atomic number. */
    public static List<Element> all() {
        return IntStream.rangeClosed(1, SYMBOLS.size()).mapToObj(Element::new).toList();
    }

    /** The symbols by atomic number. */
    public static List<String> symbols() {
        return SYMBOLS;
    }

    /** The symbol, such as Fe. */
    public String symbol() {
        return SYMBOLS.get(atomicNumber - 1);
    }

    @Override
    public String toString() {
        return symbol();
    }
}
