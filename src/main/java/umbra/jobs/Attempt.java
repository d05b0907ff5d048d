package umbra.jobs;

/**
 * One start of a step.
 *
 * @param row the job as it was at this start
 * @param number counts the step's starts. Only the latest may write
 * @param tries counts those that were not handed back, so all but this one were lost with their workers
 */
record Attempt(Step step, JobRows.Row row, int number, int tries) {
    String jobId() {
        return step.jobId();
    }

    boolean joins() {
        return !step.isPart() && row.isSplit();
    }

    String key(String fileName) {
        return StoredFile.key(step, number, fileName);
    }
}
