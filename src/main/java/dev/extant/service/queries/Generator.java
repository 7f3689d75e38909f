package dev.extant.service.queries;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A basis element of the free module P_s. Its name also stands for the dual class in Ext.")
record Generator(
        @Schema(description = "g{s}_{i}, where i counts from 0 within P_s. It never changes.", example = "g2_1")
        String name,

        @Schema(description = "The filtration.", example = "2")
        int s,

        @Schema(description = "The internal degree.", example = "4")
        int t,

        @Schema(description = "Its image in P_{s−1}, or in the module for s = 0.", example = "Sq3*g1_0 + Sq2*g1_1")
        String differential,

        @Schema(description = "Over a quiver, that of its projective.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String vertex) {}
