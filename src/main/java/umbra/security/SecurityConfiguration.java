package umbra.security;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import umbra.web.problem.ProblemException;

/** Puts the guards in their order. Whatever is not listed as public needs a caller, so a new route is never open. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    private static final List<String> PUBLIC = List.of(
            "/",
            "/index.html",
            "/favicon.ico",
            "/page/**",
            "/swagger-ui.html",
            "/swagger-ui/**",
            "/v3/api-docs/**",
            "/v3/api-docs.yaml",
            "/actuator/health/**");

    private final HandlerExceptionResolver problems;

    SecurityConfiguration(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.problems = problems;
    }

    @Bean
    static AuthSettings authSettings(Environment settings) {
        return AuthSettings.of(settings);
    }

    @Bean
    SecurityFilterChain securityFilterChain(
            HttpSecurity http,
            CorsOrigins origins,
            OriginGuard originGuard,
            CallerResolver callers,
            NetworkBinding network) {
        RequestMatcher publicPaths = new OrRequestMatcher(PUBLIC.stream()
                .<RequestMatcher>map(PathPatternRequestMatcher::pathPattern)
                .toList());
        Filter authentication = guard(request -> {
            if (!publicPaths.matches(request) && !network.isOnManagementPort(request)) {
                callers.authenticate(request).attachTo(request);
            }
        });
        // There are no cookies and no sessions, so nothing is left for a CSRF token to protect.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.defaultsDisabled()
                        .addHeaderWriter(new ContentSecurityPolicy())
                        .addObjectPostProcessor(new EagerHeaders()))
                .addFilterBefore(guard(originGuard::check), CorsFilter.class)
                .cors(cors -> cors.configurationSource(origins))
                .addFilterAfter(authentication, CorsFilter.class)
                .build();
    }

    /** It guards paths only. Tomcat checks headers, and the routes have better errors for a wrong method or id. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setUnsafeAllowAnyHttpMethod(true);
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowedHeaderValues(value -> true);
        firewall.setAllowedParameterNames(name -> true);
        return firewall;
    }

    @Bean
    RequestRejectedHandler rejectedPathHandler() {
        return (request, response, cause) -> problems.resolveException(
                request,
                response,
                null,
                new ProblemException(
                        HttpStatus.BAD_REQUEST,
                        "The address has a double slash, a semicolon, a dot segment or a control character in its"
                                + " path; " + request.getContextPath() + "/swagger-ui.html lists the routes"));
    }

    /** A filter that makes one check. What that throws gets the same response as if a route had thrown it. */
    private Filter guard(Consumer<HttpServletRequest> check) {
        return (request, response, chain) -> {
            try {
                check.accept((HttpServletRequest) request);
            } catch (RuntimeException e) {
                problems.resolveException((HttpServletRequest) request, (HttpServletResponse) response, null, e);
                return;
            }
            chain.doFilter(request, response);
        };
    }

    /** By default headers are written on the way out, when another thread may already be sending events. */
    private static final class EagerHeaders implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
