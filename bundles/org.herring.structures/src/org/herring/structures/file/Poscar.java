package org.herring.structures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.PlainText;
import org.herring.crystal.units.Unit;

/** The text of a POSCAR, read from line to line. Whatever follows the positions, such as velocities, is left alone. */
final class Poscar {
    private static final int LONGEST_LINE = 100_000;
    private static final Pattern WORD = Pattern.compile("[^\\s!#]+");
    private static final Pattern COMMENT = Pattern.compile("[!#]");

    /** Fe, Fe1, Fe2+, Fe_pv, or Fe/ with the hash of a potential. H.75 is no hydrogen atom. */
    private static final Pattern SPECIES = Pattern.compile("([A-Za-z]{1,2})\\d*[+-]?(?:[_/].*)?");

    private final List<String> lines;
    private final List<String> warnings = new ArrayList<>();

    /** The lines that have been read. */
    private int line = 1;

    Poscar(String text) {
        lines = text.lines()
                .limit(2 * Orbits.MOST_ATOMS)
                .map(each -> PlainText.of(each.substring(0, Math.min(each.length(), LONGEST_LINE))))
                .toList();
    }

    /** Whether a scale and three vectors follow the title. */
    boolean hasItsShape() {
        return numbers(2).size() % 2 == 1
                && IntStream.rangeClosed(3, 5)
                        .allMatch(number -> numbers(number).size() == 3)
                && lines.size() > 7;
    }

    Crystal crystal() {
        List<FileToken> scaleWords = next("the scale", numbers(2).size() == 3 ? 3 : 1);
        List<Vector3> vectors = Stream.of("first", "second", "third")
                .map(ordinal -> vector("the " + ordinal + " lattice vector"))
                .toList();
        Matrix3 scale = scale(scaleWords, vectors);
        List<Vector3> scaled = vectors.stream().map(scale::times).toList();
        if (scaled.stream().anyMatch(vector -> vector.length() > Unit.ANGSTROM.toAtomic(1000))) {
            throw scaleWords
                    .getFirst()
                    .refusal("a lattice vector is longer than the limit of "
                            + "1000 angstrom. Check the scale and the vectors.");
        }
        Lattice lattice = GeometryCheck.checked(
                Optional.of(scaled)
                        .filter(v -> Lattice.spansVolume(v.get(0), v.get(1), v.get(2)))
                        .map(v -> new Lattice(v.get(0), v.get(1), v.get(2))),
                new FileToken("", 3));
        List<FileToken> species = new ArrayList<>();
        while (numbers(line + 1).isEmpty() && !words(line + 1).isEmpty() && species.size() < Orbits.MOST_ATOMS) {
            species.addAll(words(++line));
        }
        List<Integer> counts = counts(species);
        boolean cartesian = isCartesian();
        List<Element> elements = species.isEmpty()
                ? unlisted(counts)
                : species.stream().map(Poscar::element).toList();
        int first = line + 1;
        List<Atom> atoms = new ArrayList<>();
        for (int kind = 0; kind < counts.size(); kind++) {
            for (int i = 0; i < counts.get(kind); i++) {
                Vector3 position = vector("the position of atom " + (atoms.size() + 1));
                atoms.add(atom(elements.get(kind), cartesian ? lattice.fractional(scale.times(position)) : position));
            }
        }
        if (numbers(line + 1).size() >= 3) {
            warnings.addFirst("Only " + atoms.size() + " atoms are counted, so the positions from line " + (line + 1)
                    + " on are left out. Check the counts.");
        }
        Crystal crystal = new Crystal(Composition.of(atoms).formula(), lattice, atoms);
        GeometryCheck.overlap(
                        crystal,
                        atom -> new FileToken(
                                "atom " + (atom + 1) + " (" + atoms.get(atom).element() + ")", first + atom))
                .ifPresent(refusal -> {
                    throw refusal;
                });
        return warnings.isEmpty() ? crystal : crystal.withWarning(warnings.getFirst());
    }

    /**
     * From the file's lengths to bohr: one factor, a volume if that is negative, or a factor for each Cartesian axis.
     */
    private static Matrix3 scale(List<FileToken> words, List<Vector3> vectors) {
        double[] factors = words.stream()
                .mapToDouble(word -> word.number("the scale", words.size() == 1 ? -1e9 : 0, 1e6))
                .toArray();
        if (factors[0] < 0) {
            factors[0] = Math.cbrt(
                    -factors[0] / Math.abs(vectors.get(0).dot(vectors.get(1).cross(vectors.get(2)))));
        }
        return new Matrix3(
                        new Vector3(factors[0], 0, 0),
                        new Vector3(0, factors[1 % factors.length], 0),
                        new Vector3(0, 0, factors[2 % factors.length]))
                .times(Unit.ANGSTROM.toAtomic(1));
    }

    /** A long list of species, and of their counts, may run over several lines. */
    private List<Integer> counts(List<FileToken> species) {
        List<Integer> counts = new ArrayList<>();
        do {
            for (FileToken word : next(
                    "the counts of the atoms", Math.max(1, numbers(line + 1).size()))) {
                double count = word.number("a count of atoms", 0, Integer.MAX_VALUE);
                if (!word.text().matches("\\d+")) {
                    throw word.refusal("the counts of the atoms belong here, and " + word.quoted()
                            + " is no whole number. Correct it, or add the missing line.");
                }
                counts.add((int) count);
            }
        } while (counts.size() < species.size() && !numbers(line + 1).isEmpty());
        FileToken place = new FileToken("", line);
        long atoms = counts.stream().mapToLong(Integer::longValue).sum();
        if (!species.isEmpty() && counts.size() != species.size()) {
            throw place.refusal(
                    "there are " + counts.size() + " counts for " + species.size() + " species. Give one for each.");
        }
        if (atoms == 0 || atoms > Orbits.MOST_ATOMS) {
            throw place.refusal(atoms == 0 ? "the cell has no atoms. Correct the counts." : GeometryCheck.TOO_MANY);
        }
        return counts;
    }

    /** VASP looks at one letter, and takes an empty line for Direct. */
    private boolean isCartesian() {
        String letter = firstLetter(++line);
        letter = letter.equals("s") ? firstLetter(++line) : letter;
        if (!letter.matches("[cdfk]?")) {
            throw words(line)
                    .getFirst()
                    .refusal("Direct or Cartesian belongs here, to say what "
                            + "the positions are. Add or correct that line.");
        }
        return letter.matches("[ck]");
    }

    private String firstLetter(int number) {
        return words(number).stream()
                .findFirst()
                .map(word -> word.text().substring(0, 1).toLowerCase(Locale.ROOT))
                .orElse("");
    }

    private Atom atom(Element element, Vector3 fractional) {
        if (!(fractional.length() < 1000)) {
            throw new FileToken("", line).refusal("this atom is more than 1000 cells away. Move it near the origin.");
        }
        label(line)
                .filter(label -> !label.equals(element))
                .ifPresent(label -> warnings.add(
                        "Line " + line + " is marked " + label + ", but by the species and their counts it is "
                                + element + ", which is taken. Check the counts."));
        return new Atom(element, fractional);
    }

    /** VASP 4 has no line of species; they may follow each position, or stand in the title. */
    private List<Element> unlisted(List<Integer> counts) {
        List<Element> labels = new ArrayList<>();
        int next = line + 1;
        for (int count : counts) {
            label(next).ifPresent(labels::add);
            next += count;
        }
        if (labels.size() == counts.size()) {
            return labels;
        }
        List<Element> titled = inTitle(counts)
                .orElseThrow(() -> new FileToken("", 6)
                        .refusal("the elements are not named: there is no line of species, "
                                + "and neither the positions nor the title give them. "
                                + "Add a line with their symbols, such as 'Ga As', above the counts."));
        warnings.add("The file has no line of species, so they are taken from its title, in this order: "
                + titled.stream().map(Element::symbol).collect(Collectors.joining(", ")) + ".");
        return titled;
    }

    /** The one run of words, or else the one word, that names as many elements as there are counts. */
    private Optional<List<Element>> inTitle(List<Integer> counts) {
        List<String> words = WORD.matcher(lines.getFirst().replaceAll("[,:;()_/-]", " "))
                .results()
                .limit(200)
                .map(MatchResult::group)
                .toList();
        String runs = words.stream()
                .map(word -> ChemicalFormula.of(word).isPresent() ? word : "|")
                .collect(Collectors.joining(" "));
        return Stream.of(List.of(runs.split("\\|")), words)
                .map(texts -> texts.stream()
                        .flatMap(text -> matching(text.strip(), counts).stream())
                        .distinct()
                        .toList())
                .filter(found -> found.size() == 1)
                .map(List::getFirst)
                .findFirst();
    }

    /** A formula must have the proportions of the counts; bare symbols need not. */
    private static Optional<List<Element>> matching(String text, List<Integer> counts) {
        boolean bare = Stream.of(text.split(" ")).allMatch(word -> word.matches("[A-Z][a-z]?"));
        return ChemicalFormula.of(text)
                .filter(formula -> formula.elements().size() == counts.size())
                .filter(formula -> bare
                        || IntStream.range(0, counts.size())
                                .allMatch(i -> formula.amounts().get(i) * counts.getFirst()
                                        == formula.amounts().getFirst() * counts.get(i)))
                .map(ChemicalFormula::elements);
    }

    /** The element that follows a position and its three flags, if one does. */
    private Optional<Element> label(int number) {
        List<String> rest = WORD.matcher(text(number))
                .results()
                .skip(3)
                .limit(4)
                .map(MatchResult::group)
                .toList();
        boolean flags = rest.size() >= 3 && rest.subList(0, 3).stream().allMatch(word -> word.matches("\\.?[TFtf].*"));
        return rest.stream().skip(flags ? 3 : 0).findFirst().flatMap(Poscar::named);
    }

    private static Element element(FileToken word) {
        return named(word.text())
                .orElseThrow(() -> word.refusal(
                        word.quoted() + " names no element. List the species by their symbols, such as 'Ga As'."));
    }

    private static Optional<Element> named(String text) {
        Matcher species = SPECIES.matcher(text);
        return species.matches() ? Element.named(species.group(1)) : Optional.empty();
    }

    private Vector3 vector(String meaning) {
        double[] x = next(meaning, 3).stream()
                .mapToDouble(word -> word.number("a component of " + meaning, -1e6, 1e6))
                .toArray();
        return new Vector3(x[0], x[1], x[2]);
    }

    /** The first words of the next line. */
    private List<FileToken> next(String meaning, int count) {
        List<FileToken> words = words(++line);
        if (words.size() < count) {
            throw new FileToken("", line)
                    .refusal(
                            line > lines.size()
                                    ? "the file ends before " + meaning + ". It may be cut short; use a whole one."
                                    : meaning + " should stand here, as "
                                            + (count == 1 ? "a number" : count + " numbers") + ". Correct the line.");
        }
        return words.subList(0, count);
    }

    private List<FileToken> numbers(int number) {
        return words(number).stream().takeWhile(FileToken::looksLikeNumber).toList();
    }

    /** The words of a line, counted from 1, up to any comment. */
    private List<FileToken> words(int number) {
        return WORD.matcher(COMMENT.split(text(number), 2)[0])
                .results()
                .map(word -> new FileToken(word.group(), number))
                .toList();
    }

    private String text(int number) {
        return number <= lines.size() ? lines.get(number - 1) : "";
    }
}
