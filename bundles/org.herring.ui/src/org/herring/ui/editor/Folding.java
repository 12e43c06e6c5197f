package org.herring.ui.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.herring.language.text.Token;
import org.herring.ui.Ui;

/** Folds whatever is in braces or square brackets over several lines, however it is indented. */
public final class Folding implements IReconciler {
    @Override
    public void install(ITextViewer viewer) {
        // The viewer can fold only once its editor is complete.
        Ui.later(() -> {
            if (viewer instanceof ProjectionViewer folding && viewer.getTextWidget() != null) {
                OpenInputs.CURRENT.follow(viewer.getTextWidget(), input -> update(folding));
            }
        });
    }

    @Override
    public void uninstall() {
        // It ends with the viewer's widget.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    /** A fold that is still right is kept, and so stays closed. */
    private static void update(ProjectionViewer viewer) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null || viewer.getDocument() == null) {
            return;
        }
        Set<Position> wanted = folds(viewer.getDocument().get());
        List<Annotation> outdated = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                outdated.add(fold);
            }
        });
        if (!outdated.isEmpty() || !wanted.isEmpty()) {
            model.replaceAnnotations(
                    outdated.toArray(Annotation[]::new),
                    wanted.stream().collect(Collectors.toMap(place -> new ProjectionAnnotation(), place -> place)));
        }
    }

    private static Set<Position> folds(String text) {
        Map<Integer, Position> byStart = new HashMap<>();
        Deque<Integer> starts = new ArrayDeque<>();
        for (Token token : Token.all(text)) {
            int offset = token.span().offset();
            int lineStart = text.lastIndexOf('\n', offset) + 1;
            if (token.is("{") || token.is("[")) {
                starts.push(lineStart);
            } else if ((token.is("}") || token.is("]")) && !starts.isEmpty()) {
                int start = starts.pop();
                int end = text.indexOf('\n', offset) < 0 ? text.length() : text.indexOf('\n', offset) + 1;
                if (start < lineStart) {
                    byStart.put(start, new Position(start, end - start));
                }
            }
        }
        return new HashSet<>(byStart.values());
    }
}
