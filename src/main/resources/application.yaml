extant:
  data-dir: ${user.home}/.extant

server:
  address: 127.0.0.1
  compression:
    enabled: true
    mime-types: application/json, application/vnd.seqsee+json, application/x-tex, application/vnd.spectralsequences+tex,
      image/svg+xml, text/css, text/csv, text/html, text/javascript, text/plain
  tomcat:
    # Module expressions such as C2[3] and C2^Ceta appear in query strings.
    relaxed-query-chars: ["[", "]", "^"]

spring:
  application:
    name: extant
  main:
    banner-mode: "off"
    log-startup-info: false
  autoconfigure:
    exclude:
      # ProblemAdvice and ContainerErrors answer every error.
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
      # There are keys, but no users.
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
  lifecycle:
    timeout-per-shutdown-phase: 5s
  datasource:
    hikari:
      # While the database is away, a request is told so within this many milliseconds.
      connection-timeout: 3000
      validation-timeout: 1000
      data-source-properties:
        # Housekeeping knows the service's own sessions by this name.
        ApplicationName: extant
        tcpKeepAlive: true
  web:
    resources:
      cache:
        cachecontrol:
          no-cache: true
  mvc:
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false
  jpa:
    open-in-view: false
    hibernate:
      ddl-auto: none
    properties:
      hibernate.jdbc.batch_size: 100

management:
  endpoints:
    access:
      default: none
    web:
      discovery:
        enabled: false
      exposure:
        include: health, prometheus
  endpoint:
    health:
      access: read-only
      probes:
        enabled: true
      group:
        liveness:
          include: livenessState, embeddedDatabase
        readiness:
          include: readinessState, db
    prometheus:
      access: read-only

springdoc:
  default-produces-media-type: application/json
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true

logging:
  level:
    root: warn
    dev.extant: info
    # These repeat what the start-up report, or the answer to the client, already says.
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.web.servlet.PageNotFound: error
    org.springframework.boot.webmvc.autoconfigure.WelcomePageHandlerMapping: error
  pattern:
    console: "%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %msg%n%wEx"
