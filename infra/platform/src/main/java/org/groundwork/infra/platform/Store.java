package org.groundwork.infra.platform;

import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.h2.H2Backend;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.message.MongoMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * The embedded server that speaks MongoDB's protocol. It handles one command at a time, and syncs what the command
 * changed before it replies: a write is whole or absent after a crash, and no reader sees one that could still be lost.
 */
public final class Store extends H2Backend {
    private static final int WRITES_BETWEEN_COMPACTIONS = 200;

    private int writes;

    private Store(Path file) {
        // The store's own background commits could fall between the change of a document and that of its index.
        super(new MVStore.Builder()
                .fileName(file.toAbsolutePath().toString())
                .autoCommitDisabled()
                .autoCommitBufferSize(0)
                .cacheSize(64)
                .open());
    }

    /** Takes its folder, a file to make when it is ready, and its port. */
    public static void main(String[] arguments) throws IOException {
        MongoServer server = new MongoServer(new Store(Path.of(arguments[0], "documents.mv")));
        // One worker: documents are changed in place, so a reply must be encoded before the next command runs.
        server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2])), 1, 1);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdownNow, "stop"));
        Files.writeString(Path.of(arguments[1]), "");
    }

    @Override
    public Document handleMessage(MongoMessage message) {
        try {
            return super.handleMessage(message);
        } finally {
            persist();
        }
    }

    private void persist() {
        MVStore store = getMvStore();
        try {
            if (store.hasUnsavedChanges()) {
                if (++writes % WRITES_BETWEEN_COMPACTIONS == 0) {
                    store.compact(60, 4 << 20);
                }
                store.commit();
                store.sync();
            }
        } catch (MVStoreException failure) {
            // Memory is now ahead of the disk, which may be full. Only a restart brings them together.
            System.getLogger("store").log(System.Logger.Level.ERROR, "Cannot write to the disk", failure);
            Runtime.getRuntime().halt(1);
        }
    }
}
