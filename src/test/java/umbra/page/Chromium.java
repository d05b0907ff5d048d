package umbra.page;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import umbra.testing.Commands;

/** The Chromium on the PATH, driven by Playwright, which downloads no browser of its own. */
public final class Chromium implements AutoCloseable {
    static final String MISSING = "The page's tests need a chromium on the PATH, such as Debian's package of that name";

    private final Playwright playwright;
    private final Browser browser;

    public Chromium() {
        Path executable = onPath().orElseThrow(() -> new IllegalStateException(MISSING));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of("--disable-gpu", "--disable-quic", "--disable-background-networking")));
    }

    static Optional<Path> onPath() {
        return Commands.onPath("chromium");
    }

    public Browser browser() {
        return browser;
    }

    @Override
    public void close() {
        playwright.close();
    }
}
