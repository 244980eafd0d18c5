package org.biomeforge.android.app;

import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.Tool;
import org.biomeforge.android.work.ToolController;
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
    private final ToolController tools;
    private final ArMode ar;
    private final StatusViews messages;
    private final ChipGroup kinds;

    Controls(ViewGroup root, AppController controller, ToolController tools, ArMode ar) {
        this.root = root;
        this.tools = tools;
        this.ar = ar;
        root.removeAllViews();
        root.setSaveFromParentEnabled(false);
        LayoutInflater.from(root.getContext()).inflate(R.layout.controls, root);
        messages = new StatusViews(root, controller);
        kinds = new ChipGroup(root.findViewById(R.id.kinds), tools::setKind);
        for (ToolButton button : TOOLS) {
            on(button.id(), () -> {
                tools.toggle(button.tool());
                controller.tell(tools.tool().isPresent() ? root.getContext().getString(button.advice()) : "");
            });
        }
        on(R.id.hidden, () -> tools.setHidden(!tools.isHidden()));
        on(R.id.undo, controller::undo);
        on(R.id.redo, controller::redo);
        on(R.id.players, () -> controller.showToPlayers(!controller.screen().isForPlayers()));
        on(R.id.level_up, () -> controller.moveCutaway(1));
        on(R.id.level_down, () -> controller.moveCutaway(-1));
        on(R.id.ar, ar::toggle);
    }

    void on(int button, Runnable action) {
        root.findViewById(button).setOnClickListener(view -> action.run());
    }

    void show(ScreenState screen) {
        boolean editing = !screen.isForPlayers();
        screen.displayed().ifPresent(displayed -> {
            TileMap map = displayed.map();
            String facts = editing
                    ? root.getContext().getString(R.string.map_facts, Captions.ofSize(map), map.seed())
                    : root.getContext().getString(R.string.players_view);
            StatusViews.say(root.findViewById(R.id.title), Captions.ofBiome(map.biome(), screen.choices()));
            StatusViews.say(root.findViewById(R.id.facts), facts);
            kinds.show(displayed.supplies().objectKinds(), Captions::capitalized, tools.kind());
            if (map.roofs().isEmpty()) {
                showCutaway(displayed);
            } else {
                showRoofSwitch(displayed.roofsLifted());
            }
        });
        messages.show(screen, ar.hint());
        TOOLS.forEach(button -> check(button.id(), tools.tool().equals(Optional.of(button.tool()))));
        check(R.id.hidden, tools.isHidden());
        check(R.id.players, !editing);
        check(R.id.ar, ar.frameReader().isPresent());
        reveal(root.findViewById(R.id.ar), ar.isPossible());
        reveal(root.findViewById(R.id.tools), editing);
        reveal(root.findViewById(R.id.actions), editing);
        reveal(root.findViewById(R.id.objects), editing && tools.tool().equals(Optional.of(Tool.PLACE)));
        root.findViewById(R.id.undo).setEnabled(screen.canUndo());
        root.findViewById(R.id.redo).setEnabled(screen.canRedo());
    }

    private void showCutaway(DisplayedMap displayed) {
        int levels = displayed.map().extent().levels();
        int shown = displayed.topLevel() + 1;
        TextView count = root.findViewById(R.id.level);
        StatusViews.say(count, root.getContext().getString(R.string.level, shown, levels));
        count.setContentDescription(root.getContext().getString(R.string.level_description, shown, levels));
        offer(R.id.level_up, R.string.level_up, shown < levels);
        offer(R.id.level_down, R.string.level_down, shown > 1);
        reveal(root.findViewById(R.id.cutaway), levels > 1);
    }

    /** A map with roofs has one level, so the same buttons serve. */
    private void showRoofSwitch(boolean lifted) {
        TextView caption = root.findViewById(R.id.level);
        StatusViews.say(caption, root.getContext().getString(R.string.roofs));
        caption.setContentDescription(root.getContext().getString(lifted ? R.string.roofs_lifted : R.string.roofs_on));
        offer(R.id.level_up, R.string.roofs_back, lifted);
        offer(R.id.level_down, R.string.roofs_lift, !lifted);
        reveal(root.findViewById(R.id.cutaway), true);
    }

    private void offer(int id, int text, boolean enabled) {
        View button = root.findViewById(id);
        button.setContentDescription(root.getContext().getString(text));
        button.setTooltipText(button.getContentDescription());
        button.setEnabled(enabled);
    }

    private void check(int toggle, boolean checked) {
        root.<CompoundButton>findViewById(toggle).setChecked(checked);
    }

    static void onMove(SeekBar dial, IntConsumer listener) {
        dial.setOnSeekBarChangeListener(new SeekBar.OnSeekBarChangeListener() {
            @Override
            public void onProgressChanged(SeekBar bar, int progress, boolean byUser) {
                listener.accept(progress);
            }

            @Override
            public void onStartTrackingTouch(SeekBar bar) {}

            @Override
            public void onStopTrackingTouch(SeekBar bar) {}
        });
    }

    static void reveal(View view, boolean visible) {
        view.setVisibility(visible ? View.VISIBLE : View.GONE);
    }
}
