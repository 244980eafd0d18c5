package org.biomeforge.android.app;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.Hand;
import org.biomeforge.android.work.Screen;
import org.biomeforge.android.work.Tool;
import org.biomeforge.android.work.Workshop;
import org.biomeforge.api.map.TileMap;

/** The buttons round the map. They hold no state, so they can be laid out afresh when the screen turns. */
final class Controls {
    private record ToolButton(Tool tool, int id, int advice) {}

    private static final List<ToolButton> TOOLS = List.of(
            new ToolButton(Tool.CLEAR, R.id.clear, R.string.tool_clear),
            new ToolButton(Tool.BLOCK, R.id.block, R.string.tool_block),
            new ToolButton(Tool.PLACE, R.id.place, R.string.tool_place),
            new ToolButton(Tool.REMOVE, R.id.remove, R.string.tool_remove),
            new ToolButton(Tool.REVEAL, R.id.reveal, R.string.tool_reveal),
            new ToolButton(Tool.FOG, R.id.fog, R.string.tool_fog));

    private final ViewGroup root;
    private final Hand hand;
    private final ArMode ar;
    private final Messages messages;
    private final Chips kinds;

    Controls(ViewGroup root, Workshop workshop, Hand hand, ArMode ar) {
        this.root = root;
        this.hand = hand;
        this.ar = ar;
        root.removeAllViews();
        root.setSaveFromParentEnabled(false);
        LayoutInflater.from(root.getContext()).inflate(R.layout.controls, root);
        messages = new Messages(root, workshop);
        kinds = new Chips(root.findViewById(R.id.kinds), hand::setKind);
        for (ToolButton button : TOOLS) {
            on(button.id(), () -> {
                hand.toggle(button.tool());
                workshop.tell(hand.tool().isPresent() ? root.getContext().getString(button.advice()) : "");
            });
        }
        on(R.id.hidden, () -> hand.setHidden(!hand.isHidden()));
        on(R.id.undo, workshop::undo);
        on(R.id.redo, workshop::redo);
        on(R.id.players, () -> workshop.showToPlayers(!workshop.screen().isForPlayers()));
        on(R.id.ar, ar::toggle);
    }

    void on(int button, Runnable action) {
        root.findViewById(button).setOnClickListener(view -> action.run());
    }

    void show(Screen screen) {
        boolean editing = !screen.isForPlayers();
        screen.shown().ifPresent(shown -> {
            TileMap map = shown.map();
            String facts = editing
                    ? root.getContext().getString(R.string.map_facts, map.width(), map.height(), map.seed())
                    : root.getContext().getString(R.string.players_view);
            Messages.say(root.findViewById(R.id.title), screen.choices().nameOf(map.biome()));
            Messages.say(root.findViewById(R.id.facts), facts);
            kinds.show(screen.choices().objects(map), Captions::capitalized, hand.kind());
        });
        messages.show(screen, ar.hint());
        TOOLS.forEach(button -> check(button.id(), hand.tool().equals(Optional.of(button.tool()))));
        check(R.id.hidden, hand.isHidden());
        check(R.id.players, !editing);
        check(R.id.ar, ar.feed().isPresent());
        reveal(root.findViewById(R.id.ar), ar.isPossible());
        reveal(root.findViewById(R.id.tools), editing);
        reveal(root.findViewById(R.id.actions), editing);
        reveal(root.findViewById(R.id.objects), editing && hand.tool().equals(Optional.of(Tool.PLACE)));
        root.findViewById(R.id.undo).setEnabled(screen.canUndo());
        root.findViewById(R.id.redo).setEnabled(screen.canRedo());
    }

    private void check(int toggle, boolean checked) {
        root.<CompoundButton>findViewById(toggle).setChecked(checked);
    }

    static void reveal(View view, boolean visible) {
        view.setVisibility(visible ? View.VISIBLE : View.GONE);
    }
}
