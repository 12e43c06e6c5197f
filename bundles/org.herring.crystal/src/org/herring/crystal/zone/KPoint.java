package org.herring.crystal.zone;

import org.herring.crystal.Vector3;

/** A wave vector in fractions of the reciprocal vectors, with its name or, failing one, its coordinates as text. */
public record KPoint(String label, Vector3 fractional) {
    public static final KPoint GAMMA = new KPoint("Gamma", Vector3.ZERO);

    public static KPoint unnamed(Vector3 fractional) {
        return new KPoint(fractional.text(), fractional);
    }

    /** The label as it is printed on a chart. */
    public String symbol() {
        return label.equals(GAMMA.label) ? "Γ" : label;
    }
}
