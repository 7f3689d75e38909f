package dev.extant.service.startup;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** Tells the operator where the service listens, since the container's own log is turned down. */
@Component
class ReadyMessage implements ApplicationListener<ApplicationReadyEvent> {
    private static final Logger log = LoggerFactory.getLogger(ReadyMessage.class);

    @Override
    public void onApplicationEvent(ApplicationReadyEvent event) {
        Environment settings = event.getApplicationContext().getEnvironment();
        String address = settings.getProperty("server.address", "localhost");
        String url = UriComponentsBuilder.newInstance()
                .scheme(settings.containsProperty("server.ssl.key-store") ? "https" : "http")
                .host(address.contains(":") ? "[" + address + "]" : address)
                .port(settings.getProperty("local.server.port"))
                .build()
                .toString();
        log.info("Extant is ready at {}, with its API reference at {}/swagger-ui.html", url, url);
    }
}
