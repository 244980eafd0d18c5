package org.biomeforge.android.work;

import java.util.List;
import java.util.Optional;
import org.biomeforge.operations.Choices;

/**
 * All that the controls show, at one moment.
 *
 * @param job what is being worked on
 * @param message the last thing that the user was told; another object means another telling
 * @param ping the latest
 * @param pendingBundle one with code that waits for the user's word
 */
public record ScreenState(
        Optional<DisplayedMap> displayed,
        TableState table,
        Choices choices,
        NewMapForm form,
        List<AddedBundle> bundles,
        Optional<JobKind> job,
        StatusMessage message,
        Optional<Ping> ping,
        Optional<StagedBundle> pendingBundle) {
    public boolean isForPlayers() {
        return isPlayer() || displayed.filter(DisplayedMap::forPlayers).isPresent();
    }

    /** Whether the user is a player on a server. */
    public boolean isPlayer() {
        return table.role() == TableState.Role.PLAYER;
    }

    public boolean canUndo() {
        return displayed.filter(now -> !now.map().story().done().isEmpty()).isPresent();
    }

    public boolean canRedo() {
        return displayed.filter(now -> !now.map().story().undone().isEmpty()).isPresent();
    }
}
