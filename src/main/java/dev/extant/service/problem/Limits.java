package dev.extant.service.problem;

import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/**
 * How much one request may ask for: the settings under {@code extant.limits}.
 *
 * @param bodySize the size of a request body
 * @param nesting the depth of brackets, in JSON and in an expression
 * @param terms the terms that multiplying out a definition may make; long words and coefficients count as several
 * @param expressionLength the characters of one expression
 * @param digits the decimal digits of a coefficient's numerator or denominator
 * @param generators the generators of an algebra or a module, or the cells of a finite module
 * @param relations the relations of an algebra or a module, or the actions in a table
 * @param degree the absolute value of any degree or bound
 * @param storedSize the differentials of one resolution
 * @param queueLength the jobs that are queued or running
 * @param chartClasses the classes in one chart
 */
@ConfigurationProperties(prefix = "extant.limits", ignoreUnknownFields = false)
public record Limits(
        @DefaultValue("16MB") DataSize bodySize,
        @DefaultValue("200") int nesting,
        @DefaultValue("1000000") int terms,
        @DefaultValue("4000000") int expressionLength,
        @DefaultValue("1000") int digits,
        @DefaultValue("100000") int generators,
        @DefaultValue("1000000") int relations,
        @DefaultValue("10000") int degree,
        @DefaultValue("100GB") DataSize storedSize,
        @DefaultValue("1000") int queueLength,
        @DefaultValue("200000") int chartClasses) {

    public static Limits defaults() {
        return of(Map.of());
    }

    /** The defaults, but for these settings, named without their prefix. */
    public static Limits of(Map<String, String> settings) {
        return new Binder(new MapConfigurationPropertySource(settings)).bindOrCreate("", Limits.class);
    }

    /**
     * The refusal of input past a limit, naming the setting that raises it.
     *
     * @param what the start of a sentence, such as "The algebra has 200000 generators"
     * @param setting the setting's name without its prefix
     */
    public static Problem exceeded(String pointer, String what, String setting, long limit) {
        return exceeded(HttpStatus.UNPROCESSABLE_CONTENT, what, setting, limit).with("pointer", pointer);
    }

    /** The same where no one value of the body is at fault. */
    public static Problem exceeded(HttpStatus status, String what, String setting, long limit) {
        String name = "extant.limits." + setting;
        return new Problem(status, what + "; the limit is " + limit + " (" + name + ").").with("limit", name);
    }
}
