package org.herring.ui.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.herring.language.editing.Formatting;

/** Indents a new line by the brackets around it, and takes a level back for a closing brace. */
public final class Indentation implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        String text = document.get();
        int lineStart = text.lastIndexOf('\n', command.offset - 1) + 1;
        if (command.text.matches("\r?\n[ \t]*")) {
            command.text = command.text.replaceFirst("[ \t]+$", "") + Formatting.indentAt(text, command.offset);
        } else if (command.text.equals("}")
                && text.substring(lineStart, command.offset).isBlank()) {
            command.text = Formatting.indentAt(text.substring(0, lineStart) + "}", lineStart) + "}";
            command.length += command.offset - lineStart;
            command.offset = lineStart;
        }
    }
}
