package org.herring.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.herring.language.editing.Hover;
import org.herring.language.meaning.XtalFile;
import org.herring.language.text.Token;

/** The hover over a word. */
public final class Hovers implements ITextHover {
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        XtalFile file = Document.read(viewer.getDocument());
        // An error has a hover of its own, with its fixes.
        boolean isWrong = file.diagnostics().stream()
                .anyMatch(each -> each.isError() && each.span().touches(region.getOffset()));
        return Hover.at(file, region.getOffset())
                .filter(text -> !isWrong)
                .map(Hovers::wrapped)
                .orElse(null);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Token.all(viewer.getDocument().get()).stream()
                .map(Token::span)
                .filter(span -> span.offset() <= offset && offset < span.end())
                .findFirst()
                .map(span -> new Region(span.offset(), span.length()))
                .orElse(null);
    }

    /** The windows of hovers and proposals do not break lines themselves. */
    static String wrapped(String text) {
        return text.replaceAll("(?m)(?=.{53})(.{1,52}) ", "$1\n");
    }
}
