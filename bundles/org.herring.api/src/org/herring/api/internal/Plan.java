package org.herring.api.internal;

import java.util.List;
import java.util.Set;
import org.herring.api.Analysis;
import org.herring.api.KohnShamPotential;
import org.herring.api.Method;
import org.herring.api.Potential;
import org.herring.api.Smearing;
import org.herring.api.capability.AnySmearing;
import org.herring.api.capability.ExternalPotential;
import org.herring.api.capability.Spinors;
import org.herring.api.component.InputException;
import org.herring.api.component.Value;

/** The components of a calculation, made and found to fit together. */
public record Plan(Potential potential, Method method, List<Analysis> analyses) {
    /** Lets each component refuse the others, and refuses what one that was written earlier would get wrong. */
    void check(Value potentialValue, List<Value> analysisValues) {
        method.check(potential);
        potential.checkMethod(method);
        Set<Class<?>> capabilities = method.capabilities(potential);
        if (potential instanceof KohnShamPotential kohnSham
                && kohnSham.external().isPresent()
                && !capabilities.contains(ExternalPotential.class)) {
            throw new InputException(
                    potentialValue, "The method would leave out the external potential. Use opw, or remove external.");
        }
        if (potential instanceof KohnShamPotential kohnSham
                && !kohnSham.smearing().equals(kohnSham.smearingHartree().map(Smearing::fermiDirac))
                && !capabilities.contains(AnySmearing.class)) {
            throw new InputException(
                    potentialValue,
                    "The method knows only Fermi-Dirac smearing. Use opw, or give smearing as an energy alone.");
        }
        for (int i = 0; i < analyses.size(); i++) {
            if (capabilities.contains(Spinors.class) && !analyses.get(i).acceptsSpinors()) {
                throw new InputException(
                        analysisValues.get(i),
                        "This analysis puts two electrons in a band, and the method's bands are spinors, which hold "
                                + "one. Remove it, or use a method without spinors.");
            }
            analyses.get(i).check(potential, method);
        }
    }
}
