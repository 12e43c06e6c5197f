package org.herring.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.herring.formats.TextFiles;
import org.herring.language.meaning.XtalFile;

/** Makes the editor read a file in the encoding that the command line would. */
public final class EncodingDescriber implements IContentDescriber {
    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(XtalFile.MOST_MEGABYTES << 20);
            Optional<byte[]> mark = Stream.of(
                            IContentDescription.BOM_UTF_8,
                            IContentDescription.BOM_UTF_16LE,
                            IContentDescription.BOM_UTF_16BE)
                    .filter(each -> Arrays.equals(each, Arrays.copyOf(bytes, each.length)))
                    .findFirst();
            if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, TextFiles.charsetOf(bytes).name());
            }
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
