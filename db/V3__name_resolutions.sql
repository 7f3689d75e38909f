-- The first module expression that was typed for it. It is no part of its identity.
ALTER TABLE resolutions ADD COLUMN name text;
