CREATE TABLE IF NOT EXISTS phrasebook_revision (
  id INTEGER NOT NULL PRIMARY KEY,
  token VARCHAR(36) NOT NULL
);

INSERT INTO phrasebook_revision SELECT 1, '' WHERE NOT EXISTS (SELECT 1 FROM phrasebook_revision);

CREATE TABLE IF NOT EXISTS phrasebook_overrides (
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL,
  content VARCHAR NOT NULL,
  PRIMARY KEY (locale, message_key)
);

CREATE TABLE IF NOT EXISTS phrasebook_records (
  record_type VARCHAR(200) NOT NULL,
  attribute VARCHAR(200) NOT NULL,
  record_id VARCHAR(200) NOT NULL,
  locale VARCHAR(64) NOT NULL,
  format_version INTEGER NOT NULL,
  content VARCHAR NOT NULL,
  PRIMARY KEY (record_type, attribute, record_id, locale)
);

CREATE TABLE IF NOT EXISTS phrasebook_changes (
  change_number BIGINT NOT NULL PRIMARY KEY,
  previous_token VARCHAR(36) NOT NULL,
  token VARCHAR(36) NOT NULL,
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL
);

CREATE TABLE IF NOT EXISTS phrasebook_history (
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL,
  edit_number BIGINT NOT NULL,
  epoch_millis BIGINT NOT NULL,
  author VARCHAR(200) NOT NULL,
  content_before VARCHAR NOT NULL,
  content_after VARCHAR NOT NULL,
  PRIMARY KEY (locale, message_key, edit_number)
);
