package org.herring.engine.terms;

import java.util.List;
import java.util.function.IntFunction;
import org.herring.engine.operators.Operator;

/**
 * What a term gives for one state.
 *
 * @param operators its operators for a spin
 */
public record Contribution(double energyHartree, IntFunction<List<Operator>> operators) {}
