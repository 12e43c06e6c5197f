package org.herring.api;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.ExchangeModel;
import org.herring.crystal.Crystal;
import org.herring.crystal.Decimals;
import org.herring.crystal.Element;
import org.herring.crystal.Vector3;

/** A fixed potential that is a sum of spherical ones about the atoms. */
public interface AtomicSum extends FourierPotential {
    /** ∫ V(r) exp(-iq·r) d³r of one atom, in hartree·bohr³. */
    double formFactor(Crystal crystal, Element element, double waveNumber);

    /** V(r) of one atom in hartree, if it is known in real space. */
    default Optional<DoubleUnaryOperator> radial(Crystal crystal, Element element) {
        return Optional.empty();
    }

    /** Whether {@link #radial} is known. The editor asks, so this must be quick. */
    default boolean hasRadialForm() {
        return false;
    }

    /** A constant that is added to the whole. */
    default double shiftHartree() {
        return 0;
    }

    /** The atoms that it was built from, if any. */
    default Optional<AtomModel> atoms() {
        return Optional.empty();
    }

    /** The exchange with those atoms, whose local part is in the form factors already. */
    default Optional<ExchangeModel> exchange() {
        return Optional.empty();
    }

    /** An element whose structure factor vanishes is not asked for its form factor. */
    @Override
    default Coefficient coefficient(Crystal crystal, Vector3 g) {
        double real = g.length() < 1e-9 ? shiftHartree() : 0;
        double imaginary = 0;
        for (Element element : crystal.elements()) {
            double cosines = 0;
            double sines = 0;
            for (int atom = 0; atom < crystal.atoms().size(); atom++) {
                double angle = g.dot(crystal.position(atom));
                cosines += crystal.element(atom).equals(element) ? Math.cos(angle) : 0;
                sines -= crystal.element(atom).equals(element) ? Math.sin(angle) : 0;
            }
            double perVolume = Math.hypot(cosines, sines) < 1e-9
                    ? 0
                    : formFactor(crystal, element, g.length())
                            / crystal.lattice().volume();
            if (!Double.isFinite(perVolume)) {
                throw new CalculationException("The form factor of " + element + " is NaN or infinite at q = "
                        + Decimals.significant(4, g.length()) + " per bohr. Correct its formula there.");
            }
            real += perVolume * cosines;
            imaginary += perVolume * sines;
        }
        return new Coefficient(real, imaginary);
    }
}
