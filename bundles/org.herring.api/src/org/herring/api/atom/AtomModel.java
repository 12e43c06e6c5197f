package org.herring.api.atom;

import java.util.List;
import org.herring.crystal.Element;

/** A source of the shells of free atoms; contributed to {@code org.herring.api.atoms}. */
public interface AtomModel {
    /**
     * The shells of an element; none if the model does not cover it. This may be slow.
     *
     * @throws CalculationException if they cannot be found
     */
    List<Orbital> orbitals(Element element);

    /** Whether every shell of the element is full. The editor asks, so this must be quick. */
    boolean isClosedShell(Element element);
}
