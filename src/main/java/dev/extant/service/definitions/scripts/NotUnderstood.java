package dev.extant.service.definitions.scripts;

/** Ends the translation of a script that does more than a {@link Dialect} knows. */
final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotUnderstood() {
        super(null, null, false, false);
    }

    static void unless(boolean understood) {
        if (!understood) {
            throw new NotUnderstood();
        }
    }
}
