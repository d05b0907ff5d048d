package umbra.storage.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CompletedPart;
import software.amazon.awssdk.services.s3.model.S3Object;

/** Keeps files in an S3 bucket. */
public final class BucketStore implements FileStore, AutoCloseable {
    /** One request carries at most 5 GB, so a larger file than this goes in pieces. */
    public static final long UPLOAD_PART_BYTES = 1L << 30;

    private final Bucket bucket;
    private final long partBytes;

    public BucketStore(Bucket bucket, long partBytes) {
        this.bucket = bucket;
        this.partBytes = partBytes;
    }

    @Override
    public void put(String key, Path file) throws IOException {
        long size = Files.size(file);
        bucket.call(s3 -> size > partBytes
                ? putMultipart(s3, key, file, size)
                : s3.putObject(request -> request.bucket(bucket.name()).key(key), RequestBody.fromFile(file)));
        Files.delete(file);
    }

    @Override
    public Resource get(String key) {
        return new BucketFile(bucket, key);
    }

    @Override
    public List<String> list(String prefix) {
        return bucket.call(s3 ->
                s3
                        .listObjectsV2Paginator(
                                request -> request.bucket(bucket.name()).prefix(prefix + "/"))
                        .contents()
                        .stream()
                        .map(S3Object::key)
                        .toList());
    }

    @Override
    public void delete(String key) {
        bucket.call(
                s3 -> s3.deleteObject(request -> request.bucket(bucket.name()).key(key)));
    }

    /** One by one, because servers disagree on the checksum that a batch needs. */
    @Override
    public void deleteAll(String prefix) {
        list(prefix).forEach(this::delete);
    }

    @Override
    public void check() {
        bucket.check();
    }

    @Override
    public void close() {
        bucket.close();
    }

    private Object putMultipart(S3Client s3, String key, Path file, long size) {
        String name = bucket.name();
        String upload = s3.createMultipartUpload(request -> request.bucket(name).key(key))
                .uploadId();
        try {
            List<CompletedPart> parts = new ArrayList<>();
            for (long start = 0; start < size; start += partBytes) {
                int number = parts.size() + 1;
                String tag = s3.uploadPart(
                                request -> request.bucket(name)
                                        .key(key)
                                        .uploadId(upload)
                                        .partNumber(number),
                                partBody(file, start, Math.min(partBytes, size - start)))
                        .eTag();
                parts.add(CompletedPart.builder().partNumber(number).eTag(tag).build());
            }
            return s3.completeMultipartUpload(request ->
                    request.bucket(name).key(key).uploadId(upload).multipartUpload(whole -> whole.parts(parts)));
        } catch (RuntimeException e) {
            s3.abortMultipartUpload(request -> request.bucket(name).key(key).uploadId(upload));
            throw e;
        }
    }

    /** The client reads no further than the length. */
    private static RequestBody partBody(Path file, long start, long length) {
        return RequestBody.fromContentProvider(
                () -> {
                    try {
                        InputStream in = Files.newInputStream(file);
                        in.skipNBytes(start);
                        return in;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                length,
                MediaType.APPLICATION_OCTET_STREAM_VALUE);
    }
}
