package dev.extant.service.plans;

/**
 * One kind of job. Spring collects the beans, and the OpenAPI document is generated from the two records.
 *
 * @param <Q> the request: all fields of the body but {@code kind}
 * @param <R> the result. If it is {@code Tabular}, it comes in every format of a table.
 */
public abstract class JobKind<Q, R> {
    private final String name;
    private final Class<Q> requestType;
    private final Class<R> resultType;

    protected JobKind(String name, Class<Q> requestType, Class<R> resultType) {
        this.name = name;
        this.requestType = requestType;
        this.resultType = resultType;
    }

    /** Checks a request, and says what it takes. This runs when the job is posted, and again on the worker. */
    public abstract Plan<R> plan(Q request);

    /** Whether it means anything for unstable modules. */
    public boolean takesUnstable() {
        return false;
    }

    public String name() {
        return name;
    }

    public Class<Q> requestType() {
        return requestType;
    }

    public Class<R> resultType() {
        return resultType;
    }
}
