package org.groundwork.infra.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;

/** One Kafka broker that is its own KRaft controller. */
public final class Broker {
    private Broker() {}

    /** Takes its folder, a file to make when it is ready, its port and its controller's port. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Properties settings = settings(folder.resolve("log"), arguments[2], arguments[3]);
        if (!Files.exists(folder.resolve("log/meta.properties"))) {
            format(folder, settings);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown, "stop"));
        server.startup();
        Files.writeString(Path.of(arguments[1]), "");
        server.awaitShutdown();
    }

    private static Properties settings(Path log, String port, String controllerPort) {
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", "1");
        settings.setProperty("log.dirs", log.toString());
        // A static quorum is not stored in the log, so the ports may differ from one start to the next.
        settings.setProperty("controller.quorum.voters", "1@127.0.0.1:" + controllerPort);
        settings.setProperty("controller.listener.names", "CONTROLLER");
        settings.setProperty(
                "listeners", "PLAINTEXT://127.0.0.1:" + port + ",CONTROLLER://127.0.0.1:" + controllerPort);
        settings.setProperty("listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT");

        // With no replica to fall back on, a message is on the disk before it is acknowledged.
        settings.setProperty("log.flush.interval.messages", "1");
        // A machine may be switched off for months with messages still to be read.
        settings.setProperty("log.retention.ms", "-1");
        settings.setProperty("offsets.retention.minutes", String.valueOf(10 * 365 * 24 * 60));

        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20));
        settings.setProperty("log.index.size.max.bytes", String.valueOf(1 << 20));
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("num.io.threads", "4");
        return settings;
    }

    private static void format(Path folder, Properties settings) throws IOException {
        Path file = Files.createTempFile(folder, "format", ".properties");
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        String[] format = {"format", "--config", file.toString(), "--cluster-id=" + Uuid.randomUuid()};
        int status = StorageTool.execute(format, System.out);
        Files.delete(file);
        if (status != 0) {
            throw new IOException("Formatting " + folder + " failed with status " + status);
        }
    }
}
