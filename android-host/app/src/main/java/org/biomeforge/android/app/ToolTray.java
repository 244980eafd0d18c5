package org.biomeforge.android.app;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.drawable.BitmapDrawable;
import android.view.View;
import android.widget.CompoundButton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.Subject;
import org.biomeforge.android.work.Tool;
import org.biomeforge.android.work.ToolController;
import org.biomeforge.android.work.ToolOptions;
import org.biomeforge.android.work.TopView;
import org.biomeforge.operations.EditType;

/** The choices of the tool that is held. */
final class ToolTray {
    private final View root;
    private final Context context;
    private final AppController controller;
    private final ToolController tools;
    private final ToolOptions options;
    private final ChipGroup kinds;
    private final ChipGroup tiles;
    private final ChipGroup fogEdits;

    /** The tiles whose pictures were last asked for, and the number of their map. */
    private List<String> drawn = List.of();

    private int drawnOn;

    ToolTray(View root, AppController controller, ToolController tools) {
        this.controller = controller;
        this.root = root;
        this.tools = tools;
        context = root.getContext();
        options = tools.options();
        kinds = new ChipGroup(root.findViewById(R.id.kinds), options::setKind);
        tiles = new ChipGroup(root.findViewById(R.id.tiles), options::setTile);
        fogEdits = new ChipGroup(root.findViewById(R.id.fog_edits), name -> options.setFogEdit(EditType.named(name)));
    }

    void show(ScreenState screen) {
        Optional<Tool> tool = screen.displayed().flatMap(displayed -> tools.tool());
        Map.of(
                        Tool.PLACE,
                        R.id.place_tray,
                        Tool.PAINT,
                        R.id.paint_tray,
                        Tool.REROLL,
                        R.id.reroll_tray,
                        Tool.FOG,
                        R.id.fog_tray)
                .forEach((owner, tray) -> Controls.reveal(root.findViewById(tray), tool.equals(Optional.of(owner))));
        boolean hasPlaced = tool.equals(Optional.of(Tool.PLACE))
                && tools.subject().flatMap(Subject::object).isPresent();
        Controls.reveal(root.findViewById(R.id.name_placed), hasPlaced);
        screen.displayed().ifPresent(displayed -> tool.ifPresent(held -> fill(held, displayed, screen)));
    }

    private void fill(Tool tool, DisplayedMap displayed, ScreenState screen) {
        switch (tool) {
            case PLACE -> {
                root.<CompoundButton>findViewById(R.id.hidden).setChecked(options.isHidden());
                kinds.show(displayed.supplies().objectKinds(), ToolTray::inWords, options.kind());
            }
            case PAINT -> {
                tiles.show(displayed.supplies().tiles(), ToolTray::inWords, options.tile());
                drawTiles(displayed);
                say(
                        R.id.turn,
                        options.turn()
                                .map(turn -> context.getString(R.string.turn_fixed, turn.degrees()))
                                .orElse(context.getString(R.string.turn_to_fit)));
            }
            case REROLL -> {
                say(R.id.reroll_goals, context.getString(R.string.goals, Captions.ofGoals(options.goals())));
                root.findViewById(R.id.reroll_goals)
                        .setEnabled(screen.choices()
                                .findBiome(displayed.map().biome())
                                .isPresent());
            }
            case FOG -> {
                List<String> names =
                        ToolOptions.FOG_EDITS.stream().map(EditType::toString).collect(Collectors.toList());
                fogEdits.show(names, this::fogLabel, options.fogEdit().toString());
            }
            default -> {}
        }
    }

    private void drawTiles(DisplayedMap displayed) {
        if (drawn.equals(displayed.supplies().tiles()) && drawnOn == displayed.number()) {
            return;
        }
        drawn = displayed.supplies().tiles();
        drawnOn = displayed.number();
        controller.ask(
                (map, operations) -> TopView.ofTiles(map, operations, Bitmaps::decode),
                pictures -> root.post(() -> pictures.forEach(this::decorate)));
    }

    private void decorate(String tile, DecodedImage picture) {
        Bitmap bitmap = Bitmap.createBitmap(picture.argb(), picture.width(), picture.height(), Bitmap.Config.ARGB_8888);
        tiles.decorate(tile, new BitmapDrawable(context.getResources(), bitmap));
    }

    private void say(int view, String text) {
        StatusViews.say(root.findViewById(view), text);
    }

    private static String inWords(String name) {
        return Captions.capitalized(Captions.spaced(name));
    }

    private String fogLabel(String edit) {
        return context.getString(
                switch (EditType.named(edit)) {
                    case FOG -> R.string.cover;
                    case UNFOG -> R.string.uncover;
                    case LOOK -> R.string.look;
                    default -> R.string.room;
                });
    }
}
