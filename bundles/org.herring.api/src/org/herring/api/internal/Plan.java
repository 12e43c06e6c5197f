package org.herring.api.internal;

import java.util.List;
import org.herring.api.Analysis;
import org.herring.api.Method;
import org.herring.api.Potential;

/** The components of a calculation, made and found to fit together. */
public record Plan(Potential potential, Method method, List<Analysis> analyses) {}
