package umbra.jobs;

/** What a node does: {@code umbra.role}. */
public enum Role {
    ALL,
    API,
    WORKER;

    public boolean responses() {
        return this != WORKER;
    }

    public boolean computes() {
        return this != API;
    }
}
