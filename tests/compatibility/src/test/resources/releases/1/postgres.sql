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
INSERT INTO public.phrasebook_records VALUES ('product', 'name', '42', 'pt-BR', 1, 'Bule');
INSERT INTO public.phrasebook_records VALUES ('product', 'name', '42', 'de', 1, 'Teekanne');
INSERT INTO public.phrasebook_records VALUES ('cms:page', 'body', 'über uns/1+1', 'en', 1, 'It''s "a=b" \n: {grün} 🍵
second line');
INSERT INTO public.phrasebook_revision VALUES (1, 'fe5d6f83-a116-44ac-a196-93429782f747');
ALTER TABLE ONLY public.phrasebook_overrides
    ADD CONSTRAINT phrasebook_overrides_pkey PRIMARY KEY (locale, message_key);
ALTER TABLE ONLY public.phrasebook_records
    ADD CONSTRAINT phrasebook_records_pkey PRIMARY KEY (record_type, attribute, record_id, locale);
ALTER TABLE ONLY public.phrasebook_revision
    ADD CONSTRAINT phrasebook_revision_pkey PRIMARY KEY (id);
