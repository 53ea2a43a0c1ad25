package dev.phrasebook.code.read;

import com.sun.source.util.TreePath;

/**
 * A call of {@code ResourceBundle.getBundle}.
 *
 * @param required whether the bundle has to be among the module's files or on its class path
 */
public record BundleLoad(TreePath call, KeyText name, boolean required) {}
