package org.herring.ui.editor;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.herring.language.text.Fix;

/** A marker's fixes, for Ctrl+1 and the hover. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(OpenInputs.Input input, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            input.apply(fix);
        }
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return OpenInputs.of((IFile) marker.getResource()).stream()
                .flatMap(input -> input.content().diagnostics().stream()
                        .skip(marker.getAttribute(Validation.NUMBER, Integer.MAX_VALUE))
                        .limit(1)
                        .flatMap(diagnostic -> diagnostic.fixes().stream())
                        .map(fix -> new Resolution(input, fix)))
                .toArray(IMarkerResolution[]::new);
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }
}
