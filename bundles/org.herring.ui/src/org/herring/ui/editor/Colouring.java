package org.herring.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.herring.crystal.units.Unit;
import org.herring.language.text.Token;
import org.herring.ui.Palette;

/** Colours by the language's own tokens. A comment can open anywhere, so each change colours the whole text. */
public final class Colouring extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;

    public Colouring() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void setDocument(IDocument document) {
        this.document = document;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return partition;
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Palette palette = Palette.current();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        List<Token> tokens = Token.all(document.get());
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean isKey = i + 1 < tokens.size() && tokens.get(i + 1).is("=");
            int colour = switch (token.type()) {
                case KEYWORD -> isKey ? 0x1750a0 : 0x8f1a78;
                case COMMENT -> 0x6a737d;
                case NUMBER, TEXT -> 0x0a7050;
                case WORD ->
                    isKey
                            ? 0x1750a0
                            : i > 0
                                            && tokens.get(i - 1).endsValue()
                                            && Unit.afterNumber(token.text()).isPresent()
                                    ? 0xa05500
                                    : -1;
                default -> -1;
            };
            if (colour >= 0) {
                presentation.addStyleRange(new StyleRange(
                        token.span().offset(),
                        token.span().length(),
                        palette.of(colour),
                        null,
                        token.type() == Token.Type.KEYWORD && !isKey ? SWT.BOLD : SWT.NORMAL));
            }
        }
    }
}
