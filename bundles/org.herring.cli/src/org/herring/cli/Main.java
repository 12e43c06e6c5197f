package org.herring.cli;

import java.util.Set;
import org.herring.language.parsing.SyntaxTree;

/** The entry point, on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0 && Set.of("check", "info", "run").contains(arguments[0])) {
            // The parser is made ready on a second core, while this one reads the options and the plug-ins.
            Thread.ofPlatform().daemon().start(() -> SyntaxTree.of(""));
        }
        System.exit(Herring.execute(System.out, System.err, arguments));
    }
}
