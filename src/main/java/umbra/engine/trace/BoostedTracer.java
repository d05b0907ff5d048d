package umbra.engine.trace;

import java.util.function.Function;
import umbra.engine.Progress;

/** Lets a tracer that knows only observers at rest serve a moving one, by aberration and the Doppler shift. */
public final class BoostedTracer implements Tracer {
    private final Tracer tracer;
    private final LorentzBoost boost;
    private final double time;
    private Rays atRest = new Rays(0);
    private double[] frequencies = {};

    private BoostedTracer(Tracer tracer, TraceGeometry geometry) {
        this.tracer = tracer;
        boost = new LorentzBoost(geometry.spacetime(), geometry.observer());
        time = geometry.observer().time();
    }

    /** The factory's own tracer if the observer is at rest. */
    public static Tracer of(TraceGeometry geometry, Function<TraceGeometry, Tracer> factory) {
        TraceGeometry rest = geometry.atRest();
        Tracer tracer = factory.apply(rest);
        return rest.equals(geometry) ? tracer : new BoostedTracer(tracer, geometry);
    }

    @Override
    public void trace(Rays rays, RayHits hits, Progress progress) {
        if (frequencies.length < rays.size()) {
            frequencies = new double[rays.size()];
            atRest = new Rays(rays.size());
        }
        atRest.clear();
        for (int ray = 0; ray < rays.size(); ray++) {
            frequencies[ray] = boost.addRayAtRest(rays, ray, atRest);
        }
        tracer.trace(atRest, hits, progress);
        tracer.addDelays(atRest, hits, progress);
        for (int ray = 0; ray < rays.size(); ray++) {
            hits.scalePhoton(ray, frequencies[ray]);
            for (int hit = ray; hit != RayHits.NONE; hit = hits.next(hit)) {
                hits.setDelay(hit, hits.delay(hit) - time);
            }
        }
    }
}
