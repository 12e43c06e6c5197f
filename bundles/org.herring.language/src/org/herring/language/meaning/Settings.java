package org.herring.language.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.herring.api.component.Kind;
import org.herring.api.component.Spelling;
import org.herring.language.parsing.SyntaxTree;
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

    /**
     * The settings of a declaration, and whether none is misspelt; one that is may be the one that seems to be missing.
     */
    record Written(Map<String, Setting> byName, boolean allKnown) {}

    public static final Key POTENTIAL = new Key("potential", Kind.POTENTIAL, "selfconsistent");
    public static final Key METHOD = new Key("method", Kind.METHOD, "opw");

    public static final List<Key> OF_CALCULATION = List.of(POTENTIAL, METHOD);

    private Settings() {}

    /** The expression of each key; there is none for a key whose fault has been added to the problems. */
    static Map<Key, Expression> read(EObject owner, List<Setting> settings, List<Key> keys, Problems problems) {
        List<String> names = keys.stream().map(Key::name).toList();
        Written written = written(settings, names, problems);
        Map<Key, Expression> found = new HashMap<>();
        written.byName().forEach((name, setting) -> found.put(keys.get(names.indexOf(name)), setting.getValue()));
        for (Key key : keys) {
            // Whether a potential is needed depends on the method.
            if (written.allKnown() && !found.containsKey(key) && (key != POTENTIAL || !found.containsKey(METHOD))) {
                problems.add(missing(owner, key));
            }
        }
        return found;
    }

    /** Sorts settings under their known names, and reports those that are unknown or repeated. */
    static Written written(List<Setting> settings, List<String> names, Problems problems) {
        Map<String, Setting> found = new HashMap<>();
        boolean allKnown = true;
        for (Setting setting : settings) {
            Optional<String> name = Spelling.match(Evaluator.written(setting.getName()), names);
            Span span = SyntaxTree.span(setting, "name");
            allKnown &= name.isPresent();
            if (name.isEmpty()) {
                Diagnostic unknown = Diagnostic.unknown(span, "setting", setting.getName(), names);
                problems.add(
                        unknown.fixes().isEmpty()
                                ? Diagnostic.error(
                                        span,
                                        unknown.message()
                                                + " Other settings go in braces after the value that they belong to.")
                                : unknown);
            } else if (found.put(name.get(), setting) != null) {
                problems.add(Diagnostic.error(span, "'" + setting.getName() + "' is set twice. Remove one."));
            }
        }
        return new Written(found, allKnown);
    }

    /** The error for a declaration that lacks a setting. */
    static Diagnostic missing(EObject owner, Key key) {
        return missing(owner, key.name(), key.name() + " = " + key.example());
    }

    /** The error for a declaration that lacks something, with the fix that adds a line at its end. */
    static Diagnostic missing(EObject owner, String noun, String line) {
        return Diagnostic.error(
                SyntaxTree.span(owner, "name"),
                "This has no " + noun + ". Add a line such as: " + line,
                new Fix(
                        "Add " + line,
                        List.of(Edit.insertion(SyntaxTree.span(owner).end() - 1, "    " + line + "\n"))));
    }
}
