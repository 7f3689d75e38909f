package dev.extant.service.jobs.web;

import dev.extant.service.jobs.JobSettings;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Closes the API of a process that only takes jobs. Its health and metrics stay. */
@Component
class WorkerOnly implements WebMvcConfigurer, HandlerInterceptor {
    private final JobSettings settings;

    WorkerOnly(JobSettings settings) {
        this.settings = settings;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        if (settings.role() == JobSettings.Role.WORKER) {
            registry.addInterceptor(this).addPathPatterns("/api/**");
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        throw new Problem(
                HttpStatus.NOT_FOUND,
                "This process only takes jobs (extant.role=worker). Call one that serves the API.");
    }
}
