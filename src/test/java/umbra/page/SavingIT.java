package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import umbra.testing.Api;

/** The page saves the scene that its panel holds, and loses nothing that was typed. */
@ExtendWith(PageExtension.class)
class SavingIT {

    @OnEachScreen
    void saveGivesTheSceneOnThePanelOrSaysWhyNot(Screen screen, Visit visit) throws IOException {
        visit.expectInConsole("status of 422");
        Page page = visit.open(screen, "#render?" + Visit.SMALL);
        visit.awaitFullPicture();

        visit.box("Spin").fill("0.25");
        assertThat(requestOf(visit.download(visit.button("Save PNG")))).contains("\"spin\":0.25");

        page.onDownload(download -> visit.fail("It saved another scene"));
        visit.type("Inclination", "200");
        assertThat(visit.messageOn(visit.slider("Inclination"))).containsText("Inclination 200 is out of range");
        visit.press("Save PNG");
        assertThat(visit.toast()).containsText("“Save PNG” did not work. Inclination 200 is out of range");
    }

    @OnEachScreen
    void saveHasAWidthAndAHeightAndADoubleClickSavesOnce(Screen screen, Visit visit, Api api) throws IOException {
        Page page = visit.open(screen, "#render?disk.enabled=false&sky.source=black&image.samples=1&" + Visit.SMALL);
        visit.openSection("Size to save");
        visit.type("Width", "123");
        visit.type("Height", "45");
        assertThat(sizeOf(visit.download(visit.button("Save PNG")))).isEqualTo("123x45");

        visit.choose("8K");
        assertThat(visit.box("Height")).hasValue("4320");
        visit.choose("Full HD");
        assertThat(visit.box("Width")).hasValue("1920");
        assertThat(visit.box("Height")).hasValue("1080");

        // Just more pixels than the screen's picture may have, so that it is a job in the list.
        String width = screen == Screen.DESKTOP ? "3500" : "3501";
        visit.type("Width", width);
        Path saved = page.waitForDownload(visit.button("Save PNG")::dblclick).path();
        assertThat(sizeOf(Files.readAllBytes(saved))).isEqualTo(width + "x1080");
        assertThat(api.get("/v1/jobs?kind=render").json().findValuesAsString("width"))
                .containsOnlyOnce(width);
    }

    @OnEachScreen
    void anEditOfTheJsonOutlastsAGestureAndPinsGoWithTheirProjection(Screen screen, Visit visit) {
        Page page = visit.open(screen, "#render?" + Visit.SMALL);
        visit.awaitFullPicture();
        page.locator(".surface").press("ArrowLeft");
        visit.openSection("Request as JSON");
        Locator json = visit.role(AriaRole.TEXTBOX, "The request as JSON");
        assertThat(json.inputValue()).contains("\"fov\"");
        String edit = json.inputValue().replace("\"camera\": {", "\"camera\": {\"projection\": \"fisheye\",");
        json.fill(edit);

        page.locator(".surface").dispatchEvent("wheel", Map.of("deltaY", -578));
        visit.awaitFullPicture();
        assertThat(json).hasValue(edit);
        visit.press("Save PNG");
        assertThat(visit.toast()).containsText("The JSON has an edit that is not applied");

        visit.press("Apply");
        visit.awaitFullPicture();
        assertThat(visit.lastSent("/v1/renders").path("camera").toString())
                .isEqualTo("{\"projection\":\"fisheye\",\"distance\":29.99,\"inclination\":80,\"azimuth\":5}");
    }

    @OnEachScreen
    void aLinkOutlivesItsPhotoAndOneBadValue(Screen screen, Visit visit) {
        visit.expectInConsole("status of 422");
        Page page = visit.open(
                screen, "#render?blackHole.spin=0.3&sky.source=upload&sky.id=" + "0".repeat(64) + "&" + Visit.SMALL);
        assertThat(visit.toast()).containsText("no longer kept, so stars take its place");
        visit.awaitFullPicture();
        assertThat(visit.role(AriaRole.RADIO, "Stars")).isChecked();
        assertThat(visit.box("Spin")).hasValue("0.3");

        page.evaluate("location.hash = '#render?blackHole.spin=0.4&disk.fade=7&" + Visit.SMALL + "'");
        assertThat(visit.messageOn(visit.slider("Fading rim"))).containsText("Fading rim 7 is out of range");
        visit.press("Undo");
        visit.awaitFullPicture();
        assertThat(visit.box("Spin")).hasValue("0.4");
    }

    /** A PNG carries its request as text. */
    private static String requestOf(byte[] png) {
        return new String(png, StandardCharsets.ISO_8859_1);
    }

    private static String sizeOf(byte[] png) {
        ByteBuffer header = ByteBuffer.wrap(png);
        return header.getInt(16) + "x" + header.getInt(20);
    }
}
