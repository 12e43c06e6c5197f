package org.herring.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.herring.api.internal.Catalogue;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Diagnostic;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;

/**
 * The problems of the file in the editor, each on a line of the whole width: Eclipse's own view cuts off the remedy.
 */
public final class ProblemsView extends View {
    public static final String ID = Ui.ID + ".problems";

    private TableViewer list;

    @Override
    protected void fill(Composite parent) {
        Label message = Widgets.message(parent);
        Label leftOut = Widgets.message(parent);
        list = new TableViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        Widgets.filling(list.getTable());
        list.setContentProvider(ArrayContentProvider.getInstance());
        OpenInputs.CURRENT.follow(parent, current -> {
            XtalFile content = current.map(OpenInputs.Input::content).orElseGet(() -> XtalFile.of(""));
            List<Diagnostic> found = content.diagnostics();
            list.setInput(List.of());
            list.setLabelProvider(LabelProvider.createTextImageProvider(
                    each -> "Line " + ((Diagnostic) each).span().line(content.text()) + ": "
                            + ((Diagnostic) each).message(),
                    each -> PlatformUI.getWorkbench()
                            .getSharedImages()
                            .getImage(
                                    ((Diagnostic) each).isError()
                                            ? ISharedImages.IMG_OBJS_ERROR_TSK
                                            : ISharedImages.IMG_OBJS_WARN_TSK)));
            list.setInput(found);
            Widgets.say(
                    leftOut,
                    Catalogue.installed().faults().stream()
                            .map(Catalogue.Fault::message)
                            .collect(Collectors.joining("\n")),
                    true);
            setPartName("Problems" + (found.isEmpty() ? "" : " (" + found.size() + ")"));
            Widgets.say(
                    message,
                    current.map(input -> found.isEmpty()
                                    ? input.file().getName() + " has no problems."
                                    : "In " + input.file().getName()
                                            + ". Double-click one to go there; right-click for its fixes.")
                            .orElse(""),
                    false);
        });
        list.addOpenListener(event -> selected()
                .ifPresent(diagnostic -> Document.active().ifPresent(document -> {
                    Ui.page().activate(document.editor());
                    document.editor()
                            .selectAndReveal(
                                    diagnostic.span().offset(),
                                    diagnostic.span().length());
                })));
        Widgets.contextMenu(list.getTable(), this::fixes);
    }

    private Optional<Diagnostic> selected() {
        return Optional.ofNullable((Diagnostic) list.getStructuredSelection().getFirstElement());
    }

    private List<IAction> fixes() {
        return OpenInputs.CURRENT.get().stream()
                .flatMap(input -> selected().stream()
                        .flatMap(diagnostic -> diagnostic.fixes().stream())
                        .map(fix -> Ui.action(fix.label(), () -> input.apply(fix))))
                .toList();
    }
}
