package umbra.engine.formula;

/** A device beside the CPU that runs programs. Any thread may use it. */
public interface Accelerator {

    /** For a machine that has none. */
    Accelerator NONE = new Accelerator() {
        @Override
        public boolean isWorking() {
            return false;
        }

        @Override
        public Runner runner(Program program, Runner fallback) {
            return fallback;
        }
    };

    boolean isWorking();

    /** A runner on the device. The fallback takes over if that fails. */
    Runner runner(Program program, Runner fallback);
}
