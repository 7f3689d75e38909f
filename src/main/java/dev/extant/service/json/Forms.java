package dev.extant.service.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a sealed interface whose records are the ways to write one value. The JSON type chooses among them; of several
 * objects, the one that knows most of the keys given, and then the first.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Forms {
    /** What is expected, as in "must be a name or a table". */
    String value();

    /** If set, the refusal of an object whose keys belong to no form, or to several. */
    String mixed() default "";
}
