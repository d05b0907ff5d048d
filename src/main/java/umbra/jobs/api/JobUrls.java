package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import umbra.jobs.Job;
import umbra.security.SignedLink;

/** The URLs in the response to one request: under a proxy's prefix, and with the link that let the request in. */
record JobUrls(String prefix, @Nullable SignedLink link) {
    static JobUrls of(HttpServletRequest request) {
        return new JobUrls(request.getContextPath(), SignedLink.of(request).orElse(null));
    }

    String resolve(String path) {
        return prefix + (link == null ? path : link.addTo(path));
    }

    String location(Job job) {
        return resolve(Job.href(job.id()));
    }

    Job applyTo(Job job) {
        return job.withHrefs(this::resolve);
    }
}
