package org.sqp4j.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What a command sees of its process. */
record Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, Interruption interruption) {
    static Terminal system() {
        return new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), new Interruption());
    }

    void complain(String message) {
        out.flush();
        err.println("sqp4j: " + Text.printable(message));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
