extant:
  data-dir: ${user.home}/.extant

server:
  address: 127.0.0.1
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
    # ProblemAdvice and ContainerErrors answer every error.
    exclude: org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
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
        include: health
  endpoint:
    health:
      access: read-only

springdoc:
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
