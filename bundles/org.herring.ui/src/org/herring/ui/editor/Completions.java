package org.herring.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.herring.language.editing.Completion;
import org.herring.language.editing.Proposal;
import org.herring.language.text.Edit;
import org.herring.language.text.Span;

/** Ctrl+Space. */
public final class Completions implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Completion.at(Document.read(viewer.getDocument()), offset).stream()
                .map(Entry::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    private record Entry(Proposal proposal) implements ICompletionProposal, ICompletionProposalExtension2 {
        /** The user may have typed more of the word since the list opened. */
        @Override
        public void apply(ITextViewer viewer, char trigger, int modifiers, int caret) {
            int start = proposal.edit().span().offset();
            Proposal fitted = new Proposal(
                    "",
                    "",
                    new Edit(
                            Span.between(start, caret),
                            proposal.edit()
                                    .text()
                                    .replace("\n", TextUtilities.getDefaultLineDelimiter(viewer.getDocument()))));
            Document.replace(viewer.getDocument(), new Edit(fitted.edit().span(), fitted.text()));
            int end = start + fitted.text().length();
            viewer.setSelectedRange(end, 0);
            if (!fitted.fields().isEmpty()) {
                Document.link(viewer, fitted.fields().stream().map(List::of).toList(), Optional.of(end));
            }
        }

        @Override
        public boolean validate(IDocument document, int caret, DocumentEvent event) {
            int start = proposal.edit().span().offset();
            return caret >= start && proposal.label().regionMatches(true, 0, document.get(), start, caret - start);
        }

        @Override
        public void apply(IDocument document) {
            Document.replace(document, new Edit(proposal.edit().span(), proposal.text()));
        }

        @Override
        public String getDisplayString() {
            return proposal.label();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return Hovers.wrapped(proposal.description());
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public void selected(ITextViewer viewer, boolean smartToggle) {
            // The text shows nothing until the entry is applied.
        }

        @Override
        public void unselected(ITextViewer viewer) {
            // As for selected.
        }
    }
}
