package org.herring.ui.launch;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.herring.formats.chart.Figure;
import org.herring.ui.Ui;
import org.herring.ui.View;
import org.herring.ui.Widgets;
import org.herring.ui.results.FigureCanvas;

/** The latest line of the run, over its self-consistency curve as that grows. */
public final class ProgressView extends View {
    public static final String ID = Ui.ID + ".progress";

    @Override
    protected void fill(Composite parent) {
        FigureCanvas canvas = Widgets.filling(new FigureCanvas(parent));
        Label message = Widgets.message(parent);
        Runs.STATE.follow(parent, state -> {
            // While lines come and go, the chart above should not jump.
            ((GridData) message.getLayoutData()).heightHint =
                    state.isRunning() ? 3 * message.getFont().getFontData()[0].getHeight() * 7 / 4 : SWT.DEFAULT;
            Widgets.say(message, state.message(), state.isTrouble());
            canvas.show(state.curve().map(chart -> new Figure("", List.of(chart))));
        });
    }
}
