package dev.extant.service.definitions.scripts;

import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Refuses text that is meant for another program, and shows how the same is asked here. */
@Component
public class ScriptRefusals {
    /** A script has no bound on the degree, and a job needs one. */
    private static final int MAX_DEGREE = 10;

    private static final String EXAMPLE = """
            {"algebra":{"field":"Q","generators":["x","y"],"commutative":true,"relations":["x^2","x*y"]},"maxDegree":10}""";

    private final Definitions definitions;

    ScriptRefusals(Definitions definitions) {
        this.definitions = definitions;
    }

    /**
     * The refusal, if the text is a script.
     *
     * @param opening the start of its first sentence, such as "This is no module file"
     */
    public Optional<Problem> of(String text, HttpStatus status, String opening) {
        return Script.recognise(text)
                .map(script -> refusal(
                                script,
                                status,
                                opening + ": it is text for " + script.program() + ", which is not run here. ")
                        .with("program", script.program()));
    }

    private Problem refusal(Script script, HttpStatus status, String opening) {
        String obstacle = "It does more than can be translated.";
        if (script.question().isPresent()) {
            Script.Question question = script.question().get();
            ObjectNode job = job(question);
            try {
                definitions.read(job.path("algebra"), job.get("module"));
                String what = question.ideal().isPresent()
                        ? "the quotient by its ideal, as a module over its ring"
                        : "the ground field over its "
                                + (question.ring().relations().isEmpty() ? "" : "quotient ") + "ring";
                return new Problem(
                                status,
                                opening + "This job resolves " + what + ". Choose its 'maxDegree', and post it to"
                                        + " /api/v1/jobs: " + job)
                        .with("job", job);
            } catch (Problem refused) {
                obstacle = "Its translation is refused. " + refused.getMessage();
            }
        }
        return new Problem(
                status,
                opening + obstacle + " As an example, this job resolves the ground field over Q[x,y]/(x^2, xy): "
                        + EXAMPLE);
    }

    private static ObjectNode job(Script.Question question) {
        Ring ring = question.ring();
        ObjectNode job = CanonicalForm.JSON.objectNode();
        ObjectNode algebra = job.putObject("algebra").put("field", ring.field());
        ObjectNode letters = algebra.putObject("generators");
        for (int i = 0; i < ring.letters().size(); i++) {
            letters.put(ring.letters().get(i), ring.degrees().get(i));
        }
        switch (ring.kind()) {
            case POLYNOMIAL -> algebra.put("commutative", true);
            case EXTERIOR -> algebra.put("commutative", "graded");
            case FREE -> algebra.put("commutative", false);
        }
        ring.relations().forEach(algebra.putArray("relations")::add);
        question.ideal().ifPresent(ideal -> cyclic(job.putObject("module"), ring, ideal));
        job.put("maxDegree", MAX_DEGREE);
        question.length().ifPresent(length -> job.put("maxFiltration", length));
        return job;
    }

    private static void cyclic(ObjectNode module, Ring ring, List<String> ideal) {
        String generator = ring.letters().contains("u") ? "unit" : "u";
        module.putObject("generators").put(generator, 0);
        ArrayNode relations = module.putArray("relations");
        ideal.forEach(polynomial -> relations.add("(" + polynomial + ")*" + generator));
    }
}
