package org.herring.structures.file;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.herring.api.CalculationException;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.internal.Orbits;

/** Gathers the atoms of a file that lists them all, and makes a crystal that names whatever it does not keep. */
public final class AtomList {
    private final List<Atom> atoms = new ArrayList<>();
    private final List<FileToken> kinds = new ArrayList<>();
    private final List<Vector3> moments = new ArrayList<>();
    private final Set<Crystal.Remark> remarks = new LinkedHashSet<>();

    /**
     * Adds an atom, with its moment if that is a signed number.
     *
     * @param kind the file's name for its species, such as Fe2, with the atom's own line
     */
    public void add(FileToken kind, Atom atom) {
        add(kind, atom, new Vector3(0, 0, atom.moment()));
    }

    /** Adds an atom whose moment is a Cartesian vector, in Bohr magnetons. */
    public void add(FileToken kind, Atom atom, Vector3 moment) {
        if (atoms.size() == Orbits.MOST_ATOMS) {
            throw kind.refusal(GeometryCheck.TOO_MANY);
        }
        if (!(atom.fractional().length() < 1000)) {
            throw kind.refusal("this atom is more than 1000 cells away. Move it near the origin.");
        }
        atoms.add(atom);
        kinds.add(kind);
        moments.add(moment);
    }

    public int size() {
        return atoms.size();
    }

    /** Adds a warning in whole sentences, unless it is there already. */
    public void warn(String text) {
        remarks.add(new Crystal.Remark(true, text));
    }

    /** Adds a note in whole sentences, unless it is there already. */
    public void note(String text) {
        remarks.add(new Crystal.Remark(false, text));
    }

    /** Notes that these atoms are the last of a file's frames, if it has several. */
    public void lastOf(int frames) {
        if (frames > 1) {
            note("The file has " + frames + " frames. The last is taken, and the earlier ones are left out.");
        }
    }

    /**
     * The crystal, named by its formula.
     *
     * @throws CalculationException if there are no atoms, if two overlap, or if the moments are not collinear
     */
    public Crystal crystal(Lattice lattice) {
        if (atoms.isEmpty()) {
            throw new CalculationException("it has no atoms. Use a file that lists the positions.");
        }
        double[] signed = Moments.collinear(moments, this::name);
        List<Atom> all = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            all.add(new Atom(atoms.get(i).element(), atoms.get(i).fractional(), signed[i]));
            Moments.checkSize(all.getLast(), name(i));
        }
        Kinds.merged(all, kinds.stream().map(FileToken::brief).toList()).forEach(this::warn);
        Crystal crystal = new Crystal(
                Composition.of(all).formula(), lattice, all, Crystal.DEFAULT_TOLERANCE_BOHR, List.copyOf(remarks));
        GeometryCheck.overlap(crystal, this::name).ifPresent(refusal -> {
            throw refusal;
        });
        return crystal;
    }

    private FileToken name(int atom) {
        return new FileToken(
                "atom " + (atom + 1) + " (" + atoms.get(atom).element() + ")",
                kinds.get(atom).line());
    }
}
