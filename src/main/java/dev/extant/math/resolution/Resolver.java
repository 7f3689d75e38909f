package dev.extant.math.resolution;

/** An engine's working state for one resolution, for one caller at a time. It may be kept between jobs, or dropped. */
public interface Resolver {
    /** What it was given and what it has reported since. */
    Frontier frontier();

    /**
     * Computes what lies between the frontier and the region, and reports it to the run. The bytes reported do not
     * depend on threads, kernels, or the regions asked before. After an exception this resolver must be dropped.
     */
    void extend(Region region, Run run);

    /** An estimate of the memory that keeping this state holds. */
    long retainedBytes();
}
