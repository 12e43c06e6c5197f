package org.herring.ui.launch;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;
import org.herring.ui.Ui;

/** Opens the console at its latest lines, where Eclipse would show the first run's. */
public final class ConsoleEnd extends PlatformObject implements IConsolePageParticipant {
    @Override
    public void init(IPageBookViewPage page, IConsole console) {
        if (page.getControl() instanceof StyledText text) {
            Ui.later(() -> {
                if (!text.isDisposed()) {
                    text.setSelection(text.getCharCount());
                }
            });
        }
    }

    @Override
    public void activated() {
        // From then on, the console follows its end by itself.
    }

    @Override
    public void deactivated() {
        // As for activated.
    }

    @Override
    public void dispose() {
        // It holds nothing.
    }
}
