package org.example;

import org.herring.crystal.Crystal;
import org.herring.crystal.units.Unit;

/** Run by {@code herring plugin test}, which counts an exception as a failure. */
public final class CellFileImporterTest {
    private CellFileImporterTest() {}

    public static void main(String[] arguments) {
        Crystal crystal = new CellFileImporter()
                .read("cube", "3 0 0\n0 3 0\n0 0 3\nNa 0 0 0.5\n")
                .getFirst();
        double height = Unit.ANGSTROM.fromAtomic(crystal.position(0).z());
        if (!(Math.abs(height - 1.5) < 1e-12)) {
            throw new AssertionError("The atom is at " + height + " angstrom");
        }
    }
}
