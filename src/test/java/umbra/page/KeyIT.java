package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route.FulfillOptions;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(PageExtension.class)
class KeyIT {
    private static final String KEY = "a-key-for-the-test-of-the-page-0123456789";

    @Test
    void thePageAsksForAKeyOnceAndKeepsItOutOfLinks(Visit visit) {
        visit.expectInConsole("status of 401");
        Page page = visit.open("#jobs");
        page.route("**/v1/**", route -> {
            if (("Bearer " + KEY).equals(route.request().headerValue("Authorization"))) {
                route.resume();
            } else {
                route.fulfill(new FulfillOptions().setStatus(401));
            }
        });
        page.navigate(page.url().replace("#jobs", ""));

        Locator dialog = visit.role(AriaRole.DIALOG, "This service needs a key");
        dialog.getByLabel("Key").fill("wrong");
        visit.press("Use this key");
        assertThat(dialog).containsText("did not accept that key");
        dialog.getByLabel("Key").fill(" " + KEY + " ");
        visit.press("Use this key");
        visit.awaitFullPicture();

        page.reload();
        visit.awaitFullPicture();
        assertThat(visit.copied("Copy link")).doesNotContain(KEY);
    }
}
