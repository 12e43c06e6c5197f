package org.herring.structures.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;
import org.herring.structures.file.AtomList;
import org.herring.structures.file.FileToken;

/** The atoms of a file by the names that other programs give their species, and the warnings that they share. */
final class Sites {
    /** Fe, FE, Fe1, Fe3+, Fe_up, Fe:a or Fe-1. H.75 is no hydrogen atom. */
    private static final Pattern LABEL = Pattern.compile("([A-Za-z]{1,2})(?:\\d[A-Za-z\\d]*)?\\+?(?:[_:-].*)?");

    /** Feup, Odown or FeA. */
    private static final Pattern LETTERED =
            Pattern.compile("([A-Za-z]{1,2})(?i:up|dn|dw|down)\\d*|([A-Z][a-z])[A-Z]\\d*");

    private static final Pattern GHOST = Pattern.compile("(?i)0|(?:x|xx|bq|gh|ghost|vac|empty)\\d*(?:[_:-].*)?");
    private static final int[] NOBLE_GASES = {0, 2, 10, 18, 36, 54, 86};

    private final AtomList atoms = new AtomList();
    private final Lattice lattice;
    private final List<FileToken> ghosts = new ArrayList<>();

    Sites(Lattice lattice) {
        this.lattice = lattice;
    }

    /** The element that a label or an atomic number names. */
    static Optional<Element> named(String label) {
        if (label.matches("\\d{1,3}")) {
            return Element.all().stream()
                    .filter(element -> element.atomicNumber() == Integer.parseInt(label))
                    .findFirst();
        }
        return Stream.of(LABEL, LETTERED)
                .map(pattern -> pattern.matcher(label))
                .filter(Matcher::matches)
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .flatMap(symbol -> Element.named(symbol.equals("D") ? "H" : symbol).stream())
                .findFirst();
    }

    static Element element(FileToken label) {
        return named(label.text())
                .orElseThrow(() -> label.refusal(label.quoted()
                        + " names no element. Begin the name with the element's symbol, as in Fe, Fe1 or Fe_up."));
    }

    static Vector3 alongZ(double moment) {
        return new Vector3(0, 0, moment);
    }

    /** Adds an atom, or passes over a ghost; the moment is Cartesian, in Bohr magnetons. */
    void add(FileToken label, Vector3 fractional, Vector3 moment) {
        if (GHOST.matcher(label.text()).matches()) {
            ghost(label);
        } else {
            add(label, element(label), fractional, moment);
        }
    }

    void add(FileToken label, Element element, Vector3 fractional, Vector3 moment) {
        // 26, FE and Fe are one kind.
        boolean bare = label.text().matches("\\d+") || label.text().equalsIgnoreCase(element.symbol());
        atoms.add(bare ? new FileToken(element.symbol(), label.line()) : label, new Atom(element, fractional), moment);
    }

    void ghost(FileToken place) {
        ghosts.add(place);
    }

    /** The fractions of a Cartesian position. */
    Vector3 fractional(Vector3 position, Unit unit) {
        return lattice.fractional(position.map(unit::toAtomic));
    }

    /**
     * The moment of an atom whose valence electrons are polarised by a share. Their count is in a pseudopotential that
     * the file only names, so those beyond the last noble gas and any full f shell stand for them.
     */
    double momentOfShare(Element element, double share, String setting) {
        if (share != 0) {
            note(setting + " is a share of a pseudopotential's valence electrons. The starting moments are that share "
                    + "of the electrons beyond the last noble gas.");
        }
        int z = element.atomicNumber();
        int core = IntStream.of(NOBLE_GASES).filter(gas -> gas < z).max().orElseThrow();
        return share * (z - core - (core >= 54 && z - core > 16 ? 14 : 0));
    }

    /** Warns of a charge of the cell, in units of e, which a crystal cannot hold. */
    void charge(double charge, String setting) {
        if (Math.abs(charge) > 1e-3) {
            warn("The file charges the cell, with " + setting + " = " + Decimals.upTo(4, charge)
                    + ". That is left out: Herring computes neutral cells.");
        }
    }

    /** Warns of a magnet whose atoms get no moments from the file. */
    void spinWithoutMoments(String setting) {
        warn("The file asks for a magnet, with " + setting + ", but gives no atom a moment. Set spin = true in the "
                + "potential, or give the atoms moments.");
    }

    void warn(String text) {
        atoms.warn(text);
    }

    void note(String text) {
        atoms.note(text);
    }

    void lastOf(int frames) {
        atoms.lastOf(frames);
    }

    /** Warns of positions that follow those which the file counts. */
    void uncounted(int count, Line first) {
        warn("The file counts " + count + ", so the positions from line " + first.number()
                + " on are left out. Check the count.");
    }

    Crystal crystal() {
        if (!ghosts.isEmpty()) {
            warn((ghosts.size() == 1 ? "A ghost atom, on line " : ghosts.size() + " ghost atoms, the first on line ")
                    + ghosts.getFirst().line() + (ghosts.size() == 1 ? ", is" : ", are")
                    + " left out: a site without a nucleus is no part of the crystal.");
        }
        return atoms.crystal(lattice);
    }
}
