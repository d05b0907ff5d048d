package umbra.web.body;

import org.springframework.http.HttpStatus;
import umbra.web.limits.Limits;
import umbra.web.problem.ProblemException;

/** The largest size of a body or of one of its parts, and the detail of the 413 for more. */
record BodyLimit(long bytes, String detail) {
    static BodyLimit json(Limits limits) {
        long bytes = limits.jsonBytes().toBytes();
        return new BodyLimit(
                bytes,
                "The body is above the limit of " + bytes + " bytes (umbra.limits.json-bytes); send a smaller one");
    }

    static BodyLimit upload(Limits limits) {
        long bytes = limits.uploadBytes().toBytes();
        return new BodyLimit(
                bytes,
                "The upload is above the limit of " + bytes
                        + " bytes (umbra.limits.upload-bytes); send a smaller file, such as a JPEG");
    }

    /** An upload and its JSON, with room for boundaries and the headers of parts. */
    static BodyLimit multipart(Limits limits) {
        BodyLimit upload = upload(limits);
        return new BodyLimit(upload.bytes + limits.jsonBytes().toBytes() + 16 * 1024, upload.detail);
    }

    void check(long count) {
        if (count > bytes) {
            throw new ProblemException(HttpStatus.CONTENT_TOO_LARGE, detail);
        }
    }
}
