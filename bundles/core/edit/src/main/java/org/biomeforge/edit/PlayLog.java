package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biomeforge.api.map.Step;

/**
 * Keeps a long game from filling a map's history. Old moves that follow each other are merged into one step. They cannot
 * just be dropped, as the edits before them can be undone only from where they left the map.
 */
final class PlayLog {
    /** So many of the latest steps can always be undone one by one. */
    static final int KEPT_APART = 100;

    private static final String MERGED = "play";
    private static final Set<String> ACTIONS = Set.of("move", "open", "shut", "look", "room", MERGED);

    private PlayLog() {}

    /** Call it after each step that is added. */
    static void mergeOldest(List<Step> done) {
        int later = done.size() - KEPT_APART - 1;
        if (later > 0 && canMerge(done.get(later - 1)) && canMerge(done.get(later))) {
            done.set(later - 1, merged(done.get(later - 1), done.get(later)));
            done.remove(later);
        }
    }

    /** A file may have any step under such a name. */
    private static boolean canMerge(Step step) {
        return ACTIONS.contains(step.action())
                && step.cells().isEmpty()
                && step.fallbacks().isEmpty()
                && step.extras().isEmpty()
                && !step.sight().isPresent()
                && step.objects().stream()
                        .allMatch(change ->
                                change.before().isPresent() && change.after().isPresent());
    }

    private static Step merged(Step first, Step second) {
        Map<Integer, Step.ObjectChange> byIndex = new TreeMap<>();
        for (Step step : List.of(first, second)) {
            for (Step.ObjectChange change : step.objects()) {
                byIndex.merge(
                        change.index(),
                        change,
                        (earlier, later) -> new Step.ObjectChange(later.index(), earlier.before(), later.after()));
            }
        }
        return Props.step(
                MERGED,
                first.box().including(second.box()),
                new ArrayList<>(byIndex.values()),
                first.fog().toggled(second.fog()));
    }
}
