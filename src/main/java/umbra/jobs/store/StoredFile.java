package umbra.jobs.store;

import java.util.regex.Pattern;
import umbra.jobs.Job;
import umbra.jobs.queue.WorkItem;

/** A job's file, as its row lists it. Each attempt has keys of its own, so that none overwrites another's files. */
public record StoredFile(String name, String mediaType, long bytes, String sha256) {
    static final String ROOT = "jobs";

    private static final Pattern JOB_ID = Pattern.compile("[0-9a-f-]{36}");

    public static String prefix(String jobId) {
        return ROOT + "/" + jobId;
    }

    static String key(WorkItem item, int attempt, String name) {
        return prefix(item.jobId()) + (item.isPart() ? "/parts/" + item.part() : "") + "/" + attempt + "/" + name;
    }

    /** What stands in the place of the job's id, in any key under the root. */
    static String jobIdOf(String key) {
        return key.split("/", -1)[1];
    }

    static boolean isJobId(String text) {
        return JOB_ID.matcher(text).matches();
    }

    Job.File describe(String jobId) {
        return new Job.File(Job.href(jobId) + "/files/" + name, mediaType, bytes, sha256);
    }
}
