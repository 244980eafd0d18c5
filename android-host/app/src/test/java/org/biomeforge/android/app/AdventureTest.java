package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.SeekBar;
import java.util.Comparator;
import java.util.List;
import org.biomeforge.android.work.CardAction;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.TileMap;
import org.junit.Test;
import org.robolectric.shadows.ShadowDialog;

/** A game master prepares two maps and runs a game on them, by touch alone. Every screen is checked on the way. */
public class AdventureTest extends AppTestBase {
    private String suffix = "";

    @Test
    public void upright() {
        launchOnTable();
        play();
    }

    @Test
    public void sideways() {
        launchOnTable();
        rotate();
        suffix = "-wide";
        play();
    }

    private void play() {
        String wood = prepareTheWood();
        List<Cell> floor = prepareTheCrypt();
        Cell start = floor.get(0);
        Cell trap = floor.get(1);
        Cell stairs = floor.get(2);
        placeTheHero(start);
        hideATrap(trap);
        lockADoor(floor.get(3));
        joinTheMaps(stairs, wood);
        startPlay();
        walkOverTheTrap(start, trap);
        travel(stairs, wood);
        tidyTheLibrary(wood);
    }

    private void look(String name) {
        assertThat(Accessibility.checkControls(top())).isPositive();
        screenshot("adventure-" + name + suffix);
    }

    private void type(int field, String text) {
        top().<EditText>findViewById(field).setText(text);
    }

    private void act(CardAction action) {
        choose(R.id.card_actions, action.name());
    }

    /** Straight on the map's view, as a user would first move the map from under whatever covers it. */
    private void touchMap(int action, float... pixel) {
        view().dispatchTouchEvent(MotionEvent.obtain(0, 0, action, pixel[0], pixel[1], 0));
    }

    private void drag(float[] from, float[] to) {
        touchMap(MotionEvent.ACTION_DOWN, from);
        // It overshoots first, since a cell can be narrower than the distance that a tap may wander.
        touchMap(MotionEvent.ACTION_MOVE, 2 * to[0] - from[0], 2 * to[1] - from[1]);
        touchMap(MotionEvent.ACTION_MOVE, to);
        touchMap(MotionEvent.ACTION_UP, to);
        settle();
    }

    private void drag(Cell from, Cell to) {
        drag(pixelOf(from), pixelOf(to));
    }

    private void tapCell(Cell cell) {
        drag(cell, cell);
    }

    private MapObject objectAt(Cell cell) {
        return map().story().figuresLast().stream()
                .filter(object -> object.position().equals(cell))
                .reduce((below, above) -> above)
                .orElseThrow(() -> new AssertionError("nothing at " + cell + ": " + text(R.id.notice)));
    }

    private void newMap(String biome, int width, int height) {
        press(R.id.new_map);
        choose(R.id.biome, biome);
        type(R.id.width, Integer.toString(width));
        type(R.id.height, Integer.toString(height));
        type(R.id.seed, "7");
        press(R.id.generate);
        menu(R.id.reset_view);
        drawOn(view());
        // From further above, walls hide fewer cells.
        drag(new float[] {200, 160}, new float[] {200, 220});
    }

    private String prepareTheWood() {
        newMap("forest", 12, 12);
        press(R.id.reroll);
        press(R.id.reroll_goals);
        choose(R.id.goal, "passable");
        top().<SeekBar>findViewById(R.id.goal_least).setProgress(70);
        look("reroll-goals");
        press(R.id.done);
        drag(Cell.of(3, 2), Cell.of(9, 6));
        assertThat(map().story().done()).as(text(R.id.notice)).hasSize(1);
        look("reroll");

        press(R.id.paint);
        String tile = map().at(Cell.of(1, 4)).tile();
        choose(R.id.tiles, tile);
        drag(Cell.of(4, 3), Cell.of(6, 3));
        assertThat(map().at(5, 3).tile()).as(text(R.id.notice)).isEqualTo(tile);
        look("paint");
        press(R.id.paint);
        return settle().table().mapId();
    }

    /** @return free cells of its largest room */
    private List<Cell> prepareTheCrypt() {
        newMap("dungeon", 18, 16);
        TileMap crypt = map();
        Room room = crypt.rooms().all().stream()
                .max(Comparator.comparingInt(Room::size))
                .orElseThrow();
        List<Cell> floor = room.cells()
                .filter(cell -> crypt.at(cell).passable())
                .mapToObj(crypt.extent()::cell)
                .filter(cell -> crypt.story().objects().stream()
                        .noneMatch(object -> object.position().equals(cell)))
                .filter(this::isInPlainSight)
                .toList();
        tapCell(floor.get(0));
        look("cell");
        act(CardAction.DESCRIBE_ROOM);
        type(R.id.label, "Ossuary");
        type(R.id.note, "Skulls line the walls, and one of them hums.");
        look("room");
        press(R.id.done);
        assertThat(text(R.id.card_facts)).endsWith("room " + room.number() + ", Ossuary");

        menu(R.id.about_map);
        look("about");
        press(R.id.done);
        return floor;
    }

    private void placeTheHero(Cell cell) {
        press(R.id.place);
        choose(R.id.kinds, "hero");
        tapCell(cell);
        look("place");
        press(R.id.name_placed);
        type(R.id.label, "Ada");
        choose(R.id.color, "Orange");
        look("hero");
        // The back button loses nothing that was typed.
        ShadowDialog.getLatestDialog().cancel();
        assertThat(objectAt(cell).label()).isEqualTo("Ada");
        assertThat(objectAt(cell).figure().color()).hasValue(0xE8590C);
    }

    private void hideATrap(Cell cell) {
        choose(R.id.kinds, "trap");
        press(R.id.hidden);
        tapCell(cell);
        press(R.id.hidden);
        press(R.id.place);
    }

    private void lockADoor(Cell forKey) {
        Cell door = map().story().objects().stream()
                .filter(object -> object.isDoor() && object.key().isEmpty() && isInPlainSight(object.position()))
                .findFirst()
                .orElseThrow()
                .position();
        tapCell(door);
        act(CardAction.KEY);
        look("key");
        tapCell(forKey);
        assertThat(objectAt(door).door()).isEqualTo(DoorState.LOCKED);
        assertThat(objectAt(forKey).opens(objectAt(door))).isTrue();
        act(CardAction.DETAILS);
        type(R.id.label, "Iron gate");
        type(R.id.note, "It shrieks when it opens.");
        look("door-details");
        press(R.id.done);
        look("door");
        press(R.id.deselect);
    }

    private void joinTheMaps(Cell cell, String wood) {
        press(R.id.place);
        choose(R.id.kinds, "exit");
        tapCell(cell);
        press(R.id.name_placed);
        choose(R.id.leads_to, wood);
        press(R.id.done);
        assertThat(objectAt(cell).leadsTo()).isEqualTo(wood);
    }

    private void startPlay() {
        press(R.id.fog);
        look("fog");
        press(R.id.sight);
        choose(R.id.sight_range, "6");
        look("sight");
        press(R.id.explore);
        assertThat(map().story().sight().range()).hasValue(6);
        assertThat(map().story().fog().isEmpty()).isFalse();
        press(R.id.fog);
    }

    private void walkOverTheTrap(Cell start, Cell trap) {
        press(R.id.players);
        tapCell(start);
        look("players");
        drag(start, trap);
        assertThat(objectAt(trap).label()).isEqualTo("Ada");
        assertThat(text(R.id.notice)).isEmpty();
        press(R.id.players);
        assertThat(text(R.id.notice)).contains("trap");
        tapCell(trap);
        look("figure");
    }

    private void travel(Cell exit, String wood) {
        tapCell(exit);
        tapCell(exit);
        act(CardAction.MEASURE);
        tapCell(Cell.of(9, 8));
        assertThat(text(R.id.card_title)).contains(" ft");
        look("ruler");
        press(R.id.deselect);
        tapCell(exit);
        act(CardAction.TRAVEL);
        look("travel");
        press(R.id.play);
        assertThat(settle().table().mapId()).isEqualTo(wood);
        assertThat(map().story().objects()).extracting(MapObject::label).containsExactly("Ada");
    }

    private void tidyTheLibrary(String wood) {
        openInLibrary(wood);
        type(R.id.name, "Hollow Wood");
        press(R.id.duplicate);
        assertThat(text(R.id.title)).isEqualTo("Hollow Wood 2");
        press(R.id.maps);
        look("library");
        ShadowDialog.getLatestDialog().cancel();
        openInLibrary(settle().table().mapId());
        press(R.id.delete);
        look("delete");
        press(R.id.really_delete);
        assertThat(settle().table().maps())
                .extracting(ListedMap::name)
                .hasSize(3)
                .contains("Hollow Wood")
                .doesNotContain("Hollow Wood 2");
    }

    private void openInLibrary(String id) {
        press(R.id.maps);
        top().<ViewGroup>findViewById(R.id.rows)
                .<View>findViewWithTag(id)
                .findViewById(R.id.more)
                .performClick();
        settle();
    }
}
