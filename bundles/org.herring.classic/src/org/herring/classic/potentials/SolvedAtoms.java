package org.herring.classic.potentials;

import java.util.List;
import org.herring.api.atom.AtomModel;
import org.herring.api.atom.Orbital;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.Parameter;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.atom.Configuration;
import org.herring.atom.ModelAtom;
import org.herring.crystal.Element;

/** The atom models that Herring solves itself. */
public final class SolvedAtoms {
    private SolvedAtoms() {}

    private record Solved(ModelAtom.Model model) implements AtomModel {
        @Override
        public List<Orbital> orbitals(Element element) {
            return ModelAtom.orbitals(element, model);
        }

        @Override
        public boolean isClosedShell(Element element) {
            return new Configuration(element).isClosed();
        }
    }

    /** {@code hermanSkillman}. */
    public static final class HermanSkillman implements Component<AtomModel> {
        private static final Parameter<Boolean> TAIL = Parameter.of(
                        "tail",
                        Types.flag(),
                        "Whether the atom's potential is held at or below -1/r, as Latter proposed.")
                .withDefault(new Value.Flag(false));

        @Override
        public String description() {
            return "The self-consistent atom with Slater's local exchange, as Herman and Skillman computed it.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(TAIL);
        }

        @Override
        public AtomModel create(Arguments arguments) {
            return new Solved(arguments.get(TAIL) ? ModelAtom.Model.SLATER_WITH_TAIL : ModelAtom.Model.SLATER);
        }
    }

    /** {@code hartreeFock}. */
    public static final class HartreeFock implements Component<AtomModel> {
        @Override
        public String description() {
            return "The Hartree-Fock atom, for elements whose shells are all closed.";
        }

        @Override
        public AtomModel create(Arguments arguments) {
            AtomModel model = new Solved(ModelAtom.Model.FOCK);
            arguments.crystal().elements().stream()
                    .filter(element -> !model.isClosedShell(element))
                    .findFirst()
                    .ifPresent(element -> {
                        throw arguments.refusal(element
                                + " has an open shell, and this Hartree-Fock atom holds only "
                                + "for closed ones. Use hermanSkillman.");
                    });
            return model;
        }
    }
}
