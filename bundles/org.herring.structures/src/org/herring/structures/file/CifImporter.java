package org.herring.structures.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.herring.api.CalculationException;
import org.herring.api.Importer;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.crystal.Crystal;

/** The importer {@code cif}: Hall, Allen and Brown, Acta Cryst. A 47, 655 (1991). */
public final class CifImporter implements Component<Importer>, Importer {
    private static final Pattern CELL = Pattern.compile("_cell[._]length_a", Pattern.CASE_INSENSITIVE);
    private static final int MOST_ATOMS_OF_ALL_BLOCKS = 100_000;

    @Override
    public String description() {
        return "Crystallographic Information Files, magnetic ones too, known by .cif, .mcif or their text.";
    }

    @Override
    public Importer create(Arguments arguments) {
        return this;
    }

    @Override
    public boolean accepts(String fileName, String text) {
        return fileName.toLowerCase(Locale.ROOT).matches(".*\\.m?cif") || hasCell(text);
    }

    private static boolean hasAtoms(CifBlock block) {
        return block.valueLike("_atom_site_(fract|cartn)_").isPresent();
    }

    static boolean hasCell(String text) {
        return CELL.matcher(text).find();
    }

    /**
     * A later block that is refused leaves a warning on the others. The first with atoms must be sound, as it may be
     * the one meant.
     */
    @Override
    public List<Crystal> read(String fileName, String text) {
        List<CifBlock> blocks = CifBlock.all(text).stream()
                .filter(block -> block.hasTagLike("_cell_length_") || block.hasTagLike("_atom_site_fract_"))
                .toList();
        if (blocks.isEmpty()) {
            throw new CalculationException("it has no cell and no atoms. Use a CIF that holds a structure.");
        }
        List<Crystal> crystals = new ArrayList<>();
        List<String> refused = new ArrayList<>();
        int atoms = 0;
        boolean anyHasAtoms = blocks.stream().anyMatch(CifImporter::hasAtoms);
        for (CifBlock block : blocks) {
            try {
                crystals.add(new CifStructure(block).crystal());
                atoms += crystals.getLast().atoms().size();
            } catch (CalculationException e) {
                if (crystals.isEmpty() && (hasAtoms(block) || !anyHasAtoms)) {
                    throw e;
                }
                refused.add("The data block " + block.title().quoted() + " is left out; " + e.getMessage());
            }
            if (atoms > MOST_ATOMS_OF_ALL_BLOCKS) {
                throw block.title()
                        .refusal("the blocks of a file may have " + MOST_ATOMS_OF_ALL_BLOCKS
                                + " atoms together. Copy those that you need into another.");
            }
        }
        return refused.isEmpty()
                ? crystals
                : crystals.stream()
                        .map(crystal -> crystal.withWarning(String.join(" ", refused)))
                        .toList();
    }
}
