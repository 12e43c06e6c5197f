package org.herring.numerics.algebra;

/** The native library will not load. The message gives the user the cause and a remedy. */
public final class LibraryFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    LibraryFailure(Throwable failure, String system) {
        super(
                "OpenBLAS cannot be loaded, so nothing can be calculated. " + explanation(reason(failure), system),
                failure);
    }

    /** JavaCPP's own words are those of its last resort, the library path; the dynamic linker's come innermost. */
    private static String reason(Throwable failure) {
        return failure.getCause() != null ? reason(failure.getCause()) : String.valueOf(failure.getMessage());
    }

    private static String explanation(String reason, String system) {
        String remedy;
        if (reason.matches("(?s).*version .(GLIBC|GLIBCXX|CXXABI)_.*")) {
            remedy =
                    "This system's C or C++ library is too old; Herring needs glibc 2.28 or later. Use a newer system, "
                            + "or a container.";
        } else if (reason.contains("libstdc++")) {
            remedy = "Install the system's C++ library, libstdc++.";
        } else if (reason.contains("Could not find")) {
            remedy = "This copy of Herring has no OpenBLAS for " + system + ". Install the archive for that system.";
        } else if (reason.contains("failed to map segment")) {
            remedy = "Herring's cache is on a disk that allows no programs, or a limit such as ulimit -v is too low. "
                    + "Set HERRING_HOME to a folder on another disk, or raise the limit.";
        } else {
            remedy = "It is unpacked into the folder 'native' of Herring's cache, which needs 100 MB. Make room and "
                    + "delete that folder, or set HERRING_HOME to a folder on another disk.";
        }
        return "The cause: " + reason.replaceFirst("\\.$", "") + ". " + remedy;
    }
}
