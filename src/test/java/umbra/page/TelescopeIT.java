package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(PageExtension.class)
class TelescopeIT {

    /** At 230 GHz the rings of M87* and Sagittarius A* have about 0.6 and 2.4 Jy, and flux falls as 1/distance². */
    @OnEachScreen
    void theMeasurementsFollowTheControlsAndThePictureIsShared(Screen screen, Visit visit, @TempDir Path folder)
            throws Exception {
        Page page = visit.open(screen, "#telescope");
        visit.openSection("Size to save");
        visit.type("Width", "64");
        assertThat(visit.role(AriaRole.RADIO, "M87*")).isChecked();
        assertThat(flux(visit)).isCloseTo(0.6, withinPercentage(5));
        Locator visibilities = page.locator(".summary canvas");
        Object ofM87 = Visit.pixels(visibilities);

        visit.choose("Sagittarius A*");
        double flux = flux(visit);
        assertThat(flux).isCloseTo(2.4, withinPercentage(5));
        assertThat(Visit.pixels(visibilities)).isNotEqualTo(ofM87);

        visit.openSection("Black hole");
        visit.type("Distance", "16.554");
        assertThat(flux(visit)).isCloseTo(flux / 4, withinPercentage(1));

        visit.type("Frequency", "345");
        visit.role(AriaRole.SWITCH, "Blur by the telescope’s beam").check();
        visit.role(AriaRole.SWITCH, "Polarisation").check();
        assertThat(visit.fact("Polarised")).containsText("%");
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
        visit.assertShared(screen, folder);
        JsonNode observation = visit.lastSent("/v1/previews").path("observation");
        assertThat(observation.path("frequency").asDouble()).isEqualTo(345e9);
        assertThat(observation.path("beam").asDouble()).isEqualTo(20);
    }

    private static double flux(Visit visit) {
        assertThat(visit.role(AriaRole.REGION, "Measurements")).hasAttribute("aria-busy", "false");
        return visit.number("Flux");
    }
}
