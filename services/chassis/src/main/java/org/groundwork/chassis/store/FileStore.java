package org.groundwork.chassis.store;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBucket;
import com.mongodb.client.gridfs.GridFSBuckets;
import com.mongodb.client.gridfs.model.GridFSUploadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.bson.Document;
import org.bson.types.ObjectId;
import org.groundwork.chassis.web.Download;
import org.groundwork.contracts.project.FileEntry;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A service's files, in GridFS. A file is written once, before the record that refers to it, and never changed. */
@Component
public class FileStore {
    private final GridFSBucket bucket;

    public FileStore(MongoDatabase database) {
        this.bucket = GridFSBuckets.create(database, "files");
    }

    /** Synchronized, as the driver makes a new bucket's indexes during its first write. */
    public synchronized StoredFile save(String project, String name, byte[] content) {
        GridFSUploadOptions options =
                new GridFSUploadOptions().metadata(new Document("schema", 1).append("project", project));
        ObjectId id = bucket.uploadFromStream(name, new ByteArrayInputStream(content), options);
        return new StoredFile(id.toHexString(), new FileEntry(name, content.length, sha256(content)));
    }

    /** Fails rather than give other bytes than were saved. */
    public byte[] read(StoredFile file) {
        ByteArrayOutputStream content =
                new ByteArrayOutputStream(Math.toIntExact(file.entry().size()));
        bucket.downloadToStream(new ObjectId(file.id()), content);
        byte[] bytes = content.toByteArray();
        if (!sha256(bytes).equals(file.entry().sha256())) {
            throw new IllegalStateException("the stored file " + file.entry().name() + " does not match its hash");
        }
        return bytes;
    }

    public <T> T readJson(StoredFile file, Class<T> type) {
        return JsonMapper.shared().readValue(read(file), type);
    }

    public StoredFile saveJson(String project, String name, Object value) {
        return save(project, name, JsonMapper.shared().writeValueAsBytes(value));
    }

    /** Streams the file to a user, under the last part of its name. */
    public ResponseEntity<Resource> download(StoredFile file) {
        String name = file.entry().name();
        return Download.of(
                name.substring(name.lastIndexOf('/') + 1),
                file.entry().size(),
                bucket.openDownloadStream(new ObjectId(file.id())));
    }

    public static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
