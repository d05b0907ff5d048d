package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Someone at the page, who finds its controls by their labels. The console and every request are watched. */
final class Visit implements AutoCloseable {
    static final double PATIENCE_MS = 60_000;

    private final Browser browser;
    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> expectedErrors = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private String origin;
    private Page page;

    Visit(Browser browser, int port) {
        this.browser = browser;
        usePort(port);
    }

    void usePort(int port) {
        origin = "http://127.0.0.1:" + port + "/";
    }

    /** Opens a new window that shares nothing with the last, and is small so that its pictures are quick. */
    Page open(String address) {
        return open(address, new NewContextOptions().setViewportSize(900, 520));
    }

    Page openOnPhone(String address) {
        return open(
                address,
                new NewContextOptions()
                        .setViewportSize(390, 844)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    private Page open(String address, NewContextOptions options) {
        BrowserContext context =
                browser.newContext(options.setPermissions(List.of("clipboard-read", "clipboard-write")));
        contexts.add(context);
        context.setDefaultTimeout(PATIENCE_MS);
        page = context.newPage();
        page.onRequest(requests::add);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> errors.add(message.text() + " at " + message.location()));
        page.navigate(address.startsWith(origin) ? address : origin + address);
        return page;
    }

    /** Chromium itself logs each refusal and each failed connection. */
    void expectInConsole(String words) {
        expectedErrors.add(words);
    }

    void assertClean() {
        Assertions.assertThat(errors).allMatch(error -> expectedErrors.stream().anyMatch(error::contains));
        Assertions.assertThat(requests)
                .extracting(Request::url)
                .allMatch(url -> url.startsWith(origin) || url.startsWith("blob:" + origin));
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    void press(String button) {
        role(AriaRole.BUTTON, button).click();
    }

    Locator slider(String label) {
        return role(AriaRole.SLIDER, label);
    }

    void type(String label, String text) {
        Locator box = role(AriaRole.TEXTBOX, label + ", as a number");
        box.fill(text);
        box.press("Enter");
    }

    /** What describes a control to a screen reader, which is the text beside it. */
    Locator messageOn(Locator control) {
        return page.locator("#" + control.getAttribute("aria-describedby"));
    }

    /** The value of a term in a description list. */
    Locator fact(String term) {
        return page.locator("dt:text-is('" + term + "') + dd");
    }

    Locator picture() {
        return page.locator(".surface img").first();
    }

    void awaitFullPicture() {
        assertThat(page.locator(".surface img:not(.before)[aria-busy=false][data-quality=full]"))
                .isVisible();
    }

    /** The bodies that the page has sent to a route, in order. */
    List<JsonNode> sent(String route) {
        return requests.stream()
                .filter(request -> request.url().endsWith(route) && request.postData() != null)
                .map(request -> JsonMapper.shared().readTree(request.postData()))
                .toList();
    }

    /** Every address that the page has asked for. */
    List<String> addresses() {
        return requests.stream().map(Request::url).toList();
    }

    JsonNode lastSent(String route) {
        List<JsonNode> bodies = sent(route);
        return bodies.get(bodies.size() - 1);
    }

    byte[] download(Locator control) throws IOException {
        return Files.readAllBytes(page.waitForDownload(control::click).path());
    }

    byte[] savedPicture() throws IOException {
        awaitFullPicture();
        return download(role(AriaRole.BUTTON, "Save PNG"));
    }

    String copied(String button) {
        press(button);
        assertThat(page.locator("#toast")).containsText("is copied");
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    /** Runs a command in a shell, in that folder, and asserts that it succeeds. */
    static void shell(String command, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("shell.log");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment().put("no_proxy", "127.0.0.1");
        Process process = shell.start();
        boolean succeeded = process.waitFor(90, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroy();
        Assertions.assertThat(succeeded).as(Files.readString(log)).isTrue();
    }

    @Override
    public void close() {
        contexts.forEach(BrowserContext::close);
    }
}
