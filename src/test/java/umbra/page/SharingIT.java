package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(PageExtension.class)
class SharingIT {

    @OnEachScreen
    void theLinkAndTheCurlCommandGiveThePictureOfThePage(Screen screen, Visit visit, @TempDir Path folder)
            throws Exception {
        Page page = visit.open(screen, "#render?look=cinema&" + Visit.SMALL);
        visit.awaitFullPicture();
        visit.openSection("Black hole");
        visit.slider("Charge").fill("0.3");
        visit.choose("Grid");
        visit.openSection("Disk");
        visit.type("Optical depth", "2");
        visit.choose("First");
        page.locator(".surface").press("ArrowDown");

        visit.assertShared(screen, folder);

        assertThat(page.url())
                .contains(
                        "blackHole.charge=0.3",
                        "sky.source=grid",
                        "camera.inclination=75",
                        "disk.opticalDepth=2",
                        "subring=1");
        visit.openSection("Black hole");
        assertThat(visit.slider("Charge")).hasValue("0.3");
    }

    @Test
    void textFromALinkStaysTextInThePageAndInTheShell(Visit visit, @TempDir Path folder) throws Exception {
        visit.expectInConsole("status of 422");
        Page page = visit.open(
                "#render?sky.source=<i>it's $(touch made)</i>&image.width=8&image.height=8&__proto__.spin=1");
        assertThat(visit.messageOn(visit.role(AriaRole.RADIO, "Stars"))).containsText("<i>it's $(touch made)</i>");
        assertThat(page.evaluate("({}).spin")).isNull();

        Visit.shell("curl() { printf '%s\\n' \"$@\" >arguments; }\n" + visit.copied("Copy as curl"), folder);
        assertThat(Files.readAllLines(folder.resolve("arguments")))
                .endsWith("{\"sky\":{\"source\":\"<i>it's $(touch made)</i>\"},\"image\":{\"width\":8,\"height\":8},"
                        + "\"__proto__\":{\"spin\":1}}");
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void thePageSaysWhenTheServiceIsAwayAndGoesOnWhenItIsBack(Visit visit) {
        visit.expectInConsole("ERR_CONNECTION_REFUSED");
        Page page = visit.open("#render?");
        visit.awaitFullPicture();

        page.route("**/v1/**", route -> route.abort("connectionrefused"));
        visit.slider("Spin").fill("0.8");
        assertThat(page.locator("#unavailable")).containsText("Umbra is not answering");

        page.unrouteAll();
        visit.awaitFullPicture();
        assertThat(page.locator("#unavailable")).isEmpty();
        assertThat(visit.lastSent("/v1/renders").at("/blackHole/spin").asDouble())
                .isEqualTo(0.8);
        assertThat(visit.fact("Event horizon")).hasText("1.60 M");
    }
}
