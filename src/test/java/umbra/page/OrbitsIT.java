package umbra.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(PageExtension.class)
class OrbitsIT {

    @Test
    void anOrbitPlaysTurnsAndComparesItsMethods(Visit visit, @TempDir Path folder) throws Exception {
        visit.expectInConsole("status of 422");
        Page page = visit.open(
                "#orbit?blackHole.spin=0.9&start.elements={\"periapsis\":5,\"apoapsis\":15,\"inclination\":40}"
                        + "&duration=1500&points=1501&steps=3000&methods=[\"carter\",\"stormer-verlet\",\"verlet\"]");
        Locator methods = page.getByRole(AriaRole.ROWHEADER);
        assertThat(methods).hasText(new String[] {"Carter", "Störmer–Verlet", "Verlet"});
        assertThat(page.locator(".uplot canvas")).isVisible();
        assertThat(visit.slider("Time")).not().hasValue("0");

        visit.slider("Time").fill("0.5");
        assertThat(page.locator(".clock")).hasText("τ = 750 M");
        assertThat(visit.role(AriaRole.BUTTON, "Play")).isVisible();
        Locator diagram = page.locator(".surface canvas");
        Object apart = Visit.pixels(diagram);
        diagram.press("ArrowLeft");
        Object turned = Visit.pixels(diagram);
        visit.role(AriaRole.SWITCH, "Side by side").uncheck();
        assertThat(new Object[] {apart, turned, Visit.pixels(diagram)}).doesNotHaveDuplicates();

        Locator drifts = page.locator("tbody td:nth-child(2)");
        assertThat(Double.parseDouble(drifts.first().textContent())).isLessThan(1e-10);
        assertThat(Double.parseDouble(drifts.last().textContent())).isGreaterThan(1e-5);
        Object hamiltonian = Visit.pixels(page.locator(".uplot canvas"));
        visit.role(AriaRole.RADIO, "Carter constant").check();
        assertThat(Visit.pixels(page.locator(".uplot canvas"))).isNotEqualTo(hamiltonian);

        visit.openSection("Duration and methods");
        visit.role(AriaRole.CHECKBOX, "Hamilton").check();
        assertThat(methods).hasCount(4);
        Visit.shell(visit.copied("Copy as curl"), folder);
        assertThat(Files.readAllLines(folder.resolve("orbit.csv"))).hasSize(1 + 4 * 1501);

        Locator polar = visit.role(AriaRole.CHECKBOX, "Polar");
        polar.check();
        assertThat(visit.messageOn(polar)).containsText("spin");
    }

    /** Without spin, light is caught below b = √27, and far out it is bent by 4/b + 15π/4b² + 128/3b³. */
    @OnEachScreen
    void lightAndPlungesHaveControlsAndTheTableIsThatOfCurl(Screen screen, Visit visit, @TempDir Path folder)
            throws Exception {
        Page page = visit.open(screen, "#orbit");
        assertThat(visit.fact("Fate")).hasText("Stays bound");
        Locator potential = page.getByAltText("The effective potential");
        assertThat(potential).not().hasJSProperty("naturalWidth", 0);
        visit.choose("Plunge");
        assertThat(visit.fact("Fate")).hasText("Falls into the hole");
        visit.choose("Fly-by");
        assertThat(visit.fact("Fate")).hasText("Flies past");

        visit.choose("Light");
        assertThat(visit.button("Ride this orbit")).isHidden();
        visit.type("Spin", "0");
        visit.type("Impact parameter", "5.19");
        assertThat(visit.fact("Fate")).hasText("Falls into the hole");
        visit.type("Impact parameter", "200");
        assertThat(visit.fact("Bent by")).hasText("1.163°");

        byte[] table = visit.download(visit.button("Save table"));
        Visit.shell(visit.copied("Copy as curl"), folder);
        assertThat(folder.resolve("orbit.csv")).hasBinaryContent(table);
        visit.open(screen, visit.copied("Copy link"));
        assertThat(visit.fact("Bent by")).hasText("1.163°");
        assertThat(visit.role(AriaRole.RADIO, "Light")).isChecked();
    }

    @OnEachScreen
    void aRefusalIsInThePagesWordsAndAPencilHasAWayBack(Screen screen, Visit visit) {
        visit.expectInConsole("status of 422");
        Page page = visit.open(
                screen, "#orbit?particle.kind=photon&starts=[{\"impactParameter\":4},{\"impactParameter\":7}]");
        visit.press("Reset");
        assertThat(visit.fact("Fate")).hasText("Stays bound");

        visit.slider("Spin").fill("-0.2");
        assertThat(visit.messageOn(visit.slider("Nearest point")))
                .containsText("No bound orbit has nearest point 5, farthest point 15 and inclination 40");
        assertThat(page.locator(".error-notice")).not().containsText("apsis");
        visit.press("Undo");
        assertThat(visit.box("Spin")).hasValue("0.9");

        page.goBack();
        assertThat(visit.role(AriaRole.RADIO, "Light")).isChecked();
        visit.choose("From a place");
        assertThat(visit.fact("Fate")).hasText("Flies past");
    }

    @OnEachScreen
    void aPlungeIsASmoothSpiralAndTheNamesOfMethodsStandApart(Screen screen, Visit visit) throws IOException {
        Page page = visit.open(
                screen,
                "#orbit?blackHole.spin=0.95&blackHole.charge=0.3&start.r=6.77253&start.phiDot=0.02&duration=1500&points=1501");
        double[] phi = new String(visit.download(visit.button("Save table")), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[6]))
                .toArray();
        assertThat(phi[phi.length - 1]).as("several turns").isGreaterThan(10);
        assertThat(IntStream.range(1, phi.length)
                        .mapToDouble(row -> phi[row] - phi[row - 1])
                        .max()
                        .orElseThrow())
                .as("the longest step, in radians")
                .isLessThan(0.1);
        assertThat(visit.sent("/v1/orbits"))
                .allMatch(sent -> sent.path("spacing").asString().equals("adaptive"));

        page.evaluate(
                "location.hash = '#orbit?blackHole.spin=0.5&start.elements.periapsis=9&duration=50&steps=200&methods=[\"all\"]'");
        Locator names = page.locator(".labels span");
        assertThat(names).hasCount(7);
        assertThat(names.evaluateAll("""
            names => {
              const boxes = names.map((name) => {
                const text = new Range();
                text.selectNodeContents(name);
                return text.getBoundingClientRect();
              });
              const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              return boxes.some((a) => a.left < 0 || a.right > innerWidth || boxes.some((b) => meet(a, b)));
            }\
            """)).as("names that overprint").isEqualTo(false);
    }
}
