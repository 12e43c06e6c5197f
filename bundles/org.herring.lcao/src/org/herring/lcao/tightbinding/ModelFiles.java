package org.herring.lcao.tightbinding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.api.component.TextFile;
import org.herring.crystal.Lattice;

/**
 * Reads a model's files, and remembers the last few: the editor asks at every keystroke, and a study at every point.
 */
final class ModelFiles {
    private static final int REMEMBERED = 4;
    private static final SequencedMap<List<TextFile>, Object> RECENT = new LinkedHashMap<>();
    private static final Pattern SEED = Pattern.compile("(.*)_(hr|tb)\\.dat", Pattern.CASE_INSENSITIVE);

    private ModelFiles() {}

    /** The Hamiltonian of a file, which the caller must not change. */
    static LatticeMatrix read(TextFile file, Lattice lattice) {
        HrFile.Contents contents = contents(file);
        contents.vectorsAngstrom().ifPresent(own -> HrFile.checkLattice(own, lattice, file));
        return contents.hamiltonian();
    }

    /** The same with the shifts of a {@code _wsvec.dat}. */
    static LatticeMatrix read(TextFile file, TextFile shifts, Lattice lattice) {
        LatticeMatrix plain = read(file, lattice);
        return remembered(List.of(file, shifts), LatticeMatrix.class, () -> HrFile.shifted(plain, shifts));
    }

    /** Whether the file says for which lattice vectors it is. */
    static boolean hasLattice(TextFile file) {
        return contents(file).vectorsAngstrom().isPresent();
    }

    /** The name under which Wannier90 writes a model's shifts. */
    static Optional<String> shiftsBeside(TextFile file) {
        Matcher name = SEED.matcher(file.name());
        return name.matches() ? Optional.of(name.group(1) + "_wsvec.dat") : Optional.empty();
    }

    private static HrFile.Contents contents(TextFile file) {
        return remembered(List.of(file), HrFile.Contents.class, () -> HrFile.read(file));
    }

    private static <T> T remembered(List<TextFile> files, Class<T> type, Supplier<T> read) {
        synchronized (RECENT) {
            RECENT.putLast(files, RECENT.containsKey(files) ? RECENT.get(files) : read.get());
            if (RECENT.size() > REMEMBERED) {
                RECENT.pollFirstEntry();
            }
            return type.cast(RECENT.get(files));
        }
    }
}
