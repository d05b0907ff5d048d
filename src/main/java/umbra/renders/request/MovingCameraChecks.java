package umbra.renders.request;

import umbra.engine.camera.Motion;
import umbra.engine.scene.Scene;
import umbra.web.problem.ValidationErrors;

/** Refuses what cannot work for a moving camera. */
public final class MovingCameraChecks {

    private MovingCameraChecks() {}

    public static void check(RenderRequest given, Scene scene, ValidationErrors errors) {
        if (!scene.camera().isMoving()) {
            return;
        }
        if (!scene.lensing() && scene.camera().motion() instanceof Motion.Ride) {
            errors.reject(
                    "/lensing",
                    "a ride is a fall round the hole, which lensing false takes away; use lensing true, or a camera with a velocity in place of the ride");
        }
        if (given.isObserved()) {
            errors.reject(
                    scene.camera().motion() instanceof Motion.Ride ? "/camera/ride" : "/camera/velocity",
                    "an observation stands for a far telescope at rest, and a moving camera's flux cannot be scaled to that; use a camera at rest, or leave observation out");
        }
        if (scene.disk() != null && given.disk() != null && given.disk().isShiftApproximate()) {
            errors.reject(
                    "/disk/shiftModel",
                    "approximate has no term for the camera's motion; use the shiftModel exact, or a camera at rest");
        }
    }
}
