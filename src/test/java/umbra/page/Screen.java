package umbra.page;

import com.microsoft.playwright.Browser.NewContextOptions;

/** The two screens that the page is made for. */
enum Screen {
    DESKTOP,
    PHONE;

    NewContextOptions options() {
        return this == DESKTOP
                ? new NewContextOptions().setViewportSize(1440, 900)
                : new NewContextOptions()
                        .setViewportSize(390, 844)
                        .setIsMobile(true)
                        .setHasTouch(true);
    }
}
