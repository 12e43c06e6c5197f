package org.herring.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Set;
import org.herring.language.parsing.SyntaxTree;

/** The entry point, on a plain class path. */
public final class Main {
    private Main() {}

    @SuppressWarnings("resource") // The stream is the process's own.
    public static void main(String[] arguments) {
        if (arguments.length > 0 && Set.of("check", "info", "run").contains(arguments[0])) {
            // The parser is made ready on a second core, while this one reads the options and the plug-ins.
            Thread.ofPlatform().daemon().start(() -> SyntaxTree.of(""));
        }
        // System.out hides a failed write. Whatever a plug-in prints there would garble a result or a protocol.
        System.setOut(System.err);
        System.exit(Herring.execute(new FileOutputStream(FileDescriptor.out), System.err, arguments));
    }
}
