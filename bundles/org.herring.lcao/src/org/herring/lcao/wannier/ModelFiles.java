package org.herring.lcao.wannier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.herring.api.Report;
import org.herring.crystal.Crystal;
import org.herring.crystal.Vector3;
import org.herring.crystal.zone.KGrid;
import org.herring.lcao.tightbinding.HrFile;
import org.herring.lcao.tightbinding.LatticeMatrix;

/**
 * A model as Wannier90 leaves it and PythTB reads it: the cell, the hoppings and the centres, under one name.
 *
 * @param centres Cartesian, in bohr; the cells of the hoppings hold for these, so they are not moved into the cell
 * @param grid that from which the hoppings come
 */
record ModelFiles(Crystal crystal, LatticeMatrix hamiltonian, List<Vector3> centres, KGrid grid) {
    private static final String HOPPINGS = "_hr.dat";

    void attach(String name, String zeroName, Report report) {
        String title = "Herring: " + crystal.name().replaceAll("\\s", " ");
        SequencedMap<String, String> texts = new LinkedHashMap<>();
        texts.put(HOPPINGS, HrFile.text(title + ", in eV from the " + zeroName, hamiltonian, grid));
        texts.put(
                ".win",
                "! The cell of the model in the _hr.dat of this name\nnum_wann = " + centres.size() + "\n"
                        + WinFile.geometry(crystal, grid));
        texts.put("_centres.xyz", xyz(title));
        if (!report.files(name, Integer.MAX_VALUE, texts).endsWith(name)) {
            // Scripts know a calculation's second model as _hr-2.dat, a name that PythTB cannot be given.
            report.file(name + HOPPINGS, texts.get(HOPPINGS));
        }
    }

    private String xyz(String title) {
        StringBuilder text = new StringBuilder();
        text.append(centres.size() + crystal.atoms().size()).append('\n');
        text.append(title).append(", Wannier centres and atoms in angstrom\n");
        centres.forEach(centre -> text.append('X').append(WinFile.angstroms(centre)));
        crystal.atoms()
                .forEach(atom -> text.append(atom.element())
                        .append(WinFile.angstroms(crystal.lattice().cartesian(atom.fractional()))));
        return text.toString();
    }
}
