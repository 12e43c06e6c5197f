package org.herring.structures.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Seitz;

/**
 * The symmetry that a block gives: its operations, else its Hall symbol, else its other symbol, else its number.
 *
 * @param place where it is given
 * @param readings the groups of operations that it may mean, by name; more than one where the origin is left open
 * @param named the settings that its symbol or number names and that fit the cell
 */
record CifSymmetry(Source source, FileToken place, Map<String, List<Seitz>> readings, List<GroupSetting> named) {
    /** Eight times the operations of the largest conventional cell. */
    static final int MOST_OPERATIONS = 1536;

    static final String TOO_MANY = "a block may list " + MOST_OPERATIONS + " symmetry operations. Use a smaller cell.";

    /** What the symmetry is taken from. */
    enum Source {
        OPERATIONS,
        SYMBOL,
        NUMBER,
        NOTHING
    }

    /** The names in a magnetic CIF are those of its parent or of the magnetic group, so they are left alone. */
    static CifSymmetry of(MagneticGroup group) {
        return new CifSymmetry(Source.OPERATIONS, group.place(), Map.of("", group.inSpace()), List.of());
    }

    static CifSymmetry of(CifBlock block, Lattice cell) {
        Optional<FileToken> hall = block.value("_space_group_name_hall", "_symmetry_space_group_name_hall");
        Optional<FileToken> symbol = block.value(
                "_space_group_name_h-m_alt",
                "_symmetry_space_group_name_h-m",
                "_space_group_name_h-m",
                "_space_group_name_h-m_full",
                "_space_group_name_h-m_ref");
        Optional<FileToken> number = block.value("_space_group_it_number", "_symmetry_int_tables_number");
        List<GroupSetting> byHall =
                hall.flatMap(word -> GroupSetting.withHall(word.text())).filter(setting -> setting.fits(cell)).stream()
                        .toList();
        Optional<FileToken> name = byHall.isEmpty() ? symbol.or(() -> number).or(() -> hall) : hall;
        List<GroupSetting> settings = byHall.isEmpty()
                ? name.map(word -> withCode(block, GroupSetting.named(word.text())))
                        .orElse(List.of())
                : byHall;
        List<GroupSetting> fitting = GroupSetting.fitting(settings, cell);
        List<FileToken> listed = block.column("_space_group_symop_operation_xyz", "_symmetry_equiv_pos_as_xyz");
        if (!listed.isEmpty()) {
            return new CifSymmetry(Source.OPERATIONS, listed.getFirst(), Map.of("", operations(listed, cell)), fitting);
        }
        if (name.isEmpty()) {
            return new CifSymmetry(Source.NOTHING, block.title(), Map.of("", List.of(Seitz.IDENTITY)), fitting);
        }
        Source source = name.equals(number) ? Source.NUMBER : Source.SYMBOL;
        check(name.get(), source, settings, fitting);
        checkAgreement(
                fitting.getFirst(),
                Stream.of(symbol, number).flatMap(Optional::stream).toList());
        hall.filter(word -> byHall.isEmpty() && word.text().contains("("))
                .ifPresent(word -> check(word, source, List.of(), List.of()));
        Map<String, List<Seitz>> readings = new LinkedHashMap<>();
        fitting.forEach(setting -> readings.put(setting.name(), setting.operations()));
        return new CifSymmetry(source, name.get(), readings, fitting);
    }

    /** The choice of origin may stand in an item of its own, and so may the axes that a symbol with e leaves open. */
    private static List<GroupSetting> withCode(CifBlock block, List<GroupSetting> settings) {
        String code = block.value("_space_group_it_coordinate_system_code")
                .map(FileToken::text)
                .orElse("");
        List<GroupSetting> chosen = settings.stream()
                .filter(setting -> !setting.choice().isEmpty() && code.regionMatches(true, 0, setting.choice(), 0, 1))
                .toList();
        List<GroupSetting> left = chosen.isEmpty() ? settings : chosen;
        // Of two settings with one symbol, the second is that with an axis reversed: ba-c, -cba or a-cb.
        return code.matches("[12]?[abc-]{3,4}")
                        && left.stream().map(GroupSetting::symbols).distinct().count() == 2
                ? GroupSetting.onFirstAxes(code.contains("-") ? left.reversed() : left)
                : left;
    }

    private static void check(FileToken name, Source source, List<GroupSetting> settings, List<GroupSetting> fitting) {
        if (settings.isEmpty()) {
            throw name.refusal(name.quoted()
                    + " is no space group in a setting of the International "
                    + "Tables. Correct it, or list the symmetry operations.");
        }
        if (fitting.isEmpty()) {
            throw name.refusal("the cell contradicts the space group " + name.quoted()
                    + ", whose rotations do not map it onto itself. Check the lengths and angles.");
        }
        if (source == Source.NUMBER
                && !fitting.getFirst().symbols().equals(settings.getFirst().symbols())) {
            throw name.refusal("the cell is not in the standard setting of space group " + name.brief()
                    + ", so the number leaves the structure ambiguous. Give the full symbol or the operations.");
        }
    }

    private static void checkAgreement(GroupSetting setting, List<FileToken> statements) {
        for (FileToken statement : statements) {
            List<GroupSetting> meant = GroupSetting.named(statement.text());
            if (!meant.isEmpty() && meant.getFirst().number() != setting.number()) {
                throw statement.refusal("the file names both the space group " + statement.quoted() + " and "
                        + setting.name() + ", which is number " + setting.number() + ". Remove the wrong one.");
            }
        }
    }

    private static List<Seitz> operations(List<FileToken> listed, Lattice cell) {
        if (listed.size() > MOST_OPERATIONS) {
            throw listed.get(MOST_OPERATIONS).refusal(TOO_MANY);
        }
        List<Seitz> operations = Seitz.distinct(Stream.concat(
                        Stream.of(Seitz.IDENTITY), listed.stream().map(word -> operation(word, cell)))
                .toList());
        if (!isGroup(operations)) {
            throw listed.getFirst()
                    .refusal("the " + listed.size()
                            + " symmetry operations are no group: some are missing or mistyped. "
                            + "Correct them, or remove the list so that the symbol decides.");
        }
        return operations;
    }

    static boolean isGroup(List<Seitz> distinct) {
        return Seitz.group(distinct, distinct.size()).size() == distinct.size();
    }

    static Seitz operation(FileToken word, Lattice cell) {
        Seitz operation;
        try {
            operation = Seitz.parse(word.text());
        } catch (IllegalArgumentException e) {
            throw word.refusal(word.quoted() + " is no symmetry operation. Write one such as '-y, x-y, z+1/2'.");
        }
        if (!(operation.strain(cell) < GroupSetting.MOST_STRAIN)) {
            throw word.refusal("the cell contradicts its space group: the operation " + word.quoted()
                    + " does not map it onto itself. Check the lengths and angles.");
        }
        return operation;
    }
}
