-- An algebra and a module in canonical form. The JSON is kept as text, since the order of its keys has meaning.
CREATE TABLE definitions (
    key     text PRIMARY KEY,
    algebra text NOT NULL,
    module  text NOT NULL
);

CREATE TABLE resolutions (
    id              uuid PRIMARY KEY,
    ordinal         bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    definition_key  text        NOT NULL REFERENCES definitions,
    engine          text        NOT NULL,
    -- Names the basis and the version of the bytes in generator_blocks.differentials.
    block_format    text        NOT NULL,
    -- The module is zero below this degree.
    bottom_degree   integer     NOT NULL,
    -- Element s + 1 is the degree through which all generators of P_s are stored.
    frontier        integer[]   NOT NULL DEFAULT '{}',
    generator_count bigint      NOT NULL DEFAULT 0,
    stored_bytes    bigint      NOT NULL DEFAULT 0,
    created_at      timestamptz NOT NULL DEFAULT now(),
    updated_at      timestamptz NOT NULL DEFAULT now(),
    UNIQUE (definition_key, engine)
);

-- Consecutive generators of P_s in degree t. Rows are appended with the frontier that covers them, and never changed.
CREATE TABLE generator_blocks (
    resolution_id   uuid    NOT NULL REFERENCES resolutions ON DELETE CASCADE,
    s               integer NOT NULL,
    t               integer NOT NULL,
    first_index     integer NOT NULL,
    generator_count integer NOT NULL CHECK (generator_count > 0),
    -- CRC-32C of s, t, first_index and generator_count, each as four big-endian bytes, and then of differentials.
    checksum        integer NOT NULL,
    differentials   bytea   NOT NULL,
    -- The index alone answers Ext queries.
    PRIMARY KEY (resolution_id, s, first_index) INCLUDE (t, generator_count)
);

-- Differentials are dense already; trying to compress them only costs time.
ALTER TABLE generator_blocks ALTER COLUMN differentials SET STORAGE EXTERNAL;

CREATE TABLE jobs (
    id                  uuid PRIMARY KEY,
    ordinal             bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind                text             NOT NULL,
    status              text             NOT NULL
        CHECK (status IN ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    resolution_id       uuid REFERENCES resolutions ON DELETE CASCADE,
    engine              text,
    max_degree          integer,
    max_filtration      integer,
    max_stem            integer,
    -- Counts the starts. Only the worker that made the latest one may write.
    attempt             integer          NOT NULL,
    -- Whether this job is the one that may extend its resolution.
    writing             boolean          NOT NULL CHECK (NOT writing OR status = 'RUNNING'),
    progress            double precision NOT NULL,
    generators_reused   bigint           NOT NULL,
    generators_computed bigint           NOT NULL,
    elapsed_millis      bigint           NOT NULL,
    -- An RFC 9457 problem, as JSON.
    error               text,
    created_at          timestamptz      NOT NULL,
    started_at          timestamptz,
    ended_at            timestamptz,
    CHECK (kind <> 'resolution' OR (resolution_id IS NOT NULL AND engine IS NOT NULL))
);

CREATE INDEX jobs_by_resolution ON jobs (resolution_id);
CREATE UNIQUE INDEX jobs_one_writer ON jobs (resolution_id) WHERE writing;

-- The queue, with the columns that db-scheduler expects. A job's task is ('job', its id).
CREATE TABLE scheduled_tasks (
    task_name            text        NOT NULL,
    task_instance        text        NOT NULL,
    task_data            bytea,
    execution_time       timestamptz NOT NULL,
    priority             smallint,
    picked               boolean     NOT NULL,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    version              bigint      NOT NULL,
    PRIMARY KEY (task_name, task_instance)
);

CREATE INDEX scheduled_tasks_by_time ON scheduled_tasks (execution_time);
CREATE INDEX scheduled_tasks_by_heartbeat ON scheduled_tasks (last_heartbeat);
