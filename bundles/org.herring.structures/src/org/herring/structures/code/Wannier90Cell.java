package org.herring.structures.code;

import java.util.regex.Pattern;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;

/**
 * Wannier90's {@code .win} file. The cell and the atoms stay exactly as given, since a model's hoppings refer to them.
 */
final class Wannier90Cell {
    private static final Pattern BEGIN = Pattern.compile("(?i)begin[\\s:=_]*(\\w+).*");
    private static final Pattern END = Pattern.compile("(?i)end[\\s:=_]*\\w*");

    private Wannier90Cell() {}

    static Crystal read(String text) {
        Blocks blocks = new Blocks(new Lines(text, "#!"), BEGIN, END);
        Sites sites = new Sites(blocks.one("cell", "unit_cell_cart").lattice());
        Blocks.Block atoms = blocks.one("atoms", "atoms_frac", "atoms_cart");
        atoms.rows().forEach(row -> sites.add(row.word(0, "the species"), atoms.position(row, sites), Vector3.ZERO));
        return sites.crystal();
    }
}
