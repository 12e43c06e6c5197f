package org.herring.testing;

import java.util.Map;
import java.util.TreeMap;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.internal.Composition;
import org.herring.crystal.symmetry.Symmetry;
import org.herring.crystal.units.Unit;

/** Small structure files, and the way to read them from text. */
public final class StructureSamples {
    /** Six atoms, in P4_2/mnm. */
    public static final String RUTILE = """
            data_rutile
            _publ_section_title
            ;
            Rutile, in Å; a _tag and a loop_ here are text
            ;
            _chemical_formula_sum 'O2 Ti'
            _cell_formula_units_Z 2
            _cell_length_a 4.594(1)
            _cell_length_b 4.594(1)
            _cell_length_c 2.959
            _cell_angle_alpha 90
            _cell_angle_beta 90.
            _cell_angle_gamma 90.00
            _cell_volume 62.45
            _symmetry_space_group_name_H-M 'P 42/m n m'
            loop_
            _atom_site_label
            _atom_site_fract_x
            _atom_site_fract_y
            _atom_site_fract_z
            _atom_site_occupancy
            Ti1 0 0 0 1.0
            O1 -0.305(2) -0.305 0 . # a comment
            """;

    /** Four atoms, in P6_3mc, with rounded thirds. */
    public static final String WURTZITE = """
            data_ZnO
            _cell_length_a 3.25 _cell_length_b 3.25 _cell_length_c 5.21
            _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 120
            _space_group_IT_number 186
            loop_ _space_group_symop_operation_xyz
            x,y,z '-y, x-y, z' -x+y,-x,z -x,-y,z+1/2 y,-x+y,z+1/2 x-y,x,1/2+z
            -y,-x,z -x+y,y,z +X,X-Y,+Z y,x,z+0.5 x-y,-y,z+1/2
            -x, -x+y, z-1/2
            loop_ _atom_site_type_symbol _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
            Zn2+ 0.333 0.667 0
            O2- 0.3333 0.6667 0.382
            """;

    /** Eight atoms with the first origin, and sixteen with the second. */
    public static final String DIAMOND = """
            data_Si
            _cell_length_a 5.43 _cell_length_b 5.43 _cell_length_c 5.43
            _cell_angle_alpha 90 _cell_angle_beta 90 _cell_angle_gamma 90
            _symmetry_space_group_name_H-M 'F d -3 m :1'
            loop_ _atom_site_label _atom_site_fract_x _atom_site_fract_y _atom_site_fract_z
            Si1 0 0 0
            """;

    /** Two atoms, in F-43m. */
    public static final String ZINCBLENDE = """
            zincblende
            5.65
            0 0.5 0.5
            0.5 0 0.5
            0.5 0.5 0
            Ga As
            1 1
            Direct
            0.0 0.0 0.0
            -0.25 -0.25 -0.25
            """;

    public static final Map<String, String> ALL =
            new TreeMap<>(Map.of("rutile", RUTILE, "wurtzite", WURTZITE, "diamond", DIAMOND, "zincblende", ZINCBLENDE));

    private StructureSamples() {}

    /** A sample with some parts replaced: "old > new & old > new", in which a slash between spaces ends a line. */
    public static String changed(String sample, String changes) {
        return edited(ALL.get(sample), changes);
    }

    /** Any text with such changes. */
    public static String edited(String original, String changes) {
        String text = original;
        for (String change :
                changes == null ? new String[0] : changes.replace(" / ", "\n").split(" & ")) {
            String[] parts = change.split(" >", 2);
            if (!text.contains(parts[0])) {
                throw new IllegalArgumentException("The sample has no " + parts[0]);
            }
            text = text.replace(parts[0], parts[1].strip());
        }
        return text;
    }

    /** The formula, the atoms of the given cell, the group and the volume in Å³. */
    public static String summary(Crystal crystal) {
        return Composition.of(crystal.atoms()).formula() + " " + crystal.atoms().size() + " "
                + Symmetry.of(crystal).number() + " "
                + Decimals.fixed(
                        1, Unit.ANGSTROM.power(3).fromAtomic(crystal.lattice().volume()));
    }
}
