package org.herring.api.atom;

/** A static, isotropic dielectric function; contributed to {@code org.herring.api.dielectrics}. */
public interface Dielectric {
    /** ε at a wave number in 1/bohr. It must tend to 1 faster than 1/q. */
    double epsilon(double waveNumber);
}
