package org.herring.structures.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.units.Unit;

/** The head of a POSCAR, from its title to the line before the positions, and the atoms that it gives a meaning. */
final class Poscar {
    static final String MAGMOM = "The file mentions MAGMOM, but a POSCAR holds no moments, so they are left out. "
            + "Use 'herring import --keep-cell' and give each atom its moment.";

    /** Fe, Fe1, Fe2+, Fe_pv, Fe,spin=4, or Fe/ with the hash of a potential. H.75 is no hydrogen atom. */
    private static final Pattern SPECIES = Pattern.compile("([A-Za-z]{1,2})\\d*[+-]?(?:[_/].*|,spin=.*)?");

    private static final Pattern CHARGED = Pattern.compile("\\s[A-Z][a-z]?(\\d?[+-])(?=[\\s,]|$)");

    private final PoscarLines lines;
    private final int title;
    private final Matrix3 scale;
    private final Lattice lattice;
    private final List<FileToken> species = new ArrayList<>();
    private final List<Integer> counts;
    private final boolean isCartesian;
    private final int firstPosition;

    /** The last line that has been read. */
    private int line;

    Poscar(PoscarLines lines, int title) {
        this.lines = lines;
        this.title = title;
        line = title;
        List<FileToken> scaleWords = next("the scale", lines.numbers(title + 1).size() == 3 ? 3 : 1);
        List<Vector3> vectors = Stream.of("first", "second", "third")
                .map(ordinal -> vector("the " + ordinal + " lattice vector"))
                .toList();
        scale = scale(scaleWords, vectors);
        lattice = GeometryCheck.checked(vectors.stream().map(scale::times).toList(), new FileToken("", title + 2));
        while (lines.numbers(line + 1).isEmpty()
                && !lines.words(line + 1).isEmpty()
                && species.size() < Orbits.MOST_ATOMS) {
            species.addAll(lines.words(++line));
        }
        counts = counts();
        isCartesian = isCartesian();
        firstPosition = line + 1;
    }

    Lattice lattice() {
        return lattice;
    }

    int atoms() {
        return counts.stream().mapToInt(Integer::intValue).sum();
    }

    /** The line after this head. */
    int firstPosition() {
        return firstPosition;
    }

    /** Reads the positions that begin at a line. */
    void read(int first, AtomList atoms) {
        line = first - 1;
        List<String> names = species.isEmpty()
                ? unlisted(atoms).stream().map(Element::symbol).toList()
                : species.stream().map(FileToken::text).toList();
        List<String> kinds = kinds(names, atoms);
        for (int kind = 0; kind < counts.size(); kind++) {
            FileToken name = new FileToken(
                    names.get(kind),
                    species.isEmpty() ? title : species.get(kind).line());
            Element element = element(name);
            for (int i = 0; i < counts.get(kind); i++) {
                Vector3 position = vector("the position of atom " + (atoms.size() + 1));
                FileToken whole = new FileToken(name.text() + " " + lines.text(line), line);
                atoms.add(
                        new FileToken(kinds.get(kind) + charge(line), line),
                        new Atom(
                                element,
                                isCartesian ? lattice.fractional(scale.times(position)) : position,
                                Moments.inSpecies(whole)));
            }
            checkLabels(element, counts.get(kind), atoms);
        }
        if (lines.firstLetter(firstPosition - 2).equals("s")) {
            atoms.note("The flags of selective dynamics are left out, as no atom is moved.");
        }
        if (IntStream.range(title, firstPosition)
                .anyMatch(each -> lines.text(each).toUpperCase(Locale.ROOT).contains("MAGMOM"))) {
            atoms.warn(MAGMOM);
        }
    }

    /**
     * A species that is listed twice in a row is two kinds, as for the sublattices of a magnet. One that comes again
     * after others is as a rule from a program that did not sort its atoms.
     */
    private static List<String> kinds(List<String> names, AtomList atoms) {
        List<String> kinds = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            boolean repeats = i > 0 && name.equals(names.get(i - 1));
            kinds.add(repeats ? name + " as species " + (i + 1) : name);
            if (!seen.add(name) && !repeats) {
                atoms.note("The species " + new FileToken(name, 0).brief()
                        + " is listed more than once, and all its atoms are merged into one kind.");
            }
        }
        return kinds;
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
    private List<Integer> counts() {
        List<Integer> read = new ArrayList<>();
        do {
            for (FileToken word : next(
                    "the counts of the atoms",
                    Math.max(1, lines.numbers(line + 1).size()))) {
                double count = word.number("a count of atoms", 0, Integer.MAX_VALUE);
                if (!word.text().matches("\\d+")) {
                    throw word.refusal("the counts of the atoms belong here, and " + word.quoted()
                            + " is no whole number. Correct it, or add the missing line.");
                }
                read.add((int) count);
            }
        } while (read.size() < species.size() && !lines.numbers(line + 1).isEmpty());
        FileToken place = new FileToken("", line);
        long atoms = read.stream().mapToLong(Integer::longValue).sum();
        if (!species.isEmpty() && read.size() != species.size()) {
            throw place.refusal(
                    "there are " + read.size() + " counts for " + species.size() + " species. Give one for each.");
        }
        if (atoms == 0 || atoms > Orbits.MOST_ATOMS) {
            throw place.refusal(atoms == 0 ? "the cell has no atoms. Correct the counts." : GeometryCheck.TOO_MANY);
        }
        return read;
    }

    /** VASP looks at one letter, and takes an empty line for Direct. */
    private boolean isCartesian() {
        String letter = lines.firstLetter(++line);
        letter = letter.equals("s") ? lines.firstLetter(++line) : letter;
        if (!letter.matches("[cdfk]?")) {
            throw lines.words(line)
                    .getFirst()
                    .refusal("Direct or Cartesian belongs here, to say what "
                            + "the positions are. Add or correct that line.");
        }
        return letter.matches("[ck]");
    }

    /** The charge in the label of a position, as in Fe2+, after a space; else nothing. */
    private String charge(int number) {
        Matcher label = CHARGED.matcher(lines.text(number));
        return label.find() ? " " + label.group(1) : "";
    }

    /** Warns of the first of the last lines whose label is another element. */
    private void checkLabels(Element element, int count, AtomList atoms) {
        IntStream.rangeClosed(line - count + 1, line)
                .filter(each ->
                        label(each).filter(label -> !label.equals(element)).isPresent())
                .findFirst()
                .ifPresent(each -> atoms.warn("Line " + each + " is marked "
                        + label(each).orElseThrow() + ", but by the species and their counts it is " + element
                        + ", which is taken. Check the counts."));
    }

    /** VASP 4 has no line of species; they may follow each position, or stand in the title. */
    private List<Element> unlisted(AtomList atoms) {
        List<Element> labels = new ArrayList<>();
        int next = line + 1;
        for (int count : counts) {
            label(next).ifPresent(labels::add);
            next += count;
        }
        if (labels.size() == counts.size()) {
            return labels;
        }
        List<Element> titled = inTitle()
                .orElseThrow(() -> new FileToken("", title + 5)
                        .refusal("the elements are not named: there is no line of species, "
                                + "and neither the positions nor the title give them. "
                                + "Add a line with their symbols, such as 'Ga As', above the counts."));
        atoms.warn("The file has no line of species, so they are taken from its title, in this order: "
                + titled.stream().map(Element::symbol).collect(Collectors.joining(", ")) + ".");
        return titled;
    }

    /** The one run of words, or else the one word, that names as many elements as there are counts. */
    private Optional<List<Element>> inTitle() {
        List<String> words = PoscarLines.WORD
                .matcher(lines.text(title).replaceAll("[,:;()_/-]", " "))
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
        List<String> rest = PoscarLines.WORD
                .matcher(lines.text(number))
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

    static Optional<Element> named(String text) {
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
        List<FileToken> words = lines.words(++line);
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
}
