package dev.extant.service.kinds.classes;

import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.resolution.Bidegree;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Limits;

/** The bidegrees of written classes, found while a request is read. */
public record ClassPlaces(ClassExpression.Degrees ground, ClassExpression.Degrees module, Origin origin, int limit) {
    /** The advice for a job that may be given bounds instead. */
    public static final String GIVE_BOUNDS = "give the job bounds, such as 'maxDegree'";

    public Bidegree ofField(ClassExpression a) {
        return admit("The class", a.filtration(), a.degree(ground, ground));
    }

    public Bidegree ofModule(ClassExpression x) {
        return admit("The class", x.filtration(), x.degree(ground, module));
    }

    /** Refuses a degree past the limit. */
    public Bidegree admit(String what, int s, long t) {
        if (Math.abs(t) > limit) {
            throw Limits.exceeded(origin.pointer(), what + " lies in degree " + t, "degree", limit);
        }
        return new Bidegree(s, (int) t);
    }
}
