package dev.extant;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication
@ConfigurationPropertiesScan
public class ExtantApplication {
    public static void main(String[] args) {
        SpringApplication.run(ExtantApplication.class, args);
    }
}
