package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;

@ExtendWith(PageExtension.class)
class PictureIT {

    @Test
    void aBlackHoleAppearsUnaskedAndLeavesNoJobBehind(Visit visit, Api api) throws IOException {
        Page page = visit.open("");
        BufferedImage picture = read(visit.savedPicture());

        assertThat(picture.getWidth()).isEqualTo((int) visit.picture().boundingBox().width);
        assertThat(visit.role(AriaRole.RADIO, "Cinema")).isChecked();
        assertThat(page.getByRole(AriaRole.SLIDER)).hasCount(2);
        assertThat(redAt(picture, 0.52, 0.45)).as("the shadow, under the glare").isLessThan(60);
        assertThat(redAt(picture, 0.37, 0.49)).as("the disk's approaching side").isGreaterThan(220);
        assertThat(visit.sent("/v1/previews")).isNotEmpty();
        page.waitForCondition(() -> api.get("/v1/jobs?unlisted=true")
                .json()
                .path("jobs")
                .valueStream()
                .noneMatch(job -> job.at("/request/camera/inclination").asDouble() == 84));
    }

    @Test
    void aDefaultThatComesLateIsReplacedByWhatIsTyped(Visit visit) {
        Page page = visit.open("#render?");
        visit.awaitFullPicture();
        List<Route> held = new ArrayList<>();
        page.route("**/v1/renders", held::add);
        page.reload();
        visit.openSection("Size to save");
        Locator width = visit.box("Width");
        width.focus();
        page.waitForCondition(() -> !held.isEmpty());
        assertThat(width).isEmpty();

        held.forEach(Route::resume);
        page.unrouteAll();
        assertThat(width).not().isEmpty();
        page.keyboard().type("64");

        assertThat(width).hasValue("64");
    }

    @Test
    void aDragGoesRoundTheHoleAndSkipsTheMovesThatItOutruns(Visit visit) {
        Page page = visit.open("#render?");
        visit.awaitFullPicture();
        int before = visit.sent("/v1/previews").size();
        List<Route> held = new ArrayList<>();
        page.route("**/v1/previews", held::add);

        page.mouse().move(200, 200);
        page.mouse().down();
        for (int step = 1; step <= 10; step++) {
            page.mouse().move(200 + 12 * step, 200 + 8 * step);
        }
        page.mouse().up();
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();
        page.waitForCondition(() -> held.size() > 1);
        held.get(1).resume();
        page.unrouteAll();
        visit.awaitFullPicture();

        assertThat(visit.sent("/v1/previews")).hasSize(before + 2);
        JsonNode camera = visit.lastSent("/v1/renders").path("camera");
        assertThat(visit.lastSent("/v1/previews").path("camera")).isEqualTo(camera);
        assertThat(camera.path("azimuth").asDouble()).isEqualTo(-30);
        assertThat(camera.path("inclination").asDouble()).isEqualTo(60);
        assertThat(camera.path("distance").asDouble()).as("the pinned default").isEqualTo(60);
        assertThat(camera.has("fov")).isTrue();
        assertThat(visit.role(AriaRole.REGION, "The ray")).isHidden();

        page.mouse().wheel(0, -9000);
        assertThat(page.locator("#toast")).containsText("inside the event horizon, at 2.00 M");
        visit.awaitFullPicture();
        assertThat(visit.lastSent("/v1/renders").at("/camera/distance").asDouble())
                .isBetween(2.0, 2.1);
    }

    @Test
    void aSliderMovesTheHorizonsAndSaysWhyItStops(Visit visit) {
        visit.open("#render?");
        List.of("Black hole", "Disk").forEach(visit::openSection);
        assertThat(visit.fact("Event horizon")).hasText("2.00 M");
        assertThat(visit.fact("Last stable orbit (ISCO)")).hasText("6.00 M");

        visit.slider("Spin").fill("0.8");
        assertThat(visit.fact("Event horizon")).hasText("1.60 M");
        assertThat(visit.fact("Inner horizon")).hasText("0.4 M");
        assertThat(visit.fact("Last stable orbit (ISCO)")).hasText("2.91 M");

        Locator innerEdge = visit.slider("Inner edge");
        visit.awaitFullPicture();
        innerEdge.press("Home");
        assertThat(visit.messageOn(innerEdge)).containsText("last circular orbit, at 1.81 M");
        visit.awaitFullPicture();
        assertThat(visit.lastSent("/v1/renders").at("/disk/innerRadius").asDouble())
                .isBetween(1.8111, 1.9);

        visit.press("Reset Inner edge");
        visit.slider("Charge").fill("0.7");
        assertThat(visit.fact("Event horizon")).containsText("naked singularity");
    }

    @Test
    void aRefusalStandsBesideItsFieldAndCanBeUndone(Visit visit) {
        visit.expectInConsole("status of 422");
        Page page = visit.open("#render?camera.distance=100");
        visit.awaitFullPicture();

        visit.openSection("Black hole");
        visit.type("Dark energy, Λ", "3.3e-4");
        Locator distance = visit.slider("Distance");
        assertThat(visit.messageOn(distance)).containsText("cosmological horizon at 94.33");
        assertThat(visit.messageOn(distance)).containsText("or a smaller dark energy.");
        assertThat(distance).hasAttribute("aria-invalid", "true");

        visit.press("Undo");
        assertThat(visit.messageOn(distance)).isEmpty();

        page.getByText("Request as JSON").click();
        Locator json = visit.role(AriaRole.TEXTBOX, "The request as JSON");
        for (Map.Entry<String, String> edit : Map.of(
                        "{\"camera\": ", "cannot be read",
                        "{\"time\": 1e999}", "too large",
                        "{\"<b>bold</b>\": 1}", "unknown field \"<b>bold</b>\"")
                .entrySet()) {
            json.fill(edit.getKey());
            visit.press("Apply");
            assertThat(visit.messageOn(json)).containsText(edit.getValue());
        }
        json.fill("{\"units\": \"si\", \"blackHole\": {\"mass\": 10}, \"camera\": {\"distance\": 738312.5}}");
        json.press("Control+Enter");
        visit.awaitFullPicture();
        assertThat(visit.role(AriaRole.TEXTBOX, "Distance, as a number")).hasValue("50");
    }

    /** Seen along the axis of a hole without spin, g = √((1 − 3/r) / (1 − 2/distance)). */
    @Test
    void aClickedRayHasTheRedshiftOfItsRadius(Visit visit) {
        Page page = visit.open("#render?camera.inclination=0&camera.distance=50&image.width=300&image.height=100");
        visit.awaitFullPicture();
        Locator surface = page.locator(".surface");
        surface.click(new Locator.ClickOptions().setPosition(286, 280));

        Locator card = visit.role(AriaRole.REGION, "The ray");
        assertThat(card).containsText("This light left the disk");
        assertThat(visit.lastSent("/v1/rays").path("col").asInt()).isEqualTo(150);
        assertThat(visit.lastSent("/v1/rays").path("row").asInt()).isEqualTo(74);
        double radius = visit.number("Radius");
        assertThat(visit.number("Redshift")).isCloseTo(Math.sqrt((1 - 3 / radius) / (1 - 2 / 50.0)), within(1e-3));
        assertThat(visit.number("Temperature")).isBetween(1000.0, 3500.0);

        Locator diagram = card.locator("canvas");
        byte[] beforeTurn = diagram.screenshot();
        diagram.press("ArrowDown");
        diagram.blur();
        assertThat(diagram.screenshot()).isNotEqualTo(beforeTurn);
    }

    @Test
    void theKeyboardAloneTurnsTheHoleAndFollowsARay(Visit visit) {
        Page page = visit.open("#render?disk.enabled=false&camera.distance=46");
        visit.awaitFullPicture();
        visit.role(AriaRole.LINK, "API").focus();
        for (String key : List.of("Tab", "ArrowLeft", "ArrowUp", "+", "Enter")) {
            page.keyboard().press(key);
        }

        assertThat(visit.role(AriaRole.REGION, "The ray")).containsText("ends on the horizon");
        JsonNode camera = visit.lastSent("/v1/rays").at("/render/camera");
        assertThat(List.of("azimuth", "inclination", "distance"))
                .map(name -> camera.path(name).asDouble())
                .containsExactly(5.0, 85.0, 40.0);
        page.keyboard().press("Escape");
        assertThat(visit.role(AriaRole.REGION, "The ray")).isHidden();

        List.of("Black hole", "Disk", "Sky", "Camera", "Size to save", "Request as JSON")
                .forEach(title ->
                        page.locator("summary:text-is('" + title + "')").press("Enter"));
        assertThat(page.locator("body").ariaSnapshot())
                .as("controls without a name")
                .doesNotContainPattern(
                        "(?m)- (slider|textbox|button|switch|radio|checkbox|link|application)($|:| \\[)");
    }

    @Test
    void aPhoneFitsEveryViewAndAPinchMovesCloser(Visit visit) {
        Page page = visit.open(Screen.PHONE, "#render?camera.distance=60");
        visit.awaitFullPicture();
        CDPSession screen = page.context().newCDPSession(page);
        touch(screen, "touchStart", "{x: 150, y: 200}, {x: 230, y: 200}");
        touch(screen, "touchMove", "{x: 110, y: 200}, {x: 270, y: 200}");
        touch(screen, "touchEnd", "");
        page.waitForURL(url -> url.contains("camera.distance=30&"));

        for (String view : List.of("Picture", "Orbits", "Gallery", "Jobs")) {
            visit.role(AriaRole.LINK, view).tap();
            assertThat(page).hasTitle(view + " · Umbra");
            assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        }
    }

    @Test
    void aDroppedPhotoBecomesTheSkyWithABeforeAndAfter(Visit visit) throws IOException {
        visit.expectInConsole("status of 422");
        Page page = visit.open("#jobs");
        assertThat(page).hasTitle("Jobs · Umbra");
        drop(page, "notes.png", "not a picture".getBytes(StandardCharsets.UTF_8));
        assertThat(page.locator("#toast")).containsText("notes.png cannot be the sky");

        BufferedImage photo = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < 60 * 40; pixel++) {
            photo.setRGB(pixel % 60, pixel / 60, Color.GREEN.getRGB());
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(photo, "png", png);
        drop(page, "lawn.png", png.toByteArray());

        assertThat(page.locator(".before[aria-busy=false]")).isVisible();
        visit.awaitFullPicture();
        Locator divider = visit.slider("The line between before and after");
        divider.fill("100");
        assertThat(colorAt(read(visit.picture().screenshot()), 0.52, 0.45)).isEqualTo(Color.GREEN);
        divider.fill("0");
        BufferedImage after = read(visit.picture().screenshot());
        assertThat(colorAt(after, 0.52, 0.45).getGreen()).as("the shadow").isLessThan(60);
        assertThat(colorAt(after, 0.9, 0.15).getGreen()).as("the sky").isGreaterThan(240);
    }

    @OnEachScreen
    void eachProjectionHasItsOwnFraming(Screen screen, Visit visit) {
        visit.open(screen, "#render?camera.fov=33&camera.distance=50&image.samples=1&" + Visit.SMALL);
        visit.openSection("Camera");
        visit.choose("From afar");
        visit.awaitFullPicture();
        assertThat(visit.lastSent("/v1/renders").path("camera").propertyNames()).containsExactly("projection");
        visit.type("Half width", "9");

        visit.choose("360°");
        visit.awaitFullPicture();
        JsonNode sphere = visit.lastSent("/v1/renders");
        assertThat(sphere.path("camera").propertyNames()).containsExactly("projection");
        assertThat(sphere.at("/image/width").asInt())
                .isEqualTo(2 * sphere.at("/image/height").asInt());

        visit.choose("Flat");
        assertThat(visit.box("Field of view")).hasValue("33");
    }

    @OnEachScreen
    void eachHalfOfABeforeAndAfterHasItsOwnRayAndNoneIsStale(Screen screen, Visit visit) {
        Page page = visit.open(screen, "#render?camera.inclination=0&" + Visit.SMALL);
        visit.openSection("Sky");
        visit.role(AriaRole.SWITCH, "Before and after").check();
        Locator line = visit.slider("The line between before and after");
        line.fill("70");
        page.locator(".surface").click();
        Locator card = visit.role(AriaRole.REGION, "The ray");
        assertThat(card).containsText("came straight from the sky");
        line.fill("30");
        assertThat(card).containsText("ends on the horizon");

        visit.openSection("Camera");
        visit.choose("From afar");
        assertThat(page.locator(".before")).isHidden();
        assertThat(page.getByText("has no “before”")).isVisible();
        visit.choose("Flat");
        assertThat(page.locator(".before")).isVisible();
    }

    @OnEachScreen
    void theRayShowsBesideTheHoleAfterScrollingAndInALowWindow(Screen screen, Visit visit) {
        Page page = visit.open(screen, "#render?" + Visit.SMALL);
        page.setViewportSize(page.viewportSize().width, screen == Screen.DESKTOP ? 400 : 844);
        List.of("Disk", "Camera").forEach(visit::openSection);
        visit.slider("Exposure").scrollIntoViewIfNeeded();
        visit.awaitFullPicture();
        visit.drag(0, 0);

        Locator card = visit.role(AriaRole.REGION, "The ray");
        assertThat(card).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
        BoundingBox stage = page.locator(".stage").boundingBox();
        BoundingBox box = card.boundingBox();
        assertThat(Math.max(box.x - stage.x - stage.width, box.y - stage.y - stage.height))
                .as("the gap")
                .isGreaterThan(-1);
    }

    private static void drop(Page page, String name, byte[] bytes) {
        JSHandle transfer =
                page.evaluateHandle("""
                    ([name, base64]) => {
                      const transfer = new DataTransfer();
                      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
                      return transfer;
                    }\
                    """, List.of(name, Base64.getEncoder().encodeToString(bytes)));
        page.locator("main").dispatchEvent("drop", Map.of("dataTransfer", transfer));
    }

    private static void touch(CDPSession screen, String type, String points) {
        screen.send(
                "Input.dispatchTouchEvent",
                JsonParser.parseString("{type: " + type + ", touchPoints: [" + points + "]}")
                        .getAsJsonObject());
    }

    private static BufferedImage read(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private static int redAt(BufferedImage picture, double x, double y) {
        return colorAt(picture, x, y).getRed();
    }

    private static Color colorAt(BufferedImage picture, double x, double y) {
        return new Color(picture.getRGB((int) (x * picture.getWidth()), (int) (y * picture.getHeight())));
    }
}
