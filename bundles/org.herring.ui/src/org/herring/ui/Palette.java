package org.herring.ui;

import java.util.function.IntBinaryOperator;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;

/** Colours that are legible on the text editor's background, whatever the theme has made that. */
public record Palette(Color paper) {
    /** The key of a control's data that keeps the theme from changing its colours. */
    public static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

    public static Palette current() {
        IPreferenceStore editors = EditorsUI.getPreferenceStore();
        return new Palette(
                editors.getBoolean(AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT)
                        ? Display.getDefault().getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                        : new Color(
                                PreferenceConverter.getColor(editors, AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND)));
    }

    public Color ink() {
        return isDark() ? new Color(225, 225, 225) : new Color(25, 25, 25);
    }

    /** For lines that should not draw the eye. */
    public Color faint() {
        return blend(ink().getRGB(), 0.3);
    }

    /** A colour, as 0xRRGGBB, that was chosen for white paper; on dark paper it is lightened. */
    public Color of(int colour) {
        RGB rgb = new RGB(colour >> 16, colour >> 8 & 255, colour & 255);
        float[] hsb = rgb.getHSB();
        return new Color(isDark() ? new RGB(hsb[0], 0.6f * hsb[1], Math.max(hsb[2], 0.6f + 0.35f * hsb[1])) : rgb);
    }

    /** The paper with a little of a colour, for a background. */
    public Color tint(int colour) {
        return blend(of(colour).getRGB(), 0.25);
    }

    private boolean isDark() {
        return paper.getRGB().getHSB()[2] < 0.5;
    }

    private Color blend(RGB colour, double share) {
        IntBinaryOperator mix = (own, under) -> (int) (share * own + (1 - share) * under);
        return new Color(
                mix.applyAsInt(colour.red, paper.getRed()),
                mix.applyAsInt(colour.green, paper.getGreen()),
                mix.applyAsInt(colour.blue, paper.getBlue()));
    }
}
