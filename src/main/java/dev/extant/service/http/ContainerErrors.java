package dev.extant.service.http;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.JsonNodeFactory;

/** Answers as problems the errors that never reach a route, such as a malformed URL. Tomcat would send HTML. */
@Component
class ContainerErrors implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    static final String FAULT = "The service failed to answer this request. Its log has the cause.";

    @Override
    public void customize(ConfigurableTomcatWebServerFactory factory) {
        // Most clients send a whole body before they read, and would see a broken pipe in place of its refusal.
        factory.addConnectorCustomizers(connector -> connector.setProperty("maxSwallowSize", "-1"));
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            // Added last, so it is the first to see an error on the way out.
            host.getPipeline().addValve(new ProblemValve());
        });
    }

    private static final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, Throwable cause) {
            HttpStatus status = HttpStatus.resolve(response.getStatus());
            if (status == null || !status.isError() || response.getContentWritten() > 0) {
                return;
            }
            if (!response.setErrorReported()) {
                return;
            }
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(JsonNodeFactory.instance
                            .objectNode()
                            .put("title", status.getReasonPhrase())
                            .put("status", status.value())
                            .put("detail", detail(status))
                            .toString());
                    response.finishResponse();
                }
            } catch (IOException | IllegalStateException e) {
                getContainer().getLogger().debug("The client left before its error was sent", e);
            }
        }

        private static String detail(HttpStatus status) {
            return switch (status) {
                case BAD_REQUEST ->
                    "The URL or a header is malformed or too long. In a URL, percent-encode spaces"
                            + " and characters such as ^ [ ] { } | and %.";
                case INTERNAL_SERVER_ERROR -> FAULT;
                default -> status.getReasonPhrase() + ".";
            };
        }
    }
}
