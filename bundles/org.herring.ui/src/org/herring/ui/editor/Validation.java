package org.herring.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.ui.Ui;

/** Reads the text again after each pause in typing, and keeps the file's markers up to date. */
public final class Validation extends AbstractReconciler {
    public static final String MARKER = Ui.ID + ".problem";

    /** A marker's attribute: the number of its diagnostic in the latest reading. */
    static final String NUMBER = "diagnostic";

    private static final int PAUSE_MILLISECONDS = 50;

    private static final Set<Validation> INSTALLED = ConcurrentHashMap.newKeySet();

    private volatile Optional<IFile> file = Optional.empty();

    public Validation() {
        setDelay(PAUSE_MILLISECONDS);
        setIsIncrementalReconciler(false);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    /** Reads every open input again, since the components may have changed. */
    public static void repeatAll() {
        INSTALLED.forEach(Validation::forceReconciling);
    }

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        INSTALLED.add(this);
    }

    @Override
    public void uninstall() {
        INSTALLED.remove(this);
        super.uninstall();
        forget();
    }

    @Override
    protected void reconcilerDocumentChanged(IDocument document) {
        forget();
        file = Document.fileOf(document);
    }

    @Override
    protected void initialProcess() {
        process(null);
    }

    @Override
    protected void process(DirtyRegion changed) {
        IDocument document = getDocument();
        file.filter(known -> document != null).ifPresent(known -> {
            XtalFile content = Document.read(document);
            OpenInputs.read(known, content);
            mark(known, content);
        });
    }

    /** The markers may be about changes that were never saved, so they go with the editor. */
    private void forget() {
        file.ifPresent(known -> {
            OpenInputs.closed(known);
            Thread.ofVirtual()
                    .start(() -> mark(
                            known,
                            OpenInputs.of(known).map(OpenInputs.Input::content).orElseGet(() -> XtalFile.of(""))));
        });
        file = Optional.empty();
    }

    private static void mark(IFile file, XtalFile content) {
        List<Diagnostic> diagnostics = content.diagnostics();
        try {
            file.getWorkspace()
                    .run(
                            monitor -> {
                                if (file.exists()) {
                                    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                                    for (int i = 0; i < diagnostics.size(); i++) {
                                        Diagnostic each = diagnostics.get(i);
                                        file.createMarker(
                                                MARKER,
                                                Map.of(
                                                        IMarker.SEVERITY,
                                                        each.isError()
                                                                ? IMarker.SEVERITY_ERROR
                                                                : IMarker.SEVERITY_WARNING,
                                                        IMarker.MESSAGE,
                                                        each.message(),
                                                        IMarker.CHAR_START,
                                                        each.span().offset(),
                                                        IMarker.CHAR_END,
                                                        each.span().end(),
                                                        IMarker.LINE_NUMBER,
                                                        each.span().line(content.text()),
                                                        NUMBER,
                                                        i));
                                    }
                                }
                            },
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
        } catch (CoreException e) {
            Ui.log(e);
        }
    }
}
