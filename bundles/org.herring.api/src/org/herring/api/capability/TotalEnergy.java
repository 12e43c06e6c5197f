package org.herring.api.capability;

/** The total energy of a cell, which results give as the value {@code totalEnergy}. */
public interface TotalEnergy {
    /** With the smearing's -TS. */
    double totalEnergyHartree();
}
