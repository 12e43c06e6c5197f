package org.herring.crystal.zone;

import org.herring.crystal.Vector3;

/** A wave vector in fractions of the reciprocal vectors, with its name or, failing one, its coordinates as text. */
public record KPoint(String label, Vector3 fractional) {
    /** The centre of the zone. */
    public static final KPoint GAMMA = new KPoint("Gamma", Vector3.ZERO);

    /** A point that is labelled by its coordinates. */
    public static KPoint unnamed(Vector3 fractional) {
        return new KPoint(fractional.text(), fractional);
    }

    /** The label as it is printed on a chart. */
    public String symbol() {
        if (!label.matches("[A-Za-z]+[123]?")) {
            return label;
        }
        return label.replace("Gamma", "Γ")
                .replace("Sigma", "Σ")
                .replace('1', '₁')
                .replace('2', '₂')
                .replace('3', '₃');
    }
}
