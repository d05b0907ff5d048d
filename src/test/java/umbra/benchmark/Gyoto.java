package umbra.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Debian's gyoto-bin on the benchmark scene: the baseline that speed is quoted against. */
final class Gyoto {

    private static final int SIDE = 64;

    private Gyoto() {}

    /** Its start-up, taken from a picture of one pixel, is not counted against it. */
    static double pixelsPerCpuSecond() throws IOException, InterruptedException {
        return (SIDE * SIDE - 1) / (cpuSeconds(SIDE) - cpuSeconds(1));
    }

    private static double cpuSeconds(int side) throws IOException, InterruptedException {
        String script = "LC_ALL=C; TIMEFORMAT='%U %S'; time gyoto --silent --resolution=" + side
                + " bench/gyoto.xml '!target/gyoto.fits' >/dev/null 2>&1";
        Process shell = new ProcessBuilder("bash", "-c", script)
                .redirectErrorStream(true)
                .start();
        String times = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (shell.waitFor() != 0) {
            throw new IllegalStateException("Gyoto did not run. Install it with: apt-get install gyoto-bin");
        }
        return Arrays.stream(times.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .sum();
    }
}
