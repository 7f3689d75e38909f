package dev.extant.service.store;

/** A result that is an Ext table, or holds one. It can be had in every format of a table. */
public interface Tabular {
    ExtTable table();

    /** What a chart calls the table, where it is not the resolution's own. */
    default String title(String module, String field) {
        return "Ext(" + module + ", N)";
    }
}
