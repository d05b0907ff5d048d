package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(PageExtension.class)
class RideIT {
    private static final String TINY = "image.width=48&image.height=28&image.samples=1";

    /** From rest at r = R, without spin, the fall to the centre takes τ = π (R/2)^1.5. */
    @OnEachScreen
    void aPlungeGoesThroughTheHorizonAndIsShared(Screen screen, Visit visit, @TempDir Path folder) throws Exception {
        Page page = visit.open(screen, "#ride?camera.ride.start.r=8&camera.ride.start.theta=1.3&" + TINY);
        assertThat(visit.fact("Radius")).hasText("8.00 M");
        Locator diagram = visit.role(AriaRole.IMG, "Where you are on the path");
        Object atStart = Visit.pixels(diagram);

        visit.slider("Proper time").fill("1");
        assertThat(visit.fact("You are")).hasText("Inside the horizon");
        assertThat(visit.fact("Radius")).containsText("0.02");
        assertThat(visit.number("Your clock")).isCloseTo(8 * Math.PI, within(0.01));
        assertThat(Visit.pixels(diagram)).isNotEqualTo(atStart);

        visit.slider("Proper time").fill("0.4");
        assertThat(visit.fact("You are")).hasText("Outside the hole");
        visit.drag(-80, 40);
        visit.assertShared(screen, folder);
        JsonNode camera = visit.lastSent("/v1/renders").path("camera");
        assertThat(camera.path("yaw").asDouble()).isEqualTo(10);
        assertThat(camera.path("pitch").asDouble()).isEqualTo(5);
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @OnEachScreen
    void eachKindOfPathHasAPictureAndOnePressMakesTheFilm(Screen screen, Visit visit) {
        Page page = visit.open(screen, "#ride?camera.ride.start.r=8&image.width=16&image.height=10&disk.enabled=false");
        for (Map.Entry<String, String> kind : List.of(
                Map.entry("Orbit", "22.00 M"), Map.entry("Fly-by", "40.00 M"), Map.entry("Plunge", "30.00 M"))) {
            visit.choose(kind.getKey());
            assertThat(visit.fact("Radius")).hasText(kind.getValue());
            visit.awaitFullPicture();
        }

        visit.press("Film this ride");

        assertThat(page).hasTitle("Films · Umbra");
        assertThat(page.locator(".surface video")).isVisible();
        assertThat(visit.sent("/v1/animations")).hasSize(1);
        assertThat(visit.lastSent("/v1/animations").path("tracks").propertyNames())
                .containsExactly("camera.ride.properTime");
    }

    /** Without spin, the fall from rest at r = 4 takes τ = π 2^1.5 = 8.886. */
    @Test
    void aShorterRideStopsAtItsEnd(Visit visit) {
        visit.expectInConsole("status of 422");
        Page page = visit.open("#ride?camera.ride.start.r=8&camera.ride.properTime=20&" + TINY);
        visit.openSection("Path");
        visit.type("Starting radius", "4");

        assertThat(visit.fact("Your clock")).containsText("8.88");
        visit.awaitFullPicture();
        assertThat(page.locator(".error-notice")).isHidden();
    }

    @Test
    void aRideThatIsTypedAsJsonOrFilmedOpensInRide(Visit visit) {
        Page page = visit.open("#render?" + TINY);
        visit.awaitFullPicture();
        visit.slider("Spin").fill("0.5");
        visit.openSection("Request as JSON");
        Locator json = visit.role(AriaRole.TEXTBOX, "The request as JSON");
        json.fill(json.inputValue().replace("\"camera\": {", "\"camera\": {\"ride\": {\"start\": {\"r\": 9}},"));
        visit.press("Apply");
        assertThat(visit.fact("Radius")).hasText("9.00 M");
        visit.awaitFullPicture();

        page.evaluate(
                "location.hash = '#animation?render.camera.ride.start.r=7&render.disk.enabled=false&tracks={\"camera.ride.properTime\":[2,10]}'");
        visit.press("Take this ride yourself");
        assertThat(visit.fact("Your clock")).hasText("2 M");
    }

    @OnEachScreen
    void anOrbitCanBeRidden(Screen screen, Visit visit) {
        Page page =
                visit.open(screen, "#orbit?blackHole.spin=0.5&start.elements.periapsis=9&start.elements.apoapsis=14");
        // The picture at the size of the screen is not the point here.
        page.route("**/v1/renders", route -> {});
        visit.press("Ride this orbit");

        assertThat(visit.fact("Radius")).hasText("9.00 M");
        assertThat(page.locator(".surface img[data-quality=preview]")).isVisible();
        assertThat(visit.box("Spin")).hasValue("0.5");
        assertThat(visit.lastSent("/v1/previews").at("/camera/ride/start").toString())
                .isEqualTo("{\"elements\":{\"periapsis\":9,\"apoapsis\":14}}");
    }
}
