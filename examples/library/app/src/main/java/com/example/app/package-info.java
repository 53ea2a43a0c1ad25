/** An application that rewords a library's texts and adds French to them. */
@Translations(path = "billing", extending = com.example.billing.Messages.class)
package com.example.app;

import dev.phrasebook.Translations;
