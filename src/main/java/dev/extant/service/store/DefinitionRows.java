package dev.extant.service.store;

import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The canonical algebras and modules that have a resolution. */
@Component
public class DefinitionRows {
    /** The two JSON texts. */
    public record Row(String algebra, String module) {}

    private final JdbcClient jdbc;
    private final Definitions definitions;

    DefinitionRows(JdbcClient jdbc, Definitions definitions) {
        this.jdbc = jdbc;
        this.definitions = definitions;
    }

    void insertIfAbsent(Definition definition) {
        jdbc.sql("INSERT INTO definitions (key, algebra, module) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                .params(
                        definition.key(),
                        definition.algebra().toString(),
                        definition.module().toString())
                .update();
    }

    public Row row(String key) {
        return jdbc.sql("SELECT algebra, module FROM definitions WHERE key = ?")
                .param(key)
                .query((row, number) -> new Row(row.getString(1), row.getString(2)))
                .single();
    }

    Definition restore(String key) {
        Row row = row(key);
        return definitions.restore(
                JsonMapper.shared().readTree(row.algebra()), JsonMapper.shared().readTree(row.module()));
    }
}
