package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import umbra.testing.Api;
import umbra.testing.JarProcess;

@ExtendWith(PageExtension.class)
class KeyIT {
    private static final String KEY = "a-key-for-the-test-of-the-page-0123456789";

    @Test
    void thePageAsksForAKeyOnceAndKeepsItOutOfLinks(Visit visit) throws IOException {
        try (JarProcess keyed = PageExtension.startJar("umbra.auth.keys.visitor=" + KEY)) {
            Api api = keyed.api().as(KEY);
            visit.usePort(api.port());
            visit.expectInConsole("status of 401");
            Page page = visit.open("");

            Locator dialog = visit.role(AriaRole.DIALOG, "This service needs a key");
            dialog.getByLabel("Key").fill("wrong");
            visit.press("Use this key");
            assertThat(dialog).containsText("did not accept that key");
            dialog.getByLabel("Key").fill(" " + KEY + " ");
            visit.press("Use this key");
            visit.awaitFullPicture();
            assertThat(visit.copied("Copy link")).doesNotContain(KEY);

            JsonNode job = api.run("/v1/orbits", "{\"start\": {\"elements\": {\"periapsis\": 9}}}");
            page.navigate(page.url().replaceFirst("(#.*)?$", "#jobs"));
            page.reload();
            Locator plot = page.locator("img[src*='orbit.svg?link=']");
            assertThat(plot).not().hasJSProperty("naturalWidth", 0);
            assertThat(visit.download(page.locator("a[href$='trajectory.csv']")))
                    .isEqualTo(api.file(job, "trajectory.csv"));
            assertThat(visit.addresses()).noneMatch(address -> address.contains(KEY));
            assertThat(keyed.log()).doesNotContain(KEY, "link=");
            page.close();
        }
    }

    @Test
    void theDocsWorkUnderTheContentPolicy(Visit visit) {
        Page page = visit.open("swagger-ui.html");
        page.getByText("List the presets").click();
        visit.press("Try it out");
        visit.press("Execute");
        assertThat(page.locator(".live-responses-table")).containsText("paper-orbit");
    }
}
