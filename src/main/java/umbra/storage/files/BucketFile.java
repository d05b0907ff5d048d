package umbra.storage.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.AbstractResource;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;

/** A file in a bucket. Its stream asks for no bytes that are skipped, so a range of a large file comes at once. */
final class BucketFile extends AbstractResource {
    private final Bucket bucket;
    private final String key;
    private long length = -1;

    BucketFile(Bucket bucket, String key) {
        this.bucket = bucket;
        this.key = key;
    }

    @Override
    public boolean exists() {
        try {
            return contentLength() >= 0;
        } catch (FileNotFoundException e) {
            return false;
        }
    }

    @Override
    public long contentLength() throws FileNotFoundException {
        if (length < 0) {
            try {
                length = bucket.call(s3 -> s3.headObject(
                                request -> request.bucket(bucket.name()).key(key)))
                        .contentLength();
            } catch (NoSuchKeyException e) {
                throw new FileNotFoundException(getDescription());
            }
        }
        return length;
    }

    @Override
    public InputStream getInputStream() throws FileNotFoundException {
        return new Download(contentLength());
    }

    @Override
    public String getDescription() {
        return key + " in the bucket " + bucket.name();
    }

    private final class Download extends InputStream {
        private final long end;
        private long position;
        private @Nullable ResponseInputStream<GetObjectResponse> body;

        Download(long end) {
            this.end = end;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] buffer, int offset, int count) throws IOException {
            if (count == 0) {
                return 0;
            }
            if (position == end) {
                return -1;
            }
            InputStream in = open();
            try {
                int read = in.read(buffer, offset, count);
                if (read < 0) {
                    throw new IOException(key + " was cut off after " + position + " bytes");
                }
                position += read;
                return read;
            } catch (IOException e) {
                throw bucket.unavailable(e);
            }
        }

        @Override
        public long skip(long count) throws IOException {
            if (body != null) {
                return super.skip(count);
            }
            long skipped = Math.max(0, Math.min(count, end - position));
            position += skipped;
            return skipped;
        }

        @Override
        public void close() throws IOException {
            if (body != null && position < end) {
                body.abort();
            } else if (body != null) {
                body.close();
            }
        }

        private InputStream open() throws FileNotFoundException {
            if (body == null) {
                try {
                    body = bucket.call(s3 -> s3.getObject(
                            request -> request.bucket(bucket.name()).key(key).range("bytes=" + position + "-")));
                } catch (NoSuchKeyException e) {
                    throw new FileNotFoundException(getDescription());
                }
            }
            return body;
        }
    }
}
