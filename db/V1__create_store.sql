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

-- Chain maps from one resolution to that of the ground field. They are a cache: any row may be dropped.
CREATE TABLE chain_maps (
    source_id uuid    NOT NULL REFERENCES resolutions ON DELETE CASCADE,
    target_id uuid    NOT NULL REFERENCES resolutions ON DELETE CASCADE,
    -- The SHA-256 of the class that the map lifts, as results write it.
    class_key text    NOT NULL,
    -- CRC-32C of images.
    checksum  integer NOT NULL,
    images    bytea   NOT NULL,
    PRIMARY KEY (source_id, target_id, class_key)
);

ALTER TABLE chain_maps ALTER COLUMN images SET STORAGE EXTERNAL;

-- The answers to jobs of the kinds other than 'resolution', as JSON, under a hash of what was asked.
CREATE TABLE results (
    key           text PRIMARY KEY,
    resolution_id uuid REFERENCES resolutions ON DELETE CASCADE,
    body          text NOT NULL
);

CREATE INDEX results_by_resolution ON results (resolution_id);

CREATE TABLE jobs (
    id                  uuid PRIMARY KEY,
    ordinal             bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind                text             NOT NULL,
    status              text             NOT NULL
        CHECK (status IN ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    -- The job that needs this one's resolution. Lists show only jobs without one.
    parent_id           uuid REFERENCES jobs ON DELETE CASCADE,
    resolution_id       uuid REFERENCES resolutions ON DELETE CASCADE,
    -- The ground field's resolution, where the job uses it too.
    field_resolution_id uuid REFERENCES resolutions ON DELETE SET NULL,
    engine              text             NOT NULL,
    max_degree          integer,
    max_filtration      integer,
    max_stem            integer,
    -- For the kinds other than 'resolution': the body, and where its answer is kept.
    request             text,
    result_key          text,
    -- Counts the starts. Only the worker that made the latest one may write.
    attempt             integer          NOT NULL,
    -- How often its worker has died since it last stored anything.
    crashes             integer          NOT NULL,
    -- The filtrations in each range if the job is spread over workers, else 0.
    range_width         integer          NOT NULL,
    progress            double precision NOT NULL,
    generators_reused   bigint           NOT NULL,
    generators_computed bigint           NOT NULL,
    elapsed_millis      bigint           NOT NULL,
    -- An RFC 9457 problem, as JSON.
    error               text,
    created_at          timestamptz      NOT NULL,
    started_at          timestamptz,
    ended_at            timestamptz,
    CHECK (kind <> 'resolution' OR resolution_id IS NOT NULL)
);

CREATE INDEX jobs_by_resolution ON jobs (resolution_id);
CREATE INDEX jobs_by_parent ON jobs (parent_id) WHERE parent_id IS NOT NULL;
CREATE INDEX jobs_by_result ON jobs (result_key) WHERE result_key IS NOT NULL;
CREATE INDEX jobs_by_end ON jobs (ended_at);

-- The processes that take jobs.
CREATE TABLE workers (
    id          uuid PRIMARY KEY,
    alive_until timestamptz NOT NULL
);

-- The queue, with the columns that db-scheduler expects. A job's task is ('job', its id), and that of a range of
-- its filtrations is ('range', its id/the first filtration).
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
