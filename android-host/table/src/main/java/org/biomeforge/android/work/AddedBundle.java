package org.biomeforge.android.work;

/**
 * A bundle that the user has added.
 *
 * @param contents what it adds, or why it does not load
 */
public record AddedBundle(String file, String contents) {}
