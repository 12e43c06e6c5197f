package org.herring.structures.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Matrix3;
import org.herring.crystal.Vector3;
import org.herring.crystal.internal.Cells;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.units.Unit;

/** The formats in which a crystal is written.   */
public enum StructureFormat {
    /**
     * All atoms of the cell under the group P 1, which every program reads alike; a magnetic CIF if they have moments.
     */
    CIF,
    /** The form of VASP 5, with the atoms sorted by element. */
    POSCAR;

    /** The moments have no direction of their own, and are put along c. */
    private static final String MAGNETIC_ITEMS = """
            _space_group_magn.number_BNS 1.1
            _space_group_magn.name_BNS 'P 1'
            loop_
            _space_group_symop_magn_operation.id
            _space_group_symop_magn_operation.xyz
            1 x,y,z,+1
            loop_
            _space_group_symop_magn_centering.id
            _space_group_symop_magn_centering.xyz
            1 x,y,z,+1
            loop_
            _atom_site_moment.label
            _atom_site_moment.crystalaxis_x
            _atom_site_moment.crystalaxis_y
            _atom_site_moment.crystalaxis_z
            """;

    /** The text of a file for a crystal. */
    public String text(Crystal crystal) {
        return this == CIF ? cif(rightHanded(crystal)) : poscar(rightHanded(crystal));
    }

    /** A warning of what the format has no place for, if the crystal has any such thing. */
    public Optional<String> loss(Crystal crystal) {
        return Optional.of(crystal)
                .filter(any -> this == POSCAR && isMagnetic(crystal))
                .map(any -> "A POSCAR has no place for the starting moments, so they are left out; a CIF keeps them. "
                        + "For VASP, write in the INCAR: MAGMOM = "
                        + byElement(crystal).stream()
                                .map(atom -> Decimals.upTo(6, atom.moment()))
                                .collect(Collectors.joining(" ")));
    }

    private static boolean isMagnetic(Crystal crystal) {
        return crystal.atoms().stream().anyMatch(atom -> atom.moment() != 0);
    }

    private static List<Atom> byElement(Crystal crystal) {
        List<Element> elements = crystal.elements();
        return crystal.atoms().stream()
                .sorted(Comparator.comparingInt(atom -> elements.indexOf(atom.element())))
                .toList();
    }

    /** Lengths and angles would turn a left-handed cell into the mirror image, and VASP refuses one. */
    private static Crystal rightHanded(Crystal crystal) {
        return Cells.matrix(crystal.lattice()).determinant() > 0
                ? crystal
                : crystal.withCell(
                        crystal.lattice().transformed(Matrix3.IDENTITY.times(-1)),
                        crystal.atoms().stream()
                                .map(atom -> atom.at(atom.fractional().times(-1)))
                                .toList());
    }

    private static String cif(Crystal crystal) {
        Lattice cell = crystal.lattice();
        StringBuilder text = new StringBuilder("data_" + name(crystal) + "\n_chemical_formula_sum '");
        text.append(Composition.of(crystal.atoms()).counts().entrySet().stream()
                        .map(count -> count.getKey().symbol() + count.getValue())
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .append("'\n_cell_formula_units_Z 1\n");
        for (int i = 0; i < 3; i++) {
            text.append("_cell_length_" + "abc".charAt(i) + " "
                    + Decimals.fixed(10, Unit.ANGSTROM.fromAtomic(cell.vector(i).length())) + "\n");
        }
        for (int i = 0; i < 3; i++) {
            text.append("_cell_angle_" + List.of("alpha", "beta", "gamma").get(i) + " "
                    + Decimals.fixed(10, Math.toDegrees(Math.acos(Cells.cosine(cell, i)))) + "\n");
        }
        text.append("""
                _symmetry_space_group_name_H-M 'P 1'
                _symmetry_Int_Tables_number 1
                loop_
                _symmetry_equiv_pos_as_xyz
                'x, y, z'
                loop_
                _atom_site_label
                _atom_site_type_symbol
                _atom_site_fract_x
                _atom_site_fract_y
                _atom_site_fract_z
                _atom_site_occupancy
                """);
        Map<Element, Integer> numbers = new HashMap<>();
        StringBuilder moments = new StringBuilder(MAGNETIC_ITEMS);
        for (Atom atom : crystal.atoms()) {
            String label = atom.element().symbol() + numbers.merge(atom.element(), 1, Integer::sum);
            text.append(label + " " + atom.element() + columns(atom.fractional()) + " 1\n");
            moments.append(label + " 0 0 " + Decimals.upTo(6, atom.moment()) + "\n");
        }
        return text.append(isMagnetic(crystal) ? moments : "").toString();
    }

    private static String poscar(Crystal crystal) {
        Map<Element, Integer> counts = Composition.of(crystal.atoms()).counts();
        List<String> lines = new ArrayList<>(List.of(name(crystal), "1.0"));
        crystal.lattice().vectors().forEach(vector -> lines.add(columns(vector.map(Unit.ANGSTROM::fromAtomic))));
        lines.add(counts.keySet().stream().map(Element::symbol).collect(Collectors.joining(" ")));
        lines.add(counts.values().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        lines.add("Direct");
        byElement(crystal).forEach(atom -> lines.add(columns(atom.fractional()) + " " + atom.element()));
        return String.join("\n", lines) + "\n";
    }

    private static String name(Crystal crystal) {
        return crystal.name().isEmpty()
                ? Composition.of(crystal.atoms()).formula()
                : crystal.name().replaceAll("[^\\w.-]", "_");
    }

    private static String columns(Vector3 vector) {
        return vector.toList().stream()
                .map(x -> " %16s".formatted(Decimals.fixed(12, x)))
                .collect(Collectors.joining());
    }
}
