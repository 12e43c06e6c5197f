package org.herring.structures.file;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.herring.crystal.Crystal;

/**
 * Finds the last frame of a VASP file. An XDATCAR heads each with "Direct configuration=", or with all the lines of a
 * POSCAR if the cell changes; older ones part them by an empty line. What else follows positions is velocities.
 */
final class PoscarFrames {
    private static final Pattern CONFIGURATION = Pattern.compile("[ck]onfig", Pattern.CASE_INSENSITIVE);

    private final PoscarLines lines;
    private final boolean isTrajectory;
    private final AtomList atoms = new AtomList();
    private Poscar head;

    /** The line of the frame's first position. */
    private int first;

    /** @param isTrajectory whether the file's name says that it has frames, and no velocities */
    PoscarFrames(String text, boolean isTrajectory) {
        lines = new PoscarLines(text.lines().toList());
        this.isTrajectory = isTrajectory;
        head = new Poscar(lines, 1);
        first = head.firstPosition();
    }

    Crystal last() {
        int frames = 1;
        while (isWhole(first, head) && advance()) {
            frames++;
        }
        atoms.lastOf(frames);
        head.read(first, atoms);
        return atoms.crystal(head.lattice());
    }

    /** Moves to the next whole frame. If there is none, says what else is left out. */
    private boolean advance() {
        int end = first + head.atoms();
        int next = lines.filled(end);
        if (next > lines.size()) {
            return false;
        }
        boolean isNumbers = lines.numbers(next).size() >= 3;
        Poscar other = head;
        int start = isNumbers ? next : next + 1;
        OptionalInt title = IntStream.of(next, next - 1)
                .filter(line -> line >= end && isHead(line))
                .findFirst();
        if (title.isPresent()) {
            other = new Poscar(lines, title.getAsInt());
            start = other.firstPosition();
        } else if (isNumbers && next == end) {
            atoms.warn("Only " + head.atoms() + " atoms are counted, so the positions from line " + end
                    + " on are left out. Check the counts.");
            return false;
        } else if (!isTrajectory && !CONFIGURATION.matcher(lines.text(next)).find()) {
            noteRest(next);
            return false;
        }
        if (!isWhole(start, other)) {
            atoms.warn("The frame that begins at line " + next + " is cut short, so it and all after it are left out.");
            return false;
        }
        head = other;
        first = start;
        return true;
    }

    /** The velocities of a lattice have the shape of a head too, but no species follow them. */
    private boolean isHead(int title) {
        return lines.isTitle(title)
                && (lines.text(title + 5).strip().equals(lines.text(6).strip())
                        || lines.numbers(title + 5).isEmpty()
                                && !lines.numbers(title + 6).isEmpty()
                                && Poscar.named(lines.text(title + 5).strip().split("\\s")[0])
                                        .isPresent());
    }

    /** A last number that is cut short cannot be told, but a missing line can. */
    private boolean isWhole(int start, Poscar of) {
        return lines.numbers(start).size() >= 3
                && lines.numbers(start + of.atoms() - 1).size() >= 3;
    }

    /** A relaxation ends its CONTCAR with velocities that are all zero, which are no loss. */
    private void noteRest(int next) {
        if (IntStream.rangeClosed(next, lines.size())
                .anyMatch(line -> lines.text(line).toUpperCase(Locale.ROOT).contains("MAGMOM"))) {
            atoms.warn(Poscar.MAGMOM);
        }
        if (IntStream.rangeClosed(next, lines.size())
                .mapToObj(lines::numbers)
                .flatMap(List::stream)
                .anyMatch(word -> word.number().orElse(0) != 0)) {
            atoms.note("What follows the positions from line " + next + " on, such as velocities, is left out.");
        }
    }
}
