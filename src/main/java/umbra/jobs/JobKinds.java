package umbra.jobs;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;

/** The kinds of job that this service has. */
@Component
public final class JobKinds {
    private final Map<String, JobKind<?, ?>> byName = new TreeMap<>();

    JobKinds(List<JobKind<?, ?>> kinds) {
        byName.putAll(kinds.stream().collect(Collectors.toMap(JobKind::name, kind -> kind)));
    }

    public Set<String> names() {
        return byName.keySet();
    }

    public Collection<JobKind<?, ?>> all() {
        return byName.values();
    }

    public JobKind<?, ?> named(String name) {
        return Objects.requireNonNull(byName.get(name), () -> "No kind of job is named " + name);
    }

    /** Into how many parts a job is split. */
    public int parts(NewJob job, JobSettings.Workers workers, boolean cluster) {
        return named(job.kind()) instanceof DivisibleJobKind<?, ?, ?> kind ? parts(kind, job, workers, cluster) : 1;
    }

    private static <Q> int parts(
            DivisibleJobKind<Q, ?, ?> kind, NewJob job, JobSettings.Workers workers, boolean cluster) {
        Q request = kind.requestType().cast(job.request());
        return workers.parts(job.coreSeconds(), kind.pieces(request), cluster, kind.loneNodePartWork(request));
    }

    public JobKind<?, ?> taking(Class<?> requestType) {
        return all().stream()
                .filter(kind -> kind.requestType() == requestType)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No JobKind bean takes a " + requestType.getName()));
    }

    /** The class that a kind's declaration gives for a type parameter of its interface. */
    @SuppressWarnings("unchecked") // The caller names that same parameter.
    static <T> Class<T> typeArgument(JobKind<?, ?> kind, Class<?> generic, int index) {
        return (Class<T>) ResolvableType.forClass(generic, kind.getClass())
                .getGeneric(index)
                .toClass();
    }
}
