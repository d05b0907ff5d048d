package umbra.animations;

import static org.assertj.core.api.Assertions.assertThat;
import static umbra.animations.Filmed.ROUTE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.ApiResponse;
import umbra.testing.UmbraExtension;

@ExtendWith(UmbraExtension.class)
class AnimationRequestTest {
    private static final String SMALL = "'image': {'width': 32, 'height': 18, 'samples': 2}";

    private final Api api;

    AnimationRequestTest(Api api) {
        this.api = api;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'tracks': {'camera.inclinatoin': [1, 2]}      | /tracks/camera.inclinatoin | the nearest is "camera.inclination"
        'tracks': {'opacity': [0, 1]}                 | /tracks/opacity            | use the path of one
        'tracks': {'spin': [0, 1]}                    | /tracks/spin               | the nearest is "blackHole.spin"
        'tracks': {'sky.source': [0, 1]}              | /tracks/sky.source         | names no number
        'tracks': {'a/b; rm': [0]}                    | /tracks/a~1b; rm           | names no number
        'tracks': {'image.width': [100, 200]}         | /tracks/image.width        | all frames have one size
        'tracks': {'disk.features.0.radius': [8, 9]}  | /tracks/disk.features.0.radius | add that item
        'tracks': {'camera.inclination': [10, 200, 9]} | /tracks/camera.inclination/1 | from 0 to 180
        'tracks': {'image.samples': [1, 2.5]}         | /tracks/image.samples/1    | not a whole number
        'tracks': {'time': []}                        | /tracks/time               | at least 1 item
        'tracks': {'time': 5}                         | /tracks/time               | a list in square brackets
        'tracks': {'time': [0, 'NaN']}                | /tracks/time/1             | not finite
        'tracks': {'time': [0], 'time': [1]}          | /tracks/time               | more than once
        'tracks': [1]                                 | /tracks                    | an object in braces
        'frames': 0                                   | /frames                    | at least 1
        'frames': 10001, 'render': {'image': {'width': 8, 'height': 8}} | /frames  | umbra.limits.film-frames
        'frames': 2000000000                          | /frames                    | umbra.limits.job-core-seconds
        'frames': 9000, 'tracks': {'camera.yaw': [0, 9]}, 'render': {'image': {'width': 4000, 'height': 4000}} | /frames | umbra.limits.job-core-seconds
        'fps': '30 -i x'                              | /fps                       | not a number
        'formats': ['png']                            | /formats/0                 | mp4, gif, zip
        'frames': 1, 'render': {'image': {'width': 8192, 'height': 8192}} | /render/image | the format zip
        'frames': 3, 'render': {'camera': {'distance': 1}} | /render/camera/distance | event horizon
        'frames': 3, 'render': {'blackHole': {'spni': 1}}  | /render/blackHole/spni  | "spin"
        'frames': 5, 'tracks': {'camera.distance': [30, 1, 30]} | /tracks/camera.distance | in frame 2 (camera.distance 1)
        'frames': 4, 'render': {'camera': {'distance': 100}}, 'tracks': {'blackHole.cosmologicalConstant': [0, 3.3e-4]} | /render/camera/distance | horizon at 94.33
        'frames': 3, 'render': {'disk': {'features': [{'radius': 5}]}}, 'tracks': {'blackHole.spin': [0.9, 0]} | /render/disk/features/0/radius | in frame 2
        """)
    void refusesAtSubmission(String fields, String pointer, String words) {
        assertThat(post(fields).faults())
                .containsOnlyKeys(pointer)
                .extractingByKey(pointer)
                .asString()
                .contains(words);
    }

    @Test
    void tellsAllFaultsAtOnce() {
        assertThat(post("""
            'fps': 0, 'frames': 3, 'render': {'camera': {'fov': -1}, 'disk': {'innerRadius': 1}},
            'tracks': {'tiem': [0, 1], 'camera.distance': [50, 1]}\
            """).faults())
                .containsOnlyKeys(
                        "/fps",
                        "/render/camera/fov",
                        "/render/disk/innerRadius",
                        "/tracks/tiem",
                        "/tracks/camera.distance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'lensing': true               | 'tracks': {}                                        | still     | /tracks
        'lensing': true               | 'tracks': {'time': [0, 9]}                          | no-effect | /tracks/time
        'camera': {'yaw': 5}          | 'tracks': {'camera.yaw': [0, 9]}                    | no-effect | /render/camera/yaw
        'formats': ['npz']            | 'tracks': {'camera.yaw': [0, 9]}                    | no-effect | /render/formats
        'lensing': true               | 'tracks': {'products.shadow.points': [10, 90]}      | no-effect | /tracks/products.shadow.points
        'lensing': true               | 'tracks': {'camera.yaw': [0, 9]}, 'formats': ['zip'], 'fps': 5  | no-effect | /fps
        'lensing': true               | 'tracks': {'camera.yaw': [0, 9]}, 'formats': ['gif'], 'fps': 60 | slow-gif  | /fps
        'camera': {'distance': 20}    | 'tracks': {'blackHole.cosmologicalConstant': [0, 1e-3]}, 'formats': ['gif'] | no-stable-orbit | /render/disk
        """)
    void warns(String scene, String fields, String code, String pointer) {
        JsonNode job = post("'frames': 2, 'render': {" + SMALL + ", " + scene + "}, " + fields)
                .expect(202)
                .json();

        assertThat(job.path("warnings"))
                .filteredOn(warning -> warning.path("code").asString().equals(code))
                .map(warning -> warning.path("pointer").asString())
                .containsExactly(pointer);
    }

    @Test
    void theEchoLeavesOutWhatFollowsATrackAndGivesTheSameBytes() {
        Filmed film = Filmed.of(api, "{'render': {'disk': {'features': [{}]}, " + SMALL + """
            }, 'frames': 4, 'formats': ['mp4', 'gif', 'zip'],
             'tracks': {'blackHole.spin': [0, 0.9], 'time': [0, 30], 'image.exposure': [0, 1]}}\
            """);
        JsonNode echo = film.job().path("request");

        assertThat(echo.path("fps").asDouble()).isEqualTo(30);
        assertThat(echo.at("/render/blackHole").propertyNames())
                .contains("charge")
                .doesNotContain("spin");
        assertThat(echo.at("/render/disk").propertyNames())
                .contains("outerRadius")
                .doesNotContain("innerRadius");
        assertThat(echo.at("/render/disk/features/0").propertyNames())
                .contains("strength")
                .doesNotContain("radius");
        assertThat(echo.path("render").propertyNames()).doesNotContain("time", "formats");

        Filmed again = Filmed.of(api, echo.toString());
        assertThat(again.hashes()).hasSize(4).isEqualTo(film.hashes());
        assertThat(again.job().path("request")).isEqualTo(echo);
        assertThat(again.job().path("warnings")).isEmpty();
    }

    @Test
    void anEmptyRequestIsAFilmOfTheDefaultScene() {
        ApiResponse response = api.post(ROUTE, "{}").expect(202);
        api.delete(response.header("Location")).expect(204);

        assertThat(response.json().path("kind").asString()).isEqualTo("animation");
        assertThat(response.json().at("/request/frames").asInt()).isEqualTo(120);
        assertThat(response.json().at("/request/formats").toString()).isEqualTo("[\"mp4\"]");
    }

    @Test
    void acceptAsksForTheFilmItself() {
        String request = ("{'frames': 1, 'render': {" + SMALL + "}}").replace('\'', '"');
        ApiResponse response = api.post(ROUTE, request, "Accept", "image/gif").expect(200);

        assertThat(response.header("Content-Type")).isEqualTo("image/gif");
        assertThat(response.text()).startsWith("GIF89a");
    }

    private ApiResponse post(String fields) {
        return api.post(ROUTE, "{" + fields.replace('\'', '"') + "}");
    }
}
