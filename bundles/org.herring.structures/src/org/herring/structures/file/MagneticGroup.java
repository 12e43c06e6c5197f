package org.herring.structures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Seitz;

/**
 * The operations of a magnetic CIF, each combined with each centring. The tags are those of the IUCr's magCIF
 * dictionary and of its drafts.
 *
 * @param place where they are listed
 */
record MagneticGroup(FileToken place, List<Operation> operations) {
    /** An operation in space, with +1, or with -1 if it reverses time. */
    record Operation(Seitz space, int time) {
        /** The image of a moment in multiples of the cell's vectors. It is an axial vector. */
        Vector3 apply(Vector3 moment) {
            return space.rotation().times(moment).times(time * space.rotation().determinant());
        }
    }

    private static final Pattern WITH_TIME = Pattern.compile("(.*,.*,.*),\\s*([+-]?1)\\s*");

    /** The group that a block lists, if it lists one. */
    static Optional<MagneticGroup> of(CifBlock block, Lattice cell) {
        List<FileToken> times = block.column(
                "_space_group_symop_magn_operation_timereversal", "_magnetic_space_group_symop_operation_timereversal");
        List<FileToken> listed =
                block.column("_space_group_symop_magn_operation_xyz", "_magnetic_space_group_symop_operation_xyz");
        if (listed.isEmpty() && !times.isEmpty()) {
            listed = block.column("_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz");
        }
        List<FileToken> centrings = block.column("_space_group_symop_magn_centering_xyz");
        block.valueLike("_symop_magn_og_").ifPresent(word -> {
            throw word.refusal("the magnetic group is in the setting of Opechowski and Guccione, "
                    + "which Herring does not read. Save the file in the BNS setting.");
        });
        if (listed.isEmpty()) {
            checkUnlisted(block);
            return Optional.empty();
        }
        FileToken place = listed.getFirst();
        if ((long) listed.size() * Math.max(1, centrings.size()) > CifSymmetry.MOST_OPERATIONS) {
            throw place.refusal(CifSymmetry.TOO_MANY);
        }
        List<Operation> shifts = new ArrayList<>(List.of(new Operation(Seitz.IDENTITY, 1)));
        shifts.addAll(parsed(centrings, List.of(), cell));
        List<Operation> turns = new ArrayList<>(List.of(shifts.getFirst()));
        turns.addAll(parsed(listed, times, cell));
        MagneticGroup group = new MagneticGroup(
                place,
                shifts.stream()
                        .flatMap(shift -> turns.stream()
                                .map(turn -> new Operation(shift.space.after(turn.space), shift.time * turn.time)))
                        .toList());
        group.check();
        return Optional.of(group);
    }

    /** The operations in space alone. */
    List<Seitz> inSpace() {
        return Seitz.distinct(operations.stream().map(Operation::space).toList());
    }

    /** Herring has no table of the magnetic groups, so a name will do for P 1 alone. */
    private static void checkUnlisted(CifBlock block) {
        block.valueLike("_symop_magn|_magnetic_space_group_symop")
                .or(() -> block.valueLike("_space_group_magn_(name|number)_|_magnetic_space_group_(bns|og)_")
                        .filter(name -> !name.text().matches("P ?1|1\\.1(\\.1)?")))
                .ifPresent(word -> {
                    throw word.refusal("this block has a magnetic space group, but not the list of its operations. "
                            + "Use a file that gives _space_group_symop_magn_operation.xyz.");
                });
    }

    private static List<Operation> parsed(List<FileToken> listed, List<FileToken> times, Lattice cell) {
        List<Operation> operations = new ArrayList<>();
        for (FileToken word : listed) {
            String text = times.size() == listed.size()
                            && !WITH_TIME.matcher(word.text()).matches()
                    ? word.text() + "," + times.get(operations.size()).text()
                    : word.text();
            Matcher parts = WITH_TIME.matcher(text);
            if (!parts.matches()) {
                throw word.refusal(word.quoted() + " is no magnetic operation. Write one such as '-y,x,z+1/2,-1', "
                        + "which ends in +1, or in -1 if it reverses time.");
            }
            operations.add(new Operation(
                    CifSymmetry.operation(new FileToken(parts.group(1), word.line()), cell),
                    Integer.parseInt(parts.group(2))));
        }
        return operations;
    }

    /** Those that keep time are a subgroup, and the others are none, or its one coset, or the same again. */
    private void check() {
        List<Seitz> all = inSpace();
        List<Seitz> keeping = withTime(1);
        int reversing = withTime(-1).size();
        if (!CifSymmetry.isGroup(all)
                || !CifSymmetry.isGroup(keeping)
                || reversing > 0 && (reversing != keeping.size() || all.size() % reversing != 0)) {
            throw place.refusal("the magnetic operations and centrings are no group: some are missing or mistyped, "
                    + "or have the wrong sign of time reversal. Correct them.");
        }
    }

    private List<Seitz> withTime(int time) {
        return Seitz.distinct(operations.stream()
                .filter(operation -> operation.time == time)
                .map(Operation::space)
                .toList());
    }
}
