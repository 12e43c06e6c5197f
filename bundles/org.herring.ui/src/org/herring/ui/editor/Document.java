package org.herring.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.herring.api.job.Source;
import org.herring.language.editing.Symbol;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;
import org.herring.ui.Ui;

/** An input in its editor. */
public record Document(ITextEditor editor, IFile file) {
    /** The one on top, if that is an input. */
    public static Optional<Document> active() {
        return Ui.editor()
                .flatMap(editor -> Optional.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class))
                        .filter(file -> "xtal".equalsIgnoreCase(file.getFileExtension()))
                        .map(file -> new Document(editor, file)));
    }

    /** Opens a file, and brings it to the top. */
    public static Optional<Document> open(IFile file) {
        Ui.edit(file);
        return active().filter(document -> document.file.equals(file));
    }

    /** What an editor's text now says. */
    static XtalFile read(IDocument document) {
        return new XtalFile(
                new Source("", document.get(), List.of()),
                fileOf(document)
                        .map(IFile::getLocation)
                        .map(place -> place.toPath().getParent())
                        .orElse(Path.of("")));
    }

    /** The file whose text an editor holds. */
    static Optional<IFile> fileOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(buffer -> buffer.getLocation() == null
                        ? null
                        : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()));
    }

    public String text() {
        return content().get();
    }

    public Span selection() {
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        return new Span(selection.getOffset(), selection.getLength());
    }

    /** Makes some edits, which one Undo takes back. */
    public void apply(List<Edit> edits) {
        IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            Edit.lastFirst(edits).forEach(edit -> replace(content(), edit));
        } finally {
            target.endCompoundChange();
        }
    }

    /** Links all places of the name at the caret, so that typing in one changes them all. */
    public void rename() {
        int caret = selection().offset();
        Symbol.at(XtalFile.of(text()), caret)
                .ifPresentOrElse(
                        symbol -> link(
                                Adapters.adapt(editor, ITextViewer.class),
                                List.of(symbol.places().stream()
                                        .sorted(Comparator.comparing(place -> !place.touches(caret)))
                                        .toList()),
                                Optional.empty()),
                        () -> editor.getEditorSite()
                                .getActionBars()
                                .getStatusLineManager()
                                .setMessage("To rename a let or a crystal, put the caret in its name."));
    }

    static void replace(IDocument document, Edit edit) {
        try {
            document.replace(edit.span().offset(), edit.span().length(), edit.text());
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(edit + " is not of this text", e);
        }
    }

    /** Lets Tab go through some groups of places, each of which is typed as one, and Enter go to the exit. */
    static void link(ITextViewer viewer, List<List<Span>> groups, Optional<Integer> exit) {
        try {
            LinkedModeModel model = new LinkedModeModel();
            int stop = 0;
            for (List<Span> places : groups) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                for (Span place : places) {
                    group.addPosition(new LinkedPosition(viewer.getDocument(), place.offset(), place.length(), stop++));
                }
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(
                    viewer,
                    exit.orElse(groups.getFirst().getFirst().end()),
                    0,
                    exit.isPresent() ? Integer.MAX_VALUE : LinkedPositionGroup.NO_STOP);
            mode.enter();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(groups + " are not of this text", e);
        }
    }

    private IDocument content() {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }
}
