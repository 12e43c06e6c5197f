package org.herring.ui;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view whose controls stand in one column. */
public abstract class View extends ViewPart {
    private Composite body;

    @Override
    public final void createPartControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        fill(body);
    }

    /** Makes the controls. */
    protected abstract void fill(Composite parent);

    /** The parent of all its controls. */
    public Composite body() {
        return body;
    }

    @Override
    public void setFocus() {
        body.setFocus();
    }
}
