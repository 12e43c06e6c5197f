package org.example;

import java.util.List;
import java.util.Map;
import org.herring.api.Components;
import org.herring.api.FourierPotential;
import org.herring.api.Potential;
import org.herring.api.component.Value;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;
import org.herring.crystal.units.Unit;

/** Run by {@code herring plugin test}, which counts an exception as a failure. */
public final class EmptyCorePotentialTest {
    private EmptyCorePotentialTest() {}

    public static void main(String[] arguments) {
        Crystal cube = new Crystal(
                "Cube",
                new Lattice(new Vector3(6, 0, 0), new Vector3(0, 6, 0), new Vector3(0, 0, 6)),
                List.of(new Atom(new Element(11), Vector3.ZERO)));
        Potential potential = Components.create(
                new EmptyCorePotential(),
                cube,
                Map.of("radius", new Value.Quantity(1.7, Unit.BOHR), "valence", Value.Quantity.of(1)));
        // Any screened ion has a mean potential of -2/3 of the Fermi energy.
        double fermiEnergy = Math.pow(3 * Math.PI * Math.PI / cube.lattice().volume(), 2.0 / 3) / 2;
        double mean =
                ((FourierPotential) potential).coefficient(cube, Vector3.ZERO).real();
        if (!(Math.abs(mean + 2 * fermiEnergy / 3) < 1e-9)) {
            throw new AssertionError("The mean potential is " + mean + " Ha");
        }
    }
}
