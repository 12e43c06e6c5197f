package org.herring.structures.code;

import java.util.List;
import org.herring.crystal.Atom;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Centring;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.Orbits;
import org.herring.crystal.internal.Seitz;
import org.herring.structures.file.FileToken;

/** The space group of a Quantum ESPRESSO input, with the cell to which its inequivalent atoms refer. */
record EspressoGroup(Lattice cell, List<Seitz> operations) {
    /** With c as the unique axis, the settings that pw.x takes for the groups 3 to 15. */
    private static final List<String> UNIQUE_C = List.of(
            "P112",
            "P112_1",
            "B112",
            "P11m",
            "P11b",
            "B11m",
            "B11b",
            "P112/m",
            "P112_1/m",
            "B112/m",
            "P112/b",
            "P112_1/b",
            "B112/b");

    static EspressoGroup of(int number, Namelist system, EspressoLattice lattices) {
        FileToken place = system.find("space_group").orElseThrow();
        List<GroupSetting> settings = GroupSetting.numbered(number);
        if (settings.getFirst().centring() == Centring.R
                || settings.getFirst().choice().matches("[HR]")) {
            // The constants are rhombohedral on either axes.
            Lattice rhombohedral = lattices.of(5, place);
            return system.flag("rhombohedral", true)
                    ? new EspressoGroup(rhombohedral, operations(settings, "R"))
                    : new EspressoGroup(Centring.R.conventional(rhombohedral), operations(settings, "H"));
        }
        if (number >= 3 && number <= 15 && !system.flag("uniqueb", false)) {
            return new EspressoGroup(
                    lattices.of(12, place),
                    GroupSetting.named(UNIQUE_C.get(number - 3)).getFirst().operations());
        }
        int ibrav =
                number <= 2 ? 14 : number <= 15 ? -12 : number <= 74 ? 8 : number <= 142 ? 6 : number <= 194 ? 4 : 1;
        return new EspressoGroup(
                lattices.of(ibrav, place),
                operations(
                        settings,
                        system.integer("origin_choice", 1, 2).orElse(1).toString()));
    }

    /** The fractions of all atoms that are equivalent to one. */
    List<Vector3> images(Element element, Vector3 fractional) {
        return Orbits.of(cell, operations, List.of(new Atom(element, fractional))).orElseThrow().atoms().stream()
                .map(Atom::fractional)
                .toList();
    }

    private static List<Seitz> operations(List<GroupSetting> settings, String choice) {
        return settings.stream()
                .filter(setting ->
                        setting.choice().isEmpty() || setting.choice().equals(choice))
                .findFirst()
                .orElseThrow()
                .operations();
    }
}
