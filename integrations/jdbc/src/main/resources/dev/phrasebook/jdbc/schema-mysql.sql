CREATE TABLE IF NOT EXISTS phrasebook_revision (
  id INTEGER NOT NULL PRIMARY KEY,
  token VARCHAR(36) NOT NULL
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin;

INSERT IGNORE INTO phrasebook_revision VALUES (1, '');

CREATE TABLE IF NOT EXISTS phrasebook_overrides (
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL,
  content LONGTEXT NOT NULL,
  PRIMARY KEY (locale, message_key)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin;

CREATE TABLE IF NOT EXISTS phrasebook_records (
  record_type VARCHAR(200) NOT NULL,
  attribute VARCHAR(200) NOT NULL,
  record_id VARCHAR(200) NOT NULL,
  locale VARCHAR(64) NOT NULL,
  format_version INTEGER NOT NULL,
  content LONGTEXT NOT NULL,
  PRIMARY KEY (record_type, attribute, record_id, locale)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin;

CREATE TABLE IF NOT EXISTS phrasebook_changes (
  change_number BIGINT NOT NULL PRIMARY KEY,
  previous_token VARCHAR(36) NOT NULL,
  token VARCHAR(36) NOT NULL,
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin;

CREATE TABLE IF NOT EXISTS phrasebook_history (
  locale VARCHAR(64) NOT NULL,
  message_key VARCHAR(500) NOT NULL,
  edit_number BIGINT NOT NULL,
  epoch_millis BIGINT NOT NULL,
  author VARCHAR(200) NOT NULL,
  content_before LONGTEXT NOT NULL,
  content_after LONGTEXT NOT NULL,
  PRIMARY KEY (locale, message_key, edit_number)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_0900_bin;
