package org.herring.language.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.herring.language.text.Diagnostic;

/** What one step has found for each structure of a folder. A finding shows once, with the structures that it is for. */
final class FolderFindings {
    private static final int MOST_SHOWN = 20;
    private static final int MOST_NAMED = 3;

    private final Map<Diagnostic, List<String>> names = new LinkedHashMap<>();
    private int structures;
    private boolean isAnySound;

    void add(String name, List<Diagnostic> found) {
        structures++;
        isAnySound |= found.stream().noneMatch(Diagnostic::isError);
        found.forEach(
                each -> names.computeIfAbsent(each, first -> new ArrayList<>()).add(name));
    }

    /** An error stays one only if no structure is left. */
    void reportTo(Problems problems) {
        List<Diagnostic> all = names.keySet().stream()
                .sorted(Comparator.comparing(each -> !each.isError()))
                .toList();
        all.stream().limit(MOST_SHOWN).map(this::worded).forEach(problems::add);
        if (all.size() > MOST_SHOWN) {
            problems.add(Diagnostic.warning(
                    all.get(MOST_SHOWN).span(),
                    "Further findings for single structures are not shown here: " + (all.size() - MOST_SHOWN)
                            + ". The table of a run has them all."));
        }
    }

    private Diagnostic worded(Diagnostic found) {
        List<String> own = names.get(found);
        if (own.size() == structures && structures > 1) {
            return found;
        }
        String which = String.join(", ", own.subList(0, Math.min(own.size(), MOST_NAMED)))
                + (own.size() > MOST_NAMED ? " and " + (own.size() - MOST_NAMED) + " more" : "");
        boolean isNamed = own.size() == 1 && found.message().contains(which);
        if (found.isError() && isAnySound) {
            return Diagnostic.warning(
                    found.span(),
                    isNamed
                            ? found.message() + " It gets no result."
                            : "No result for " + which + ". " + found.message());
        }
        return isNamed ? found : found.after("For " + which + ": ");
    }
}
