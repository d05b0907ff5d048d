package umbra.jobs;

/** A job's file, as its row lists it. Each attempt has keys of its own, so that none overwrites another's files. */
record StoredFile(String name, String mediaType, long bytes, String sha256) {
    static String prefix(String jobId) {
        return "jobs/" + jobId;
    }

    static String prefix(String jobId, int attempt) {
        return prefix(jobId) + "/" + attempt;
    }

    static String key(String jobId, int attempt, String name) {
        return prefix(jobId, attempt) + "/" + name;
    }

    Job.File describe(String jobId) {
        return new Job.File(Job.href(jobId) + "/files/" + name, mediaType, bytes, sha256);
    }
}
