package org.herring.ui.editor;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Fix;
import org.herring.ui.Signal;
import org.herring.ui.Ui;

/** The latest reading of each open input, for the views that follow the editor. */
public final class OpenInputs {
    /** An open file as it was last read. */
    public record Input(IFile file, XtalFile content) {
        /** If the text has changed since, the fix's places are no longer right; a new reading is then on its way. */
        void apply(Fix fix) {
            Document.open(file)
                    .filter(document -> document.text().equals(content.text()))
                    .ifPresent(document -> document.apply(fix.edits()));
        }
    }

    /** That of the editor on top. */
    public static final Signal<Optional<Input>> CURRENT = new Signal<>(Optional.empty());

    private static final Map<IFile, Input> OPEN = new ConcurrentHashMap<>();

    private static final IPartListener2 ON_TOP = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            Ui.later(OpenInputs::publish);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            publish();
        }
    };

    private OpenInputs() {}

    static Optional<Input> of(IFile file) {
        return Optional.ofNullable(OPEN.get(file));
    }

    static void read(IFile file, XtalFile content) {
        OPEN.put(file, new Input(file, content));
        Ui.later(() -> {
            Ui.page().addPartListener(ON_TOP);
            publish();
        });
    }

    static void closed(IFile file) {
        OPEN.remove(file);
        Ui.later(OpenInputs::publish);
    }

    private static void publish() {
        Optional<Input> onTop = Document.active().map(Document::file).map(OPEN::get);
        if (!onTop.equals(CURRENT.get())) {
            CURRENT.set(onTop);
        }
    }
}
