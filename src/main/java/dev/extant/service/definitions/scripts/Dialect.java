package dev.extant.service.definitions.scripts;

import java.util.List;
import java.util.regex.Pattern;

/** The little that is known of one program's language. */
interface Dialect {
    String program();

    /** Found only in text for this program. */
    Pattern signature();

    /** Without comments and prompts, and with spaces only between words. */
    List<String> statements(String text);

    /** Carries out a statement, or throws {@link NotUnderstood}. */
    void run(String statement, Session session);
}
