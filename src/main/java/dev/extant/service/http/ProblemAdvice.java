package dev.extant.service.http;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.service.database.DatabaseFaults;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.util.DisconnectedClientHelper;

/** Answers whatever a route throws as {@code application/problem+json}, whichever type the client accepts. */
@RestControllerAdvice
class ProblemAdvice extends ResponseEntityExceptionHandler {
    @ExceptionHandler
    ResponseEntity<Object> refused(Problem problem) {
        ProblemDetail body = problem.body();
        return createResponseEntity(body, HttpHeaders.EMPTY, HttpStatusCode.valueOf(body.getStatus()));
    }

    @ExceptionHandler
    ResponseEntity<Object> invalid(InvalidInputException e) {
        return refused(new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(e.getMessage())));
    }

    @ExceptionHandler
    ResponseEntity<Object> malformedQuery(InvalidParameterException e) {
        return refused(new Problem(HttpStatus.BAD_REQUEST, "The query string is not valid percent-encoded UTF-8."));
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<Object> unexpected(Exception e, HttpServletRequest request) {
        if (DatabaseFaults.isDiskFull(e)) {
            return refused(DatabaseFaults.diskFull());
        }
        if (DatabaseFaults.isBusy(e)) {
            return refused(new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE, "The service has too many requests at once. Try again later."));
        }
        if (DatabaseFaults.isAway(e)) {
            logger.warn("The database cannot be reached: " + e.getMessage());
            return refused(
                    new Problem(HttpStatus.SERVICE_UNAVAILABLE, "The database cannot be reached. Try again later."));
        }
        if (DisconnectedClientHelper.isClientDisconnectedException(e)) {
            return null;
        }
        logger.error(request.getMethod() + " " + request.getRequestURI() + " failed", e);
        return refused(new Problem(HttpStatus.INTERNAL_SERVER_ERROR, ContainerErrors.FAULT));
    }

    @Override
    protected ResponseEntity<Object> handleNoResourceFoundException(
            NoResourceFoundException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return refused(new Problem(
                HttpStatus.NOT_FOUND,
                "There is no route " + Names.quote("/" + e.getResourcePath()) + ". /swagger-ui.html lists them."));
    }

    @Override
    protected ResponseEntity<Object> handleTypeMismatch(
            TypeMismatchException e, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String name = Objects.requireNonNullElse(e.getPropertyName(), "parameter");
        Class<?> type = Objects.requireNonNullElse(e.getRequiredType(), Object.class);
        String hint = ClassUtils.isAssignable(Integer.class, type) ? ": it must be an integer." : ".";
        String value = Names.quote(String.valueOf(e.getValue()));
        return refused(new Problem(HttpStatus.BAD_REQUEST, Names.quote(name) + " cannot be " + value + hint));
    }

    @Override
    protected ResponseEntity<Object> createResponseEntity(
            @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return createResponseEntity(body, headers, status);
    }

    private static ResponseEntity<Object> createResponseEntity(
            @Nullable Object body, HttpHeaders headers, HttpStatusCode status) {
        return ResponseEntity.status(status)
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(body);
    }
}
