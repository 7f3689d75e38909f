package dev.extant.service.http;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.accept.ContentNegotiationStrategy;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** A route of the API that has one form of answer gives it, whatever the header {@code Accept} says. */
@Component
class JsonByDefault implements WebMvcConfigurer {
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer configurer) {
        ContentNegotiationStrategy header = new HeaderContentNegotiationStrategy();
        configurer.strategies(List.of(request -> isForApi(request)
                ? List.of(MediaType.APPLICATION_JSON, MediaType.ALL)
                : header.resolveMediaTypes(request)));
    }

    private static boolean isForApi(NativeWebRequest request) {
        return request.getNativeRequest() instanceof HttpServletRequest servlet
                && servlet.getServletPath().startsWith("/api/");
    }
}
