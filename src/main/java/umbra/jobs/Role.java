package umbra.jobs;

/** What a node does: {@code umbra.role}. */
enum Role {
    ALL,
    API,
    WORKER;

    boolean answers() {
        return this != WORKER;
    }

    boolean computes() {
        return this != API;
    }
}
