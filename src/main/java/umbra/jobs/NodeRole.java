package umbra.jobs;

/** What a node does: {@code umbra.role}. */
public enum NodeRole {
    ALL,
    API,
    WORKER;

    public boolean servesApi() {
        return this != WORKER;
    }

    public boolean runsJobs() {
        return this != API;
    }
}
