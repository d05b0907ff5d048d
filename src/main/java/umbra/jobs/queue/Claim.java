package umbra.jobs.queue;

import umbra.jobs.SizeClass;

/** A worker's hold on an entry of a lane. The version rises each time that a worker takes the entry. */
public record Claim(WorkItem item, SizeClass lane, long version) {}
