package org.example;

import java.util.List;
import org.herring.api.Spectrum;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** Run by {@code herring plugin test}, which counts an exception as a failure. */
public final class FreeElectronsMethodTest {
    private FreeElectronsMethodTest() {}

    public static void main(String[] arguments) {
        Crystal cube = new Crystal(
                "Cube",
                new Lattice(new Vector3(6, 0, 0), new Vector3(0, 6, 0), new Vector3(0, 0, 6)),
                List.of(new Atom(new Element(11), Vector3.ZERO)));
        // At the centre of a face of the zone, two parabolas cross.
        Spectrum levels = new FreeElectronsMethod.Parabolas(cube, 1, 0, 1).spectrum(new Vector3(0.5, 0, 0), 2);
        double expected = Math.pow(Math.PI / 6, 2) / 2;
        if (!(Math.abs(levels.energy(0, 0) - expected) + Math.abs(levels.energy(0, 1) - expected) < 1e-12)) {
            throw new AssertionError("The lowest level is " + levels.energy(0, 0) + " Ha");
        }
    }
}
