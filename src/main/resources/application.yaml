# docs/settings.md describes the settings. The defaults of umbra.limits are in the record Limits.
umbra:
  data-dir: ./data

server:
  address: 127.0.0.1
  port: 8080
  # Unless this is given, Spring trusts forwarded headers on a cloud platform, such as Kubernetes.
  forward-headers-strategy: none
  request.header.forwarded:
    naming: x-forwarded
    use-prefix: true
  tomcat:
    # Downloads and large bodies may hold 300 of them (umbra.limits).
    threads.max: 400
    # A class that starts at once must not overflow the queue of new connections.
    accept-count: 1000
    # BodyDrainer reads what no route has read.
    max-swallow-size: 0
    # A browser leaves these as they are in the address of an img, where they are JSON.
    relaxed-query-chars: ["[", "]", "{", "}"]

spring:
  application.name: umbra
  main.banner-mode: "off"
  autoconfigure.exclude:
    # ProblemValve handles what this would send to an error page.
    - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
    # It would make up a user and log its password.
    - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  # A thread for each @Scheduled method, so that one that waits for the store delays no other.
  task.scheduling.pool.size: 4
  # A request is checked as it comes in, and not again when its wait is over.
  security.filter.dispatcher-types: request
  flyway.locations: classpath:db/migration/common,classpath:db/migration/{vendor}
  # A body is read whatever its Content-Type, and uploads are streamed, so nothing else may consume it.
  mvc.formcontent.filter.enabled: false
  servlet.multipart.enabled: false
  mvc.servlet.load-on-startup: 1
  # Browsers ask whether the page's files have changed, so that after an upgrade they never mix two releases.
  web.resources.cache.cachecontrol.no-cache: true

management:
  endpoints.web.exposure.include: health,prometheus
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState,storage
  # The indicator "storage" checks the database, and logs no stack trace at each probe.
  health.db.enabled: false
  # A full disk stops new jobs, but the service still answers and must not be restarted for it.
  health.diskspace.enabled: false
  observations.enable.spring.security: false

springdoc:
  api-docs.version: openapi_3_0
  default-produces-media-type: application/json
  override-with-generic-response: false
  paths-to-match: /v1/**
  writer-with-order-by-keys: false
  swagger-ui:
    disable-swagger-default-url: true
    validator-url: none

logging.pattern.correlation: "%replace([job %X{job} part %X{part}] ){' part (?=])|^.job  .*', ''}"
logging.level:
  root: warn
  umbra: info
  # It warns of each connection that an outage has closed.
  com.zaxxer.hikari.pool.PoolBase: error
  # It quotes a malformed request, with any key or link in it.
  org.apache.coyote: warn
  # These report a caller's mistake, or that the API docs are on, as a warning.
  org.springdoc.core.events: error
  org.springframework.web.servlet.PageNotFound: error
  org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver: error
