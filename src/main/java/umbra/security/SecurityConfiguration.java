package umbra.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import umbra.web.Caller;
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
    SecurityFilterChain guards(
            HttpSecurity http,
            CorsOrigins origins,
            OriginGuard pages,
            CallerResolver callers,
            RateLimiter rateLimiter,
            NetworkBinding exposure) {
        RequestMatcher isPublic = new OrRequestMatcher(Stream.<RequestMatcher>concat(
                        PUBLIC.stream().map(PathPatternRequestMatcher::pathPattern),
                        Stream.of(exposure::isOnManagementPort))
                .toList());
        GuardFilter browsers = new GuardFilter(problems) {
            @Override
            void check(HttpServletRequest request) {
                pages.check(request);
            }
        };
        GuardFilter admission = new GuardFilter(problems) {
            @Override
            void check(HttpServletRequest request) {
                if (!isPublic.matches(request)) {
                    callers.identify(request).ifPresent(caller -> admit(caller, rateLimiter, request));
                }
            }
        };
        // There are no cookies and no sessions, so nothing is left for a CSRF token to protect.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.defaultsDisabled()
                        .addHeaderWriter(new ContentSecurityPolicy())
                        .addObjectPostProcessor(new EagerHeaders()))
                .addFilterBefore(browsers, CorsFilter.class)
                .cors(cors -> cors.configurationSource(origins))
                .addFilterBefore(admission, AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(routes -> routes.requestMatchers(isPublic)
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint((request, response, cause) ->
                        problems.resolveException(request, response, null, AuthProblems.noKey())))
                .build();
    }

    /** It guards paths only. Tomcat checks headers, and the routes have better answers for a wrong method or id. */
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
    RequestRejectedHandler oddPaths() {
        return (request, response, cause) -> problems.resolveException(
                request,
                response,
                null,
                new ProblemException(
                        HttpStatus.BAD_REQUEST,
                        "The address has a double slash, a semicolon, a dot segment or a control character in its"
                                + " path; /swagger-ui.html lists the routes"));
    }

    private static void admit(Caller caller, RateLimiter rateLimiter, HttpServletRequest request) {
        rateLimiter.count(caller);
        caller.attachTo(request);
        SecurityContextHolder.setContext(
                new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(caller, "", List.of())));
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
