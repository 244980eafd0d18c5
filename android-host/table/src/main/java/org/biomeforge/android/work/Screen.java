package org.biomeforge.android.work;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.runtime.JarFacts;

/**
 * All that the controls show, at one moment.
 *
 * @param task what is being worked on
 * @param notice the last thing that the user was told; another object means another telling
 * @param offer a bundle with code that waits for the user's word
 */
public record Screen(
        Optional<Shown> shown,
        Choices choices,
        Order order,
        List<Plugin> plugins,
        Optional<Task> task,
        Notice notice,
        Optional<Offer> offer) {
    /** A message for the user; empty for none. */
    public record Notice(String text, boolean isError) {}

    /**
     * A bundle that the user has added.
     *
     * @param contents what it adds, or why it does not load
     */
    public record Plugin(String file, String contents) {}

    /** @param name what the user knows the file as */
    public record Offer(String name, Path jar, JarFacts facts) {}

    public boolean isForPlayers() {
        return shown.filter(Shown::forPlayers).isPresent();
    }

    public boolean canUndo() {
        return shown.filter(now -> !now.map().story().done().isEmpty()).isPresent();
    }

    public boolean canRedo() {
        return shown.filter(now -> !now.map().story().undone().isEmpty()).isPresent();
    }
}
