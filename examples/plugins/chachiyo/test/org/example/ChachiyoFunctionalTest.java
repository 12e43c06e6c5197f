package org.example;

import java.util.List;
import java.util.Map;
import org.herring.api.Components;
import org.herring.api.xc.DensityPoint;
import org.herring.api.xc.Functional;
import org.herring.crystal.Atom;
import org.herring.crystal.Crystal;
import org.herring.crystal.Element;
import org.herring.crystal.Lattice;
import org.herring.crystal.Vector3;

/** Run by {@code herring plugin test}, which counts an exception as a failure. */
public final class ChachiyoFunctionalTest {
    private ChachiyoFunctionalTest() {}

    public static void main(String[] arguments) {
        Crystal cube = new Crystal(
                "Cube",
                new Lattice(new Vector3(6, 0, 0), new Vector3(0, 6, 0), new Vector3(0, 0, 6)),
                List.of(new Atom(new Element(11), Vector3.ZERO)));
        Functional functional = Components.create(new ChachiyoFunctional(), cube, Map.of());
        // At rs = 2 the uniform gas has -0.2291 Ha an electron from exchange and, by quantum Monte Carlo, -0.045 from
        // correlation.
        double n = 3 / (32 * Math.PI);
        double perElectron = functional.energy(DensityPoint.unpolarised(n, 0)).value() / n;
        if (!(Math.abs(perElectron + 0.274) < 0.003)) {
            throw new AssertionError("The uniform gas has " + perElectron + " Ha an electron");
        }
    }
}
