package org.groundwork.infra.runtime;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks whether a server is ready. */
@FunctionalInterface
interface Probe {

    boolean isReady();

    /** Ready when this address answers 200. */
    static Probe http(String url) {
        return () -> {
            try {
                var connection = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
                connection.setConnectTimeout(2_000);
                connection.setReadTimeout(30_000);
                try {
                    return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
                } finally {
                    connection.disconnect();
                }
            } catch (IOException notYet) {
                return false;
            }
        };
    }

    /** Ready when it has made this file. */
    static Probe file(Path signal) {
        return () -> Files.exists(signal);
    }
}
