package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;

/** The gallery, and the list of jobs. */
@ExtendWith(PageExtension.class)
class ListsIT {

    @Test
    void everyPresetHasAThumbnail(Visit visit, Api api) {
        Page page = visit.open("#gallery");
        Locator thumbnails = page.locator(".cards .thumbnail");
        assertThat(thumbnails)
                .hasCount(api.get("/v1/presets").json().path("presets").size());

        Locator blank = page.locator(".cards .thumbnail:empty");
        page.waitForCondition(
                () -> (boolean) blank.evaluateAll("frames => (frames[0]?.scrollIntoView(), frames.length === 0)"),
                new Page.WaitForConditionOptions().setTimeout(5 * Visit.PATIENCE_MS));
        assertThat(page.locator(".cards li:has-text('No thumbnail') h3").allTextContents())
                .isEmpty();
    }

    @OnEachScreen
    void theGalleryHasGroupsAndBackLeadsToTheSamePlace(Screen screen, Visit visit) {
        Page page = visit.open(screen, "#gallery");
        assertThat(page.locator("h2").first()).hasText("Cinema");
        assertThat(page.locator("h2").last()).hasText("The paper’s figures");

        Locator mercury = visit.role(AriaRole.HEADING, "Mercury round the Sun");
        mercury.evaluate("card => card.scrollIntoView({block: 'center'})");
        Object place = page.evaluate("scrollY");
        assertThat(((Number) place).intValue()).isGreaterThan(500);
        mercury.click();
        Locator nearest = visit.box("Nearest point");
        assertThat(nearest).hasValue("3.115293e7");
        assertThat(nearest.evaluate("box => box.scrollWidth <= box.clientWidth"))
                .as("the exponent shows")
                .isEqualTo(true);

        page.goBack();
        assertThat(mercury).isInViewport();
        assertThat(page.evaluate("scrollY")).isEqualTo(place);
    }

    @OnEachScreen
    void jobsAreOnlyThoseThatWereKeptAndADoubleClickActsOnce(Screen screen, Visit visit, Api api) {
        // Another visitor's page, which cannot delete the job that filled its screen.
        Page other = visit.open("#render?image.width=77&image.height=44");
        other.route("**/v1/jobs/*", route -> {
            if (!route.request().method().equals("DELETE")) {
                route.resume();
            }
        });
        visit.slider("Spin").fill("0.5");
        visit.awaitFullPicture();
        assertThat(api.get("/v1/jobs?unlisted=true").json().findValuesAsString("width"))
                .contains("77");

        Page page = visit.open(screen, "#orbit?start.elements.periapsis=9&duration=50&blackHole.spin=0.321");
        visit.button("Keep as job").dblclick();
        visit.role(AriaRole.LINK, "See your jobs").click();
        Locator kept = page.locator(".job:has-text('spin 0.321')");
        assertThat(kept).hasCount(1);
        assertThat(page.locator(".job:has-text('77 × 44')")).hasCount(0);

        kept.getByText("Delete").dblclick();
        Locator confirm = kept.getByText("Delete for good");
        assertThat(confirm).isEnabled();
        assertThat(api.get("/v1/jobs?kind=orbit").json().findValuesAsString("spin"))
                .containsOnlyOnce("0.321");
        confirm.click();
        assertThat(kept).hasCount(0);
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
}
