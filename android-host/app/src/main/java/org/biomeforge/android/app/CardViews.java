package org.biomeforge.android.app;

import android.view.LayoutInflater;
import android.view.View;
import android.widget.GridLayout;
import android.widget.TextView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.android.work.Card;
import org.biomeforge.android.work.CardAction;
import org.biomeforge.android.work.NextTap;

/** The card that tells of the selection and offers what can be done with it. The map stays live behind it. */
final class CardViews {
    private record Face(int icon, int label) {}

    private final View card;
    private final GridLayout buttons;
    private Consumer<CardAction> chosen = action -> {};
    private List<CardAction> offered = List.of();

    CardViews(View card) {
        this.card = card;
        buttons = card.findViewById(R.id.card_actions);
    }

    void onChoice(Consumer<CardAction> listener) {
        chosen = listener;
    }

    void show(Optional<Card> words, NextTap next) {
        Controls.reveal(card, words.isPresent());
        words.ifPresent(shown -> {
            StatusViews.say(card.findViewById(R.id.card_title), shown.title());
            StatusViews.say(card.findViewById(R.id.card_facts), shown.facts());
            StatusViews.say(card.findViewById(R.id.card_note), shown.note());
            StatusViews.say(card.findViewById(R.id.card_prompt), promptFor(next));
            boolean isBusy = next != NextTap.SELECTS && next != NextTap.MOVES;
            offer(isBusy ? List.of() : shown.actions());
        });
    }

    private String promptFor(NextTap next) {
        return switch (next) {
            case SELECTS -> "";
            case MOVES -> card.getContext().getString(R.string.tap_to_move);
            case MEASURES -> card.getContext().getString(R.string.tap_to_measure);
            case ENDS_AREA -> card.getContext().getString(R.string.tap_corner);
            case TIES_KEY -> card.getContext().getString(R.string.tap_key);
        };
    }

    /** A button that is replaced between a press and its release would lose the tap. */
    private void offer(List<CardAction> actions) {
        if (actions.equals(offered)) {
            return;
        }
        offered = actions;
        buttons.removeAllViews();
        double most = card.getResources().getInteger(R.integer.card_columns);
        double rows = Math.ceil(actions.size() / most);
        buttons.setColumnCount(actions.isEmpty() ? 1 : (int) Math.ceil(actions.size() / rows));
        for (CardAction action : actions) {
            TextView button =
                    (TextView) LayoutInflater.from(card.getContext()).inflate(R.layout.card_action, buttons, false);
            Face face = faceOf(action);
            button.setTag(action.name());
            button.setText(face.label());
            button.setCompoundDrawablesWithIntrinsicBounds(0, face.icon(), 0, 0);
            button.setOnClickListener(view -> chosen.accept(action));
            buttons.addView(button);
        }
    }

    private static Face faceOf(CardAction action) {
        return switch (action) {
            case OPEN -> new Face(R.drawable.icon_door, R.string.open);
            case SHUT -> new Face(R.drawable.icon_door, R.string.shut);
            case LOCK -> new Face(R.drawable.icon_lock, R.string.lock);
            case UNLOCK -> new Face(R.drawable.icon_unlock, R.string.unlock);
            case KEY -> new Face(R.drawable.icon_key, R.string.key);
            case GO_UP -> new Face(R.drawable.icon_up, R.string.climb_up);
            case GO_DOWN -> new Face(R.drawable.icon_down, R.string.climb_down);
            case TRAVEL -> new Face(R.drawable.icon_maps, R.string.travel);
            case DETAILS -> new Face(R.drawable.icon_edit, R.string.details);
            case HIDE -> new Face(R.drawable.icon_hide, R.string.hide);
            case REVEAL -> new Face(R.drawable.icon_reveal, R.string.reveal);
            case MOVE -> new Face(R.drawable.icon_move, R.string.move);
            case REMOVE -> new Face(R.drawable.icon_remove, R.string.remove);
            case UNDERNEATH -> new Face(R.drawable.icon_layer, R.string.underneath);
            case REROLL -> new Face(R.drawable.icon_dice, R.string.reroll);
            case CLEAR -> new Face(R.drawable.icon_clear, R.string.clear);
            case BLOCK -> new Face(R.drawable.icon_block, R.string.block);
            case LOOK -> new Face(R.drawable.icon_look, R.string.look);
            case UNCOVER_ROOM -> new Face(R.drawable.icon_room, R.string.room);
            case FOG -> new Face(R.drawable.icon_fog, R.string.cover);
            case UNFOG -> new Face(R.drawable.icon_unfog, R.string.uncover);
            case DESCRIBE_ROOM -> new Face(R.drawable.icon_edit, R.string.describe);
            case MEASURE -> new Face(R.drawable.icon_ruler, R.string.ruler);
            case SELECT_AREA -> new Face(R.drawable.icon_area, R.string.area);
            case PING -> new Face(R.drawable.icon_ping, R.string.ping);
        };
    }
}
