package org.sqp4j.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;

/** What a command sees of its process. */
record Terminal(
        InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment, Interruption interruption) {
    static Terminal system() {
        return new Terminal(
                System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), new Interruption());
    }

    void complain(String message) {
        out.flush();
        err.println("sqp4j: " + Text.printable(message));
    }

    void complain(Collection<String> messages) {
        for (String message : messages) {
            complain(message);
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
