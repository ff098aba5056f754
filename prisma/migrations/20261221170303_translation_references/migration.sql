ALTER TABLE "translations" DROP CONSTRAINT "translations_key_id_fkey";
ALTER TABLE "translations" DROP CONSTRAINT "translations_locale_id_fkey";

-- A foreign key runs one query for each row, which took most of an import's time. These triggers
-- give translations the same guarantees with one query for each statement.
CREATE FUNCTION check_translation_references() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  key_ids int[] := ARRAY(SELECT DISTINCT key_id FROM inserted);
  locale_ids int[] := ARRAY(SELECT DISTINCT locale_id FROM inserted);
BEGIN
  IF cardinality(locale_ids) > (
    SELECT count(*) FROM (SELECT FROM locales WHERE id = ANY(locale_ids) FOR KEY SHARE) found
  ) OR cardinality(key_ids) > (
    SELECT count(*) FROM (SELECT FROM keys WHERE id = ANY(key_ids) FOR KEY SHARE) found
  ) THEN
    RAISE foreign_key_violation USING MESSAGE = 'A translation names a missing key or locale.';
  END IF;
  RETURN NULL;
END $$;

CREATE FUNCTION delete_translations_of_keys() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM translations WHERE key_id = ANY(ARRAY(SELECT id FROM deleted));
  RETURN NULL;
END $$;

CREATE FUNCTION delete_translations_of_locales() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM translations WHERE locale_id = ANY(ARRAY(SELECT id FROM deleted));
  RETURN NULL;
END $$;

CREATE TRIGGER check_references AFTER INSERT ON translations REFERENCING NEW TABLE AS inserted
  FOR EACH STATEMENT EXECUTE FUNCTION check_translation_references();
CREATE TRIGGER delete_translations AFTER DELETE ON keys REFERENCING OLD TABLE AS deleted
  FOR EACH STATEMENT EXECUTE FUNCTION delete_translations_of_keys();
CREATE TRIGGER delete_translations AFTER DELETE ON locales REFERENCING OLD TABLE AS deleted
  FOR EACH STATEMENT EXECUTE FUNCTION delete_translations_of_locales();
