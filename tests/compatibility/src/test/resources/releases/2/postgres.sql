CREATE TABLE public.phrasebook_changes (
    change_number bigint NOT NULL,
    previous_token character varying(36) NOT NULL,
    token character varying(36) NOT NULL,
    locale character varying(64) NOT NULL,
    message_key character varying(500) NOT NULL
);
CREATE TABLE public.phrasebook_history (
    locale character varying(64) NOT NULL,
    message_key character varying(500) NOT NULL,
    edit_number bigint NOT NULL,
    epoch_millis bigint NOT NULL,
    author character varying(200) NOT NULL,
    content_before character varying NOT NULL,
    content_after character varying NOT NULL
);
CREATE TABLE public.phrasebook_overrides (
    locale character varying(64) NOT NULL,
    message_key character varying(500) NOT NULL,
    content character varying NOT NULL
);
CREATE TABLE public.phrasebook_records (
    record_type character varying(200) NOT NULL,
    attribute character varying(200) NOT NULL,
    record_id character varying(200) NOT NULL,
    locale character varying(64) NOT NULL,
    format_version integer NOT NULL,
    content character varying NOT NULL
);
CREATE TABLE public.phrasebook_revision (
    id integer NOT NULL,
    token character varying(36) NOT NULL
);
INSERT INTO public.phrasebook_changes VALUES (1, '', '0f832f5f-c17c-4d8a-9229-a8c27637532b', 'de', 'greeting');
INSERT INTO public.phrasebook_changes VALUES (2, '0f832f5f-c17c-4d8a-9229-a8c27637532b', 'd573ec45-10d2-4520-ae7d-c330cef4e25b', 'de', 'inbox.unread');
INSERT INTO public.phrasebook_changes VALUES (3, 'd573ec45-10d2-4520-ae7d-c330cef4e25b', 'bfc11ffd-65b1-484d-aebf-5f591d6b4129', 'pt-BR', 'steps');
INSERT INTO public.phrasebook_changes VALUES (4, 'bfc11ffd-65b1-484d-aebf-5f591d6b4129', '90b39c73-ac05-4f97-a57e-4e10dab5b2fb', 'en', 'odd:key');
INSERT INTO public.phrasebook_history VALUES ('de', 'greeting', 1, 1797750619067, 'editor', 'v1', 'v1
=Moin %{name}');
INSERT INTO public.phrasebook_history VALUES ('de', 'inbox.unread', 1, 1797750619099, 'editor', 'v1', 'v1
one=Eine Karte
other=%{count} Karten');
INSERT INTO public.phrasebook_history VALUES ('pt-BR', 'steps', 1, 1797750619130, 'editor', 'v1', 'v1
0=Ferver
1=');
INSERT INTO public.phrasebook_history VALUES ('en', 'odd:key', 1, 1797750619159, 'editor', 'v1', 'v1
a\eb.one=It''s "a=b" \\n: {grün} 🍵\nsecond line\r\0');
INSERT INTO public.phrasebook_overrides VALUES ('de', 'greeting', 'v1
=Moin %{name}');
INSERT INTO public.phrasebook_overrides VALUES ('de', 'inbox.unread', 'v1
one=Eine Karte
other=%{count} Karten');
INSERT INTO public.phrasebook_overrides VALUES ('pt-BR', 'steps', 'v1
0=Ferver
1=');
INSERT INTO public.phrasebook_overrides VALUES ('en', 'odd:key', 'v1
a\eb.one=It''s "a=b" \\n: {grün} 🍵\nsecond line\r\0');
INSERT INTO public.phrasebook_records VALUES ('product', 'name', '42', 'de', 1, 'Teekanne');
INSERT INTO public.phrasebook_records VALUES ('product', 'name', '42', 'pt-BR', 1, 'Bule');
INSERT INTO public.phrasebook_records VALUES ('cms:page', 'body', 'über uns/1+1', 'en', 1, 'It''s "a=b" \n: {grün} 🍵
second line');
INSERT INTO public.phrasebook_revision VALUES (1, '90b39c73-ac05-4f97-a57e-4e10dab5b2fb');
ALTER TABLE ONLY public.phrasebook_changes
    ADD CONSTRAINT phrasebook_changes_pkey PRIMARY KEY (change_number);
ALTER TABLE ONLY public.phrasebook_history
    ADD CONSTRAINT phrasebook_history_pkey PRIMARY KEY (locale, message_key, edit_number);
ALTER TABLE ONLY public.phrasebook_overrides
    ADD CONSTRAINT phrasebook_overrides_pkey PRIMARY KEY (locale, message_key);
ALTER TABLE ONLY public.phrasebook_records
    ADD CONSTRAINT phrasebook_records_pkey PRIMARY KEY (record_type, attribute, record_id, locale);
ALTER TABLE ONLY public.phrasebook_revision
    ADD CONSTRAINT phrasebook_revision_pkey PRIMARY KEY (id);
