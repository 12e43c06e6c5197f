package org.herring.language.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.language.parsing.Parsed;
import org.herring.language.syntax.Expression;
import org.herring.language.syntax.Setting;
import org.herring.language.text.Diagnostic;
import org.herring.language.text.Edit;
import org.herring.language.text.Fix;
import org.herring.language.text.Span;

/** The settings of a crystal or a calculation: each of a fixed few, once. */
public final class Settings {
    /** A setting, with the kind of component that it names and a usual value. */
    public record Key(String name, Kind<?> kind, String example) {}

    public static final Key LATTICE = new Key("lattice", Kind.LATTICE, "fcc { a = 5.43 angstrom }");
    public static final Key POTENTIAL = new Key("potential", Kind.POTENTIAL, "selfconsistent");
    public static final Key METHOD = new Key("method", Kind.METHOD, "opw");
    public static final List<Key> OF_CRYSTAL = List.of(LATTICE);
    public static final List<Key> OF_CALCULATION = List.of(POTENTIAL, METHOD);

    private Settings() {}

    /** The expression of each key; there is none for a key whose fault has been added to the problems. */
    static Map<Key, Expression> read(EObject owner, List<Setting> settings, List<Key> keys, Problems problems) {
        List<String> names = keys.stream().map(Key::name).toList();
        Map<Key, Expression> found = new HashMap<>();
        boolean allKnown = true;
        for (Setting setting : settings) {
            Optional<Key> key = Spelling.match(Evaluator.written(setting.getName()), names)
                    .map(name -> keys.get(names.indexOf(name)));
            Span span = Parsed.span(setting, "name");
            allKnown &= key.isPresent();
            if (key.isEmpty()) {
                Diagnostic unknown = Diagnostic.unknown(span, "setting", setting.getName(), names);
                problems.add(new Diagnostic(
                        true,
                        span,
                        unknown.message()
                                + (unknown.fixes().isEmpty()
                                        ? " Other settings go in braces after the value that they belong to."
                                        : ""),
                        unknown.fixes()));
            } else if (found.put(key.get(), setting.getValue()) != null) {
                problems.add(Diagnostic.error(span, "'" + setting.getName() + "' is set twice. Remove one."));
            }
        }
        for (Key key : keys) {
            // Whether a potential is needed depends on the method.
            if (allKnown && !found.containsKey(key) && (key != POTENTIAL || !found.containsKey(METHOD))) {
                problems.add(missing(owner, key));
            }
        }
        return found;
    }

    /** The error for a declaration that lacks a setting. */
    static Diagnostic missing(EObject owner, Key key) {
        return missing(owner, key.name(), key.name() + " = " + key.example());
    }

    /** The error for a declaration that lacks something, with the fix that adds a line at its end. */
    static Diagnostic missing(EObject owner, String noun, String line) {
        return Diagnostic.error(
                Parsed.span(owner, "name"),
                "This has no " + noun + ". Add a line such as: " + line,
                new Fix("Add " + line, List.of(Edit.insertion(Parsed.span(owner).end() - 1, "    " + line + "\n"))));
    }
}
