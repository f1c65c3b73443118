package org.groundwork.infra.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Runs another main class, and halts when standard input closes. The parent holds the other end of that pipe, so its
 * children end with it however it dies. This class is copied alone onto each child's class path: it may use nothing but
 * the JDK.
 */
public final class Tether {
    private Tether() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Thread watcher = new Thread(Tether::haltWithParent, "tether");
        watcher.setDaemon(true);
        watcher.start();
        var main = Class.forName(arguments[0]).getMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
        } catch (ReflectiveOperationException failure) {
            // Threads that it started before failing would keep a useless process alive.
            System.getLogger("tether").log(System.Logger.Level.ERROR, "Failed to start", failure.getCause());
            Runtime.getRuntime().halt(1);
        }
    }

    private static void haltWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException broken) {
            System.err.println("The pipe from the parent broke: " + broken);
        }
        Runtime.getRuntime().halt(1);
    }
}
