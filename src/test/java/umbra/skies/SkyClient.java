package umbra.skies;

import java.awt.image.BufferedImage;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import umbra.renders.Rendered;
import umbra.testing.Api;
import umbra.testing.ApiResponse;

/** Sends pictures as curl does. In JSON here, single quotes stand for double ones. */
record SkyClient(Api api) {
    private static final String BOUNDARY = "----------4f1c9d0b7a2e";

    /** As {@code curl --data-binary} does, which calls it a form. */
    ApiResponse upload(byte[] file) {
        return api.send(
                "POST",
                "/v1/skies",
                BodyPublishers.ofByteArray(file),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    String idOf(byte[] file) {
        return upload(file).expect(201).json().path("id").asString();
    }

    /** A part that always claims to be a PNG. */
    static byte[] part(String name, byte[] content) {
        return Pictures.join(
                Pictures.ascii("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name
                        + "\"; filename=\"photo.png\"\r\nContent-Type: image/png\r\n\r\n"),
                content,
                Pictures.ascii("\r\n"));
    }

    static byte[] request(String json) {
        return part("request", Pictures.ascii(json.replace('\'', '"')));
    }

    ApiResponse form(String path, List<byte[]> parts, String... headers) {
        byte[] body =
                Pictures.join(Pictures.join(parts.toArray(byte[][]::new)), Pictures.ascii("--" + BOUNDARY + "--\r\n"));
        String[] all = Stream.concat(
                        Stream.of("Content-Type", "multipart/form-data; boundary=" + BOUNDARY), Stream.of(headers))
                .toArray(String[]::new);
        return api.send("POST", path, BodyPublishers.ofByteArray(body), all);
    }

    ApiResponse submit(byte[] file, String json, String... headers) {
        return form("/v1/renders", List.of(part("sky", file), request(json)), headers);
    }

    BufferedImage render(byte[] file, String json) {
        return Pictures.read(
                submit(file, json, "Accept", "image/png").expect(200).bytes());
    }

    /** The picture as the service reads it: an unlensed backdrop at the size that the service gives it. */
    BufferedImage roundTrip(byte[] file) {
        JsonNode sky =
                form("/v1/skies", List.of(part("file", file))).expect(201).json();
        return Rendered.of(
                        api,
                        "{'lensing': false, 'sky': {'id': %s, 'mapping': 'backdrop'}, 'image': {'width': %s, 'height': %s, 'bloom': 0}}"
                                .formatted(sky.path("id"), sky.path("width"), sky.path("height")))
                .picture();
    }
}
