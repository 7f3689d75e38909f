-- When a death of its worker was last counted. Tasks that fell silent before then died in the same outage.
ALTER TABLE jobs ADD COLUMN crashed_at timestamptz;
