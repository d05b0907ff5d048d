package umbra.engine.plasma;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import umbra.engine.Progress;
import umbra.engine.disk.emission.Crossings;
import umbra.engine.formula.Expr;
import umbra.engine.formula.Runner;
import umbra.engine.plasma.transfer.Transfer;
import umbra.engine.stokes.CameraNorth;
import umbra.engine.stokes.StokesSamples;
import umbra.engine.trace.Observer;
import umbra.engine.trace.Rays;

/** Follows batches of rays through a plasma at one frequency, and past a disk inside it. It serves one thread. */
final class PlasmaTracer {

    private static final double JANSKYS_PER_CGS = 1 / 1e-23;

    /** The work of launching a ray and reading its result. */
    static final double SECONDS_PER_RAY = 0.1e-6;

    private final PlasmaProgram variables;
    private final PlasmaLauncher launcher;
    private final Runner runner;
    private final Transfer transfer;
    private final int stride;
    private final double janskys;
    private final double[] light = new double[StokesSamples.PARAMETERS];
    private float[] states = {};

    /** For each ray, the row of its next crossing of the disk, or −1. */
    private int[] nextRows = {};

    /** @param logUnit see {@link PlasmaProgram#logUnit}. It should be about that of the picture's mean intensity */
    PlasmaTracer(PlasmaProgram variables, Runner runner, Observer observer, CameraNorth north, float logUnit) {
        this.variables = variables;
        this.runner = runner;
        launcher = new PlasmaLauncher(variables, observer, north, logUnit);
        transfer = variables.integrator.transfer();
        stride = variables.program.variables();
        janskys = JANSKYS_PER_CGS * StrictMath.exp(variables.logPeak + logUnit);
    }

    /** Adds the light of the gas and of the disk. A ray pauses at each crossing, to take that light on board. */
    void trace(Rays rays, Crossings disk, StokesSamples into, Progress progress) {
        launch(rays, progress);
        Arrays.fill(nextRows, -1);
        for (int row = disk.size() - 1; row >= 0; row--) {
            await(disk.ray(row), row, disk);
        }
        for (boolean resumed = true; resumed; ) {
            runner.run(states, rays.size(), progress);
            resumed = false;
            for (int ray = 0; ray < rays.size(); ray++) {
                if (nextRows[ray] >= 0) {
                    cross(ray, disk, into);
                    resumed = true;
                }
            }
        }
        addGas(rays.size(), into);
    }

    private void launch(Rays rays, Progress progress) {
        if (nextRows.length < rays.size()) {
            nextRows = new int[rays.size()];
            states = new float[rays.size() * stride];
        }
        for (int ray = 0; ray < rays.size(); ray++) {
            launcher.launch(rays, ray, states, ray * stride);
        }
        progress.spend(SECONDS_PER_RAY * rays.size());
    }

    private void await(int ray, int row, Crossings disk) {
        nextRows[ray] = row;
        states[ray * stride + variables.pauseAfter.index()] = row < 0 ? PlasmaLauncher.NEVER : disk.order(row);
    }

    /** A ray that has met all its gas takes its remaining crossings without another step. */
    private void cross(int ray, Crossings disk, StokesSamples into) {
        int row = nextRows[ray];
        int offset = ray * stride;
        double intensity = disk.intensity(row, variables.frequency);
        light[StokesSamples.I] = intensity;
        light[StokesSamples.Q] = intensity * disk.q(row);
        light[StokesSamples.U] = intensity * disk.u(row);
        light[StokesSamples.V] = 0;
        transfer.crossSurface(states, offset, light, disk.transmittance(row));
        for (int parameter = 0; parameter < light.length; parameter++) {
            into.channel(parameter)[ray] += light[parameter];
        }
        await(ray, row + 1 < disk.size() && disk.ray(row + 1) == ray ? row + 1 : -1, disk);
        if (disk.transmittance(row) == 0) {
            states[offset + variables.unfinished.index()] = 0;
        }
        states[offset + variables.running.index()] = states[offset + variables.unfinished.index()];
    }

    private void addGas(int count, StokesSamples into) {
        for (int parameter = 0; parameter < transfer.stokes().size(); parameter++) {
            add(transfer.stokes().get(parameter), janskys, count, into.channel(parameter));
        }
        add(variables.integrator.depth(), 1, count, into.channel(StokesSamples.OPTICAL_DEPTH));
    }

    private void add(Expr variable, double unit, int count, double[] sums) {
        int index = variable.index();
        for (int ray = 0; ray < count; ray++) {
            sums[ray] += unit * states[ray * stride + index];
        }
    }

    /** A variable of so many rays of the last batch. */
    DoubleStream values(Expr variable, int count) {
        return IntStream.range(0, count).mapToDouble(ray -> states[ray * stride + variable.index()]);
    }
}
