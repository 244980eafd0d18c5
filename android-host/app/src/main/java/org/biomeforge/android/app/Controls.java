package org.biomeforge.android.app;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.CardAction;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.TableState;
import org.biomeforge.android.work.Tool;
import org.biomeforge.android.work.ToolController;
import org.biomeforge.api.map.TileMap;

/** The buttons round the map. They hold no state, so they can be laid out afresh when the screen turns. */
final class Controls {
    private record ToolButton(Tool tool, int id, int advice) {}

    private static final List<ToolButton> TOOLS = List.of(
            new ToolButton(Tool.CLEAR, R.id.clear, R.string.tool_clear),
            new ToolButton(Tool.BLOCK, R.id.block, R.string.tool_block),
            new ToolButton(Tool.PAINT, R.id.paint, R.string.tool_paint),
            new ToolButton(Tool.REROLL, R.id.reroll, R.string.tool_reroll),
            new ToolButton(Tool.PLACE, R.id.place, R.string.tool_place),
            new ToolButton(Tool.FOG, R.id.fog, R.string.tool_fog));

    private final ViewGroup root;
    private final ToolController tools;
    private final ArMode ar;
    private final StatusViews messages;
    private final ToolTray tray;
    private final CardViews card;
    private final Runnable changed;

    /** @param changed is called after each press */
    Controls(ViewGroup root, AppController controller, ToolController tools, ArMode ar, Runnable changed) {
        this.changed = changed;
        this.root = root;
        this.tools = tools;
        this.ar = ar;
        root.removeAllViews();
        root.setSaveFromParentEnabled(false);
        LayoutInflater.from(root.getContext()).inflate(R.layout.controls, root);
        messages = new StatusViews(root, controller);
        tray = new ToolTray(root, controller, tools);
        card = new CardViews(root.findViewById(R.id.card));
        for (ToolButton button : TOOLS) {
            on(button.id(), () -> {
                tools.toggle(button.tool());
                controller.tell(tools.tool().isPresent() ? root.getContext().getString(button.advice()) : "");
            });
        }
        on(R.id.hidden, () -> tools.options().setHidden(!tools.options().isHidden()));
        on(R.id.turn, () -> controller.screen().displayed().ifPresent(displayed -> tools.options()
                .nextTurn(displayed.map().topology())));
        on(R.id.deselect, tools::deselect);
        on(R.id.undo, controller::undo);
        on(R.id.redo, controller::redo);
        on(R.id.players, () -> controller.showToPlayers(!controller.screen().isForPlayers()));
        on(R.id.level_up, () -> controller.moveCutaway(1));
        on(R.id.level_down, () -> controller.moveCutaway(-1));
        on(R.id.ar, ar::toggle);
    }

    void on(int button, Runnable action) {
        root.findViewById(button).setOnClickListener(view -> {
            action.run();
            changed.run();
        });
    }

    void onCard(Consumer<CardAction> action) {
        card.onChoice(action.andThen(chosen -> changed.run()));
    }

    void show(ScreenState screen) {
        boolean editing = !screen.isForPlayers();
        showCaption(screen);
        reveal(
                root.findViewById(R.id.cutaway),
                screen.displayed().filter(Controls::hasCutaway).isPresent());
        screen.displayed().ifPresent(displayed -> {
            if (displayed.map().roofs().isEmpty()) {
                showCutaway(displayed);
            } else {
                showRoofSwitch(displayed.roofsLifted());
            }
        });
        card.show(tools.card(), tools.nextTap());
        tray.show(screen);
        messages.show(screen, ar.hint());
        TOOLS.forEach(button -> check(button.id(), tools.tool().equals(Optional.of(button.tool()))));
        check(R.id.players, !editing);
        check(R.id.ar, ar.frameReader().isPresent());
        reveal(root.findViewById(R.id.ar), ar.isPossible());
        reveal(root.findViewById(R.id.players), !screen.isPlayer());
        reveal(root.findViewById(R.id.tools), editing);
        reveal(root.findViewById(R.id.actions), editing);
        root.findViewById(R.id.undo).setEnabled(screen.canUndo());
        root.findViewById(R.id.redo).setEnabled(screen.canRedo());
        keepClearOfTools(editing);
    }

    private void showCaption(ScreenState screen) {
        String name = Captions.ofTable(screen);
        StatusViews.say(
                root.findViewById(R.id.title),
                name.isEmpty() ? root.getContext().getString(R.string.app_name) : name);
        StatusViews.say(root.findViewById(R.id.facts), factsOf(screen, root.getContext()));
    }

    /** On a server, what matters most is whether an edit reaches the players. */
    private static String factsOf(ScreenState screen, Context context) {
        TableState table = screen.table();
        TileMap map = screen.displayed().map(DisplayedMap::map).orElse(null);
        if (screen.isForPlayers()) {
            return context.getString(map == null ? R.string.no_map_shown : R.string.players_view);
        }
        if (map != null && table.role() == TableState.Role.GAME_MASTER) {
            boolean isShown =
                    table.find(table.mapId()).filter(ListedMap::isShown).isPresent();
            return context.getString(isShown ? R.string.map_is_shown : R.string.map_is_private);
        }
        return map == null ? "" : context.getString(R.string.map_facts, Captions.ofSize(map), map.seed());
    }

    /** With no tools, the card comes down to where they were. */
    private void keepClearOfTools(boolean hasTools) {
        View panel = root.findViewById(R.id.card);
        int margin = ((ViewGroup.MarginLayoutParams) panel.getLayoutParams()).bottomMargin;
        panel.setTranslationY(hasTools ? 0 : margin);
    }

    private static boolean hasCutaway(DisplayedMap displayed) {
        return displayed.map().extent().levels() > 1 || !displayed.map().roofs().isEmpty();
    }

    private void showCutaway(DisplayedMap displayed) {
        int levels = displayed.map().extent().levels();
        int shown = displayed.topLevel() + 1;
        TextView count = root.findViewById(R.id.level);
        StatusViews.say(count, root.getContext().getString(R.string.level, shown, levels));
        count.setContentDescription(root.getContext().getString(R.string.level_description, shown, levels));
        offer(R.id.level_up, R.string.level_up, shown < levels);
        offer(R.id.level_down, R.string.level_down, shown > 1);
    }

    /** A map with roofs has one level, so the same buttons serve. */
    private void showRoofSwitch(boolean lifted) {
        TextView caption = root.findViewById(R.id.level);
        StatusViews.say(caption, root.getContext().getString(R.string.roofs));
        caption.setContentDescription(root.getContext().getString(lifted ? R.string.roofs_lifted : R.string.roofs_on));
        offer(R.id.level_up, R.string.roofs_back, lifted);
        offer(R.id.level_down, R.string.roofs_lift, !lifted);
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
