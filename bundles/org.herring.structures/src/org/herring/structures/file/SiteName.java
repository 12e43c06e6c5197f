package org.herring.structures.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.api.CalculationException;
import org.herring.crystal.Element;

/**
 * What the label and the type of a CIF's site say of its atom.
 *
 * @param hydrogens how many hydrogen atoms they imply beside it, as OH and H2O do
 */
record SiteName(Element element, int hydrogens) {
    private static final Element HYDROGEN = new Element(1);
    private static final Element OXYGEN = new Element(8);
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");
    private static final Pattern WATER = Pattern.compile("(?i:wat.*|[HD]2O.*|HOH.*|OW.*|O[\\d_-]+W.*)|Wa\\d*");

    /** OH1, O-H, O2H, NH4, CH3 or H3O. A label's digits may be a mere number, and its D a mere letter. */
    private static final Pattern HYDRIDE = Pattern.compile("[ONC][-_(]?H(?![a-z]).*|O\\d+H\\d*|[oO]h\\d*|ND4.*|H3O.*");

    /** Two symbols with a mark between them, and perhaps their shares: Mo/Ta, Mo1,Ta1 or 0.7Mo + 0.3Ta. */
    private static final Pattern SHARED =
            Pattern.compile("[\\d.( ]*([A-Z][A-Za-z]?)[\\d. +-]*?[+/,;|&][\\d. ]*([A-Z][A-Za-z]?)(?![A-Za-z]).*");

    /**
     * The type decides the element where there is one, but the label may still speak of hydrogen.
     *
     * @param stated the elements of the file's formula
     * @param listsHydrogen whether another site is plainly hydrogen, so that the label H2O may be the second at an O
     */
    static SiteName of(
            FileToken label,
            Optional<FileToken> type,
            Set<Element> stated,
            boolean listsHydrogen,
            Consumer<String> warnings) {
        FileToken name = type.orElse(label);
        if (isShared(name.text())) {
            throw mixed(label, name);
        }
        if (isShared(label.text())
                || type.isEmpty() && label.text().matches("([A-Z][a-z][\\d.]*){2,9}") && elements(label.text()) > 1) {
            warnings.accept("The label " + label.quoted() + " names more than one element, but only "
                    + element(name, stated, warnings) + " is taken. Check that the site is not mixed.");
        }
        Optional<SiteName> group = type.flatMap(word -> group(label, word));
        if (group.isPresent()) {
            return group.get();
        }
        boolean isWater = WATER.matcher(name.text()).matches() || name.text().startsWith("H3O");
        if (isWater && type.isEmpty() && listsHydrogen && name.text().matches("[HD]\\dO.*")) {
            warnings.accept("Site " + label.brief() + " is taken for hydrogen. If water is meant, rename it OW.");
            isWater = false;
        }
        Element element = isWater ? OXYGEN : element(name, stated, warnings);
        return new SiteName(element, Math.max(implied(label.text(), element), implied(name.text(), element)));
    }

    private static int implied(String name, Element element) {
        if (element.equals(OXYGEN) && WATER.matcher(name).matches()) {
            return 2;
        }
        return element.symbol().matches("[ONC]") && HYDRIDE.matcher(name).matches() ? 1 : 0;
    }

    private static boolean isShared(String text) {
        Matcher both = SHARED.matcher(text);
        return both.matches()
                && !both.group(1).equalsIgnoreCase(both.group(2))
                && Stream.of(both.group(1), both.group(2))
                        .allMatch(symbol -> Element.named(symbol).isPresent());
    }

    private static long elements(String text) {
        return ChemicalFormula.of(text).stream()
                .flatMap(formula -> formula.elements().stream())
                .distinct()
                .count();
    }

    /** A type that is a formula: one atom with its hydrogen is read, and any other is refused. */
    private static Optional<SiteName> group(FileToken label, FileToken type) {
        String text = type.text().replaceFirst("(?<=[\\d)])\\d[+-]$|(?<=[A-Za-z])1[+-]$|[+-]\\d?$", "");
        boolean isOneSymbol = text.matches("[A-Z]{2}\\d*")
                && !type.text().matches("[CNS]O[34](\\d?-)?")
                && Element.named(text.substring(0, 2)).isPresent();
        boolean isLabel = type.text().equals(label.text()) && text.matches("[A-Z][a-z]?\\d*[A-Z]\\d*");
        if (isOneSymbol || text.matches("OW\\d*|HW\\d*|HO") || elements(text) < 2) {
            return Optional.empty();
        }
        ChemicalFormula formula = ChemicalFormula.of(text).orElseThrow();
        List<Integer> heavy = IntStream.range(0, formula.elements().size())
                .filter(i -> !formula.elements().get(i).equals(HYDROGEN))
                .boxed()
                .toList();
        if (heavy.size() == 1 && formula.amounts().get(heavy.getFirst()) == 1) {
            return Optional.of(
                    new SiteName(formula.elements().get(heavy.getFirst()), (int) Math.ceil(formula.atoms() - 1)));
        }
        if (isLabel && !text.matches("[A-Z]O[34]|CN")) {
            return Optional.empty();
        }
        throw mixed(label, type);
    }

    private static CalculationException mixed(FileToken label, FileToken name) {
        return name.refusal("site " + label.brief() + " is a mixed site or a group of atoms: " + name.quoted()
                + " names more than one element, and bands need an ordered crystal. "
                + "Build a cell in which each site holds one atom.");
    }

    /** The element of Fe3+, O2-, Si1, CaM2 or OW. Where one letter or two may be meant, the file's formula decides. */
    private static Element element(FileToken name, Set<Element> stated, Consumer<String> warnings) {
        Matcher start = LETTERS.matcher(name.text());
        String letters = start.lookingAt() ? start.group() : "?";

        Optional<Element> one = Element.named(letters.substring(0, 1).replace('D', 'H'));
        Optional<Element> two = letters.length() > 1 ? Element.named(letters.substring(0, 2)) : Optional.empty();
        if (one.isEmpty() || two.isEmpty()) {
            return two.or(() -> one.filter(
                            element -> !letters.matches("D[a-z].*|(?i:vac|unk).*") || stated.contains(element)))
                    .orElseThrow(() -> name.refusal(
                            name.quoted() + " names no element. Begin it with the element's symbol, as in Fe1."));
        }
        boolean isSpelt = Character.isUpperCase(letters.charAt(0)) && Character.isLowerCase(letters.charAt(1));
        if (stated.contains(one.get()) != stated.contains(two.get()) && !isSpelt) {
            return stated.contains(one.get()) ? one.get() : two.get();
        }
        if (!isSpelt) {
            warnings.accept("Sites named " + letters.substring(0, 2) + " are taken for " + two.get() + ". If "
                    + one.get() + " or a group of atoms is meant, rename them in the file.");
        }
        return !stated.contains(two.get())
                        && stated.contains(one.get())
                        && !name.text().matches("[A-Za-z]{2}(\\d*[+-])?")
                ? one.get()
                : two.get();
    }
}
