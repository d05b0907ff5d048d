package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;

@ExtendWith(PageExtension.class)
class OrbitsAndJobsIT {

    @Test
    void anOrbitPlaysTurnsAndComparesItsMethods(Visit visit, @TempDir Path folder) throws Exception {
        visit.expectInConsole("status of 422");
        Page page = visit.open("#orbit");
        Locator methods = page.getByRole(AriaRole.ROWHEADER);
        assertThat(methods).hasText(new String[] {"Carter", "Störmer–Verlet", "Verlet"});
        assertThat(page.locator(".uplot canvas")).isVisible();
        assertThat(visit.slider("Time")).not().hasValue("0");

        visit.slider("Time").fill("0.5");
        assertThat(page.locator(".clock")).hasText("τ = 750 M");
        assertThat(visit.role(AriaRole.BUTTON, "Play")).isVisible();
        Locator diagram = page.locator(".surface canvas");
        Object apart = pixels(diagram);
        diagram.press("ArrowLeft");
        Object turned = pixels(diagram);
        visit.role(AriaRole.SWITCH, "Side by side").uncheck();
        assertThat(new Object[] {apart, turned, pixels(diagram)}).doesNotHaveDuplicates();

        Locator drifts = page.locator("tbody td:nth-child(2)");
        assertThat(Double.parseDouble(drifts.first().textContent())).isLessThan(1e-10);
        assertThat(Double.parseDouble(drifts.last().textContent())).isGreaterThan(1e-5);
        Object hamiltonian = pixels(page.locator(".uplot canvas"));
        visit.role(AriaRole.RADIO, "Carter constant").check();
        assertThat(pixels(page.locator(".uplot canvas"))).isNotEqualTo(hamiltonian);

        visit.role(AriaRole.CHECKBOX, "Hamilton").check();
        assertThat(methods).hasCount(4);
        Visit.shell(visit.copied("Copy as curl"), folder);
        assertThat(Files.readAllLines(folder.resolve("orbit.csv"))).hasSize(1 + 4 * 1501);

        Locator polar = visit.role(AriaRole.CHECKBOX, "Polar");
        polar.check();
        assertThat(visit.messageOn(polar)).containsText("spin");
    }

    @Test
    void everyPresetHasAThumbnailAndOpensInItsView(Visit visit, Api api) {
        Page page = visit.open("#gallery");
        int presets = api.get("/v1/presets").json().path("presets").size();
        assertThat(page.locator(".cards .thumbnail:not(:empty)")).hasCount(presets);
        assertThat(page.locator(".cards li:has-text('No thumbnail') h3").allTextContents())
                .isEmpty();

        visit.role(AriaRole.HEADING, "Mercury round the Sun").click();
        assertThat(page.getByRole(AriaRole.ROWHEADER)).hasText("Carter");
        assertThat(visit.lastSent("/v1/orbits"))
                .isEqualTo(api.get("/v1/presets/mercury").json());
    }

    @Test
    void jobsShowTheirProgressAndCanBeCancelledDownloadedAndDeleted(Visit visit, Api api) throws IOException {
        JsonNode done = api.run("/v1/renders", "{\"image\": {\"width\": 48, \"height\": 32}}");
        Page page = visit.open("#jobs");
        Locator small = row(page, done);
        assertThat(small).containsText("Picture, 48 × 32");
        assertThat(visit.download(small.getByText("image.png"))).isEqualTo(api.file(done, "image.png"));

        String address = api.submit("/v1/renders", "{\"image\": {\"width\": 8000, \"height\": 8000}}");
        Locator large = row(page, api.get(address).json());
        assertThat(large).containsText(Pattern.compile("running, [1-9]"));
        large.getByText("Cancel").click();
        assertThat(large).containsText("cancelled");

        large.getByText("Delete").click();
        api.get(address).expect(200);
        large.getByText("Delete for good").click();
        assertThat(large).hasCount(0);
        api.get(address).expect(404);

        small.getByText("Open").click();
        assertThat(visit.savedPicture()).isEqualTo(api.file(done, "image.png"));
    }

    private static Locator row(Page page, JsonNode job) {
        return page.locator("[data-id='" + job.path("id").asString() + "']");
    }

    private static Object pixels(Locator canvas) {
        return canvas.evaluate("canvas => canvas.toDataURL()").hashCode();
    }
}
