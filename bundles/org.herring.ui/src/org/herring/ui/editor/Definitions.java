package org.herring.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.herring.language.editing.Symbol;
import org.herring.language.text.Span;

/** F3 or Ctrl+click on a name goes to its declaration. */
public final class Definitions extends AbstractHyperlinkDetector {
    private record Link(ITextViewer viewer, Span from, Span to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to the declaration";
        }

        @Override
        public void open() {
            viewer.setSelectedRange(to.offset(), to.length());
            viewer.revealRange(to.offset(), to.length());
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return Document.fileOf(viewer.getDocument())
                .flatMap(OpenInputs::of)
                .flatMap(input -> Symbol.at(input.content(), region.getOffset()))
                .map(symbol -> new IHyperlink[] {
                    new Link(
                            viewer,
                            symbol.places().stream()
                                    .filter(place -> place.touches(region.getOffset()))
                                    .findFirst()
                                    .orElseThrow(),
                            symbol.declaration())
                })
                .orElse(null);
    }
}
