package org.herring.language.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.herring.api.component.Arguments;
import org.herring.api.component.Component;
import org.herring.api.component.InputException;
import org.herring.api.component.Kind;
import org.herring.api.component.Parameter;
import org.herring.api.component.Spelling;
import org.herring.api.component.Types;
import org.herring.api.component.Value;
import org.herring.api.component.ValueType;
import org.herring.api.internal.Binder;
import org.herring.api.internal.Catalogue;
import org.herring.crystal.Crystal;
import org.herring.crystal.Lattice;
import org.herring.crystal.internal.GroupSetting;
import org.herring.crystal.internal.PlainText;
import org.herring.crystal.units.Unit;
import org.herring.crystal.zone.BrillouinZone;
import org.herring.language.parsing.SyntaxTree;
import org.herring.language.syntax.CrystalDeclaration;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** The settings in the braces of a crystal. Each is read when it is asked for, so that every fault shows at once. */
public final class CrystalSettings {
    static final Parameter<Lattice> LATTICE =
            Parameter.of("lattice", Types.component(Kind.LATTICE), "The lattice, such as fcc { a = 5.43 angstrom }.");
    static final Parameter<List<GroupSetting>> SPACE_GROUP = Parameter.of(
                    "spacegroup",
                    new GroupType(),
                    "The space group that makes all atoms from the listed ones, "
                            + "whose fractions are then those of the conventional cell.")
            .automatic("all atoms are listed");
    static final Parameter<Crystal> STRUCTURE = Parameter.of(
                    "structure", new Prototypes(), "A common structure, in place of the lattice and the atoms.")
            .automatic("the lattice and the atoms are listed");
    static final Parameter<String> CELL = Parameter.of(
                    "cell",
                    Types.choice("primitive", "given"),
                    "The cell that is computed, and that k points and energies per cell refer to.")
            .automatic("primitive, but a cell that is written out is kept "
                    + "if a calculation for it has a vector or a study");
    static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance",
                    Types.quantity(1e-6, 0.1, Unit.ANGSTROM),
                    "How far a symmetry operation may miss an atom.")
            .withDefault(new Value.Quantity(0.001, Unit.ANGSTROM));
    static final Parameter<Integer> BLOCK = Parameter.of(
                    "block", Types.integer(1, 1000), "Which of the file's crystals is meant, counted from 1.")
            .automatic("the only one, or the one with this crystal's name");

    private final Catalogue catalogue;
    private final Problems problems;
    private final Evaluator evaluator;
    private final Settings.Written written;

    CrystalSettings(CrystalDeclaration declaration, Catalogue catalogue, Problems problems, Evaluator evaluator) {
        this.catalogue = catalogue;
        this.problems = problems;
        this.evaluator = evaluator;
        written = Settings.written(
                declaration.getSettings(),
                declared(declaration.getFile() != null).parameterNames(),
                problems);
    }

    /** The settings of a crystal from a file, or of one that is written out, as those of a component. */
    public static Catalogue.Entry declared(boolean fromFile) {
        return new Catalogue.Entry(
                "",
                new Declared(
                        fromFile
                                ? List.of(BLOCK, CELL, TOLERANCE)
                                : List.of(LATTICE, SPACE_GROUP, STRUCTURE, CELL, TOLERANCE)),
                null);
    }

    boolean allKnown() {
        return written.allKnown();
    }

    /** Where a parameter is set, if it is. */
    Optional<Setting> place(Parameter<?> parameter) {
        return Optional.ofNullable(written.byName().get(parameter.name()));
    }

    /**
     * The meaning of a parameter, if it is set.
     *
     * @throws Mistake if it has none
     */
    <T> Optional<T> find(Parameter<T> parameter) {
        return place(parameter).map(setting -> {
            Value value = evaluator.evaluate(setting.getValue());
            if (parameter == LATTICE
                    && Prototypes.namedBy(value)
                            .filter(entry ->
                                    catalogue.find(Kind.LATTICE, entry.name()).isEmpty())
                            .isPresent()) {
                Span span = SyntaxTree.span(setting, "name");
                throw new SemanticException(
                        setting,
                        Diagnostic.error(
                                span,
                                "This is a structure, with atoms, and no lattice. Write " + STRUCTURE.name()
                                        + " = here, and give its elements in place of the atoms.",
                                Fix.replacement(span, STRUCTURE.name())));
            }
            Binder binder = new Binder(catalogue, Optional.empty());
            Optional<Arguments> arguments =
                    binder.bind(new Declared(List.of(parameter)), new Value.Block("", Map.of(parameter.name(), value)));
            binder.findings().forEach(finding -> problems.add(finding, setting.getValue()));
            return arguments.orElseThrow(SemanticException::reported).get(parameter);
        });
    }

    private record Declared(List<Parameter<?>> parameters) implements Component<Arguments> {
        @Override
        public String description() {
            return "A crystal.";
        }

        @Override
        public Arguments create(Arguments arguments) {
            return arguments;
        }
    }

    /** The settings of the International Tables that a number or a symbol may mean. */
    private record GroupType() implements ValueType<List<GroupSetting>> {
        @Override
        public String description() {
            return "a number from 1 to 230, or a symbol in quotes such as \"P6_3/mmc\" or \"Fd-3m:2\"";
        }

        @Override
        public List<GroupSetting> read(Value value, Context context) {
            String text = value instanceof Value.Text quoted ? PlainText.of(quoted.content()) : value.brief();
            List<GroupSetting> settings = GroupSetting.named(text);
            if (settings.isEmpty()) {
                Optional<String> near =
                        value instanceof Value.Text ? Spelling.nearest(text, names()) : Optional.empty();
                throw new InputException(
                        value,
                        "There is no space group " + value.brief() + ". "
                                + near.map(name -> "Did you mean \"" + name + "\"?")
                                        .orElse("Write " + description() + "."),
                        near.stream().map(Value.Text::new).toArray(Value[]::new));
            }
            return Character.isDigit(text.strip().charAt(0))
                    ? settings.stream()
                            .filter(setting ->
                                    setting.symbols().equals(settings.getFirst().symbols()))
                            .toList()
                    : settings;
        }

        /** The standard settings. */
        @Override
        public List<String> words(Optional<BrillouinZone> zone) {
            Map<Integer, String> standard = new HashMap<>();
            return GroupSetting.all().stream()
                    .filter(setting -> standard.computeIfAbsent(
                                    setting.number(),
                                    number -> setting.symbols().get(1))
                            .equals(setting.symbols().get(1)))
                    .map(setting -> '"' + setting.name() + '"')
                    .distinct()
                    .toList();
        }

        private static List<String> names() {
            return GroupSetting.all().stream()
                    .map(GroupSetting::name)
                    .distinct()
                    .toList();
        }
    }
}
