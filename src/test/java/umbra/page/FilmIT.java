package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import umbra.formats.image.PictureWriter;
import umbra.formats.video.BuiltInMp4Writer;
import umbra.formats.video.VideoSpec;
import umbra.formats.video.VideoWriter;
import umbra.testing.Api;

@ExtendWith(PageExtension.class)
class FilmIT {
    private static final String SMALL = "#animation?render.image.width=160&render.image.height=90&frames=20";

    @Test
    void aFilmIsPreviewedMadeAndPlayed(Visit visit) throws IOException {
        Page page = visit.open(SMALL);
        visit.openSection("Scene");
        visit.role(AriaRole.CHECKBOX, "Hot spot").check();
        visit.role(AriaRole.CHECKBOX, "The gas flows").check();
        visit.role(AriaRole.CHECKBOX, "The camera tilts").check();
        visit.slider("Frame to show").fill("0.5");
        visit.awaitFullPicture();
        assertThat(visit.lastSent("/v1/renders").at("/camera/inclination").asDouble())
                .isEqualTo(53);

        visit.press("Make film");

        assertThat(playedToItsEnd(page.locator(".surface video"))).isEqualTo("160x90, 0.67 s");
        JsonNode sent = visit.lastSent("/v1/animations");
        assertThat(sent.path("tracks").propertyNames()).containsExactly("time", "camera.inclination");
        assertThat(new String(visit.download(page.getByText("light-curve.csv")), StandardCharsets.UTF_8).lines())
                .hasSize(21);

        page = visit.open(visit.copied("Copy link"));
        visit.press("Make film");
        assertThat(page.locator(".surface video")).isVisible();
        assertThat(visit.lastSent("/v1/animations")).isEqualTo(sent);

        visit.role(AriaRole.LINK, "Jobs").click();
        page.locator(".job:has-text('Film, 20 frames of 160 × 90')")
                .first()
                .getByText("Play")
                .click();
        assertThat(playedToItsEnd(page.locator("dialog video"))).isEqualTo("160x90, 0.67 s");
    }

    @Test
    void aFrameThatCannotBeIsShownBesideItsControl(Visit visit) {
        visit.expectInConsole("status of 422");
        Page page = visit.open(SMALL + "&tracks={\"camera.distance\":[30,1]}");
        visit.awaitFullPicture();

        visit.press("Make film");

        assertThat(visit.messageOn(visit.role(AriaRole.CHECKBOX, "The gas flows")))
                .containsText("In frame 19 (distance 1)");
        assertThat(page.locator(".error-notice")).containsText("event horizon");
    }

    @OnEachScreen
    void undoAndATrackGiveBackTheUsersValuesAndAReloadTheFilm(Screen screen, Visit visit, @TempDir Path folder)
            throws Exception {
        visit.expectInConsole("status of 422");
        Page page = visit.open(screen, SMALL + "&render.blackHole.spin=0.7&tracks={\"sky.rotation\":[0,5]}");
        visit.awaitFullPicture();
        visit.type("Frames", "0");
        visit.awaitFullPicture();
        visit.press("Make film");
        assertThat(visit.messageOn(visit.slider("Frames"))).containsText("Frames 0 is out of range");
        visit.press("Undo");
        assertThat(visit.box("Frames")).hasValue("20");

        visit.openSection("Scene");
        visit.role(AriaRole.CHECKBOX, "The spin grows").check();
        assertThat(visit.box("Spin")).isHidden();
        visit.role(AriaRole.CHECKBOX, "The spin grows").uncheck();
        assertThat(visit.box("Spin")).hasValue("0.7");

        visit.press("Make film");
        assertThat(page.locator(".clock")).not().hasText("Preview");
        assertThat(page).hasURL(visit.copied("Copy link"));
        page.reload();
        assertThat(playedToItsEnd(page.locator(".surface video"))).isEqualTo("160x90, 0.67 s");
        Visit.shell(visit.copied("Copy as curl"), folder);
        assertThat(folder.resolve("umbra.mp4")).hasBinaryContent(visit.download(page.getByText("animation.mp4")));
    }

    @OnEachScreen
    void aLongFilmShowsItsProgressAfterAReloadAndCanBeCancelled(Screen screen, Visit visit, Api api) {
        Page page = visit.open(screen, "#render?image.width=640&image.height=360");
        visit.press("Film this scene");
        visit.type("Frames", "600");
        visit.press("Make film");
        assertThat(page.locator(".clock")).containsText("Filming");
        assertThat(page).hasURL(Pattern.compile("frames=600"));
        page.reload();
        assertThat(page.locator(".clock")).containsText("Filming");

        visit.press("Cancel");

        assertThat(page.locator(".clock")).hasText("Cancelled");
        assertThat(api.get("/v1/jobs?kind=animation&status=running").json().path("jobs"))
                .isEmpty();
    }

    /** The service of these tests uses ffmpeg where there is one. */
    @Test
    void theBuiltInEncodersFilmPlaysInItsColours(Visit visit, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("film.mp4");
        try (OutputStream out = Files.newOutputStream(file);
                VideoWriter film =
                        new BuiltInMp4Writer(out, new VideoSpec(65, 37, 10, false), folder, Runnable::run, 1)) {
            for (int frame = 0; frame < 5; frame++) {
                byte[] rgb = new byte[3 * 65 * 37];
                for (int at = 0; at < rgb.length; at += 3) {
                    rgb[at] = (byte) (50 * frame);
                    rgb[at + 1] = 100;
                    rgb[at + 2] = 120;
                }
                PictureWriter picture = film.nextFrame(List.of());
                picture.write(rgb);
                picture.finish();
            }
            film.finish();
        }
        Page page = visit.open("#jobs");
        page.evaluate("""
            bytes => {
              const video = document.body.appendChild(document.createElement('video'));
              video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), c => c.charCodeAt(0))]));
              video.muted = true;
              return video.play();
            }\
            """, Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        Locator video = page.locator("body > video");

        assertThat(playedToItsEnd(video)).isEqualTo("66x38, 0.50 s");
        assertThat(video.evaluate("""
            video => {
              const context = new OffscreenCanvas(66, 38).getContext('2d');
              context.drawImage(video, 0, 0);
              return [...context.getImageData(30, 18, 1, 1).data].slice(0, 3).map(level => Math.round(level / 10));
            }\
            """)).isEqualTo(List.of(20, 10, 12));
    }

    /** Waits for a video that has started by itself, and gives its size and length. */
    private static Object playedToItsEnd(Locator video) {
        return video.evaluate("""
            video => new Promise((resolve, reject) => {
              const done = () => resolve(`${video.videoWidth}x${video.videoHeight}, ${video.duration.toFixed(2)} s`);
              video.loop = false;
              video.onended = done;
              video.onerror = () => reject(video.error.message);
              setTimeout(() => reject('The video did not end'), 30000);
              if (video.ended) done();
            })\
            """);
    }
}
