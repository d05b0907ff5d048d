package umbra.jobs.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import umbra.jobs.JobSettings;
import umbra.jobs.NodeRole;
import umbra.storage.StorageSettings;
import umbra.storage.database.Database;
import umbra.web.problem.ProblemException;
import umbra.web.validation.Words;

/** Refuses a role that the storage cannot serve, and keeps callers off a worker. */
@Component
final class NodeRoleGuard implements WebMvcConfigurer, HandlerInterceptor {
    private static final Logger log = LoggerFactory.getLogger(NodeRoleGuard.class);

    private final NodeRole role;

    NodeRoleGuard(JobSettings settings, Database database, StorageSettings storage) {
        role = settings.role();
        if (role != NodeRole.ALL && !(database.isShared() && storage.isShared())) {
            throw new InvalidConfigurationPropertyValueException(
                    "umbra.role",
                    Words.of(role),
                    "Such a node shares its jobs and files with others. Give spring.datasource.url, and"
                            + " umbra.storage.s3.bucket or umbra.storage.folder; or use the role all.");
        }
        if (database.isShared() && !storage.isShared()) {
            log.warn("Files stay in this node's data folder. Before another node joins, move them to"
                    + " umbra.storage.s3.bucket or umbra.storage.folder");
        }
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        if (!role.servesApi()) {
            registry.addInterceptor(this).addPathPatterns("/v1/**");
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        throw new ProblemException(
                HttpStatus.NOT_FOUND, "This node is a worker (umbra.role); call a node whose role is api or all");
    }
}
