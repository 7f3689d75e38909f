-- When a death of its worker was last counted. Tasks that fell silent before then died in the same outage.
ALTER TABLE jobs ADD COLUMN crashed_at timestamptz;

-- All the resolutions that a job uses, in the order of its plan. The first is also resolution_id.
ALTER TABLE jobs ADD COLUMN resolution_ids uuid[];
UPDATE jobs SET resolution_ids = array_remove(ARRAY [resolution_id, field_resolution_id], NULL);
ALTER TABLE jobs ALTER COLUMN resolution_ids SET NOT NULL, DROP COLUMN field_resolution_id;
