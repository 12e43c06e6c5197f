package org.herring.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.herring.language.text.Fix;

/** A marker's fixes, for Ctrl+1, the hover and the Problems view alike. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(Fix fix, String textOfReading) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        /** If the text has changed since, the places are no longer right; new markers are then on their way. */
        @Override
        public void run(IMarker marker) {
            Document.open((IFile) marker.getResource())
                    .filter(document -> document.text().equals(textOfReading))
                    .ifPresent(document -> document.apply(fix.edits()));
        }
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Inputs.of((IFile) marker.getResource()).stream()
                .flatMap(content -> content.diagnostics().stream()
                        .skip(marker.getAttribute(Validation.NUMBER, Integer.MAX_VALUE))
                        .limit(1)
                        .flatMap(diagnostic -> diagnostic.fixes().stream())
                        .map(fix -> new Resolution(fix, content.text())))
                .toArray(IMarkerResolution[]::new);
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }
}
