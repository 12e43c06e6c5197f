package org.herring.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.Optional;

/** Keeps the cause of a failed write, which a {@link java.io.PrintWriter} would swallow. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private IOException failure;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte});
    }

    /** Nothing is written after a failure, so the output may be cut short but has no hole. */
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Why output was lost. A reader that closes its pipe, as {@code head} does, has all that it wants. */
    synchronized Optional<IOException> loss() {
        return Optional.ofNullable(failure).filter(cause -> !isClosedPipe(cause));
    }

    /** Java gives no error number, only the system's words in the user's language. A pipe of our own tells which. */
    @SuppressWarnings("resource") // Both ends are closed.
    private static boolean isClosedPipe(IOException cause) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (Objects.equals(closed.getMessage(), cause.getMessage())) {
                return true;
            }
        }
        // On Windows, Java's own pipes are sockets.
        return String.valueOf(cause.getMessage()).contains("pipe");
    }
}
