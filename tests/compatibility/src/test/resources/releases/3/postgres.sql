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
INSERT INTO public.phrasebook_changes VALUES (1798221291577149, '', '0282ce5a-4f71-4da1-9956-ae26658778c1', 'de', 'greeting');
INSERT INTO public.phrasebook_changes VALUES (1798221291577150, '0282ce5a-4f71-4da1-9956-ae26658778c1', '437da434-b27f-4745-a6c9-1d2d7ad53266', 'de', 'inbox.unread');
INSERT INTO public.phrasebook_changes VALUES (1798221291577151, '437da434-b27f-4745-a6c9-1d2d7ad53266', 'c100918d-8466-4af7-9ea9-d773dc216489', 'pt-BR', 'steps');
INSERT INTO public.phrasebook_changes VALUES (1798221291577152, 'c100918d-8466-4af7-9ea9-d773dc216489', '632cb69a-d4f7-42be-92fb-bdaefb5d5353', 'en', 'odd:key');
INSERT INTO public.phrasebook_history VALUES ('de', 'greeting', 1798221291581230, 1798221291581, 'editor', 'v1', 'v1
=Moin %{name}');
INSERT INTO public.phrasebook_history VALUES ('de', 'inbox.unread', 1798221291608914, 1798221291608, 'editor', 'v1', 'v1
one=Eine Karte
other=%{count} Karten');
INSERT INTO public.phrasebook_history VALUES ('pt-BR', 'steps', 1798221291634776, 1798221291634, 'editor', 'v1', 'v1
0=Ferver
1=');
INSERT INTO public.phrasebook_history VALUES ('en', 'odd:key', 1798221291659916, 1798221291659, 'editor', 'v1', 'v1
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
INSERT INTO public.phrasebook_revision VALUES (1, '632cb69a-d4f7-42be-92fb-bdaefb5d5353');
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
