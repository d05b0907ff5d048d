package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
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

    /** The part of an address that makes a picture quick on any screen. */
    static final String SMALL = "image.width=160&image.height=90";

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

    Page open(Screen screen, String address) {
        return open(address, screen.options());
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

    /** Fails the test at its end, from a listener. */
    void fail(String why) {
        errors.add(why);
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

    Locator button(String label) {
        return role(AriaRole.BUTTON, label);
    }

    void press(String label) {
        button(label).click();
    }

    void choose(String label) {
        role(AriaRole.RADIO, label).check();
    }

    void openSection(String title) {
        page.locator("summary:text-is('" + title + "')").click();
    }

    Locator toast() {
        return page.locator("#toast");
    }

    /** The box in which a slider's number is typed. */
    Locator box(String label) {
        return role(AriaRole.TEXTBOX, label + ", as a number");
    }

    /** Drags the stage from its centre by so many pixels. */
    void drag(int right, int down) {
        BoundingBox stage = page.locator(".surface").boundingBox();
        double x = Math.floor(stage.x + stage.width / 2);
        double y = Math.floor(stage.y + stage.height / 2);
        page.mouse().move(x, y);
        page.mouse().down();
        page.mouse().move(x + right, y + down);
        page.mouse().up();
    }

    /** Stands for what a canvas shows. */
    static Object pixels(Locator canvas) {
        return canvas.evaluate("canvas => canvas.toDataURL()").hashCode();
    }

    Locator slider(String label) {
        return role(AriaRole.SLIDER, label);
    }

    void type(String label, String text) {
        Locator box = box(label);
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

    double number(String term) {
        return Double.parseDouble(fact(term).textContent().replaceAll("[^0-9.]", ""));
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
        toast().evaluate("toast => toast.replaceChildren()");
        press(button);
        assertThat(toast()).containsText("is copied");
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    /** The picture on the stage is the one that Save, the curl command and the link give. It goes on at that link. */
    void assertShared(Screen screen, Path folder) throws IOException, InterruptedException {
        byte[] picture = savedPicture();
        shell(copied("Copy as curl"), folder);
        Assertions.assertThat(folder.resolve("umbra.png")).hasBinaryContent(picture);
        String link = copied("Copy link");
        assertThat(page).hasURL(link);
        open(screen, link);
        Assertions.assertThat(savedPicture()).isEqualTo(picture);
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
