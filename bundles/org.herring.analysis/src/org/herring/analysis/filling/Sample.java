package org.herring.analysis.filling;

import org.herring.crystal.Vector3;

/** A function's value at a k point, which is in fractions of the reciprocal vectors. */
record Sample(Vector3 k, double value) {}
