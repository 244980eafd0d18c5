package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.verify;

import android.content.Intent;
import android.os.Bundle;
import android.widget.CheckBox;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.junit.Test;

/** One evening at the table, from the first launch to a restart. */
public class FlowTest extends AppTestBase {
    @Test
    public void fromPermissionToRestore() throws IOException {
        launch();
        assertThat(ar.sessions()).isEmpty();
        answerPermission(true);
        placeMap();
        edit();
        swapBundles();
        turnThePhone();
        dieAndComeBack();
    }

    private void placeMap() {
        BufferedImage bare = frame();
        assertThat(text(R.id.hint)).startsWith("Point at a table");
        ar.planeFound = true;
        assertThat(Mesa.difference(frame(), bare)).as("the highlight").isGreaterThan(0.2);
        assertThat(text(R.id.hint)).startsWith("Tap the surface");
        screenshot("plane");
        tap(280, 1330);
        assertThat(ar.anchors).as("after a tap beside the plane").isEmpty();
        tap(360, 760);
        assertThat(ar.anchors).hasSize(1);
        assertThat(text(R.id.hint)).isEmpty();
        generate("city", "heuristic", "23");
        assertThat(text(R.id.facts)).isEqualTo("15 × 15 of 12 m · seed 23");
        double small = Mesa.difference(frame(), bare);
        spread(1.25f);
        assertThat(Mesa.difference(frame(), bare)).isGreaterThan(small * 1.2);
        spread(0.7f);
    }

    private void edit() {
        Cell cell = openCell();
        press(R.id.block);
        tap(pixelOf(cell));
        assertThat(map().at(cell.x(), cell.y()).passable())
                .as(text(R.id.notice))
                .isFalse();
        press(R.id.undo);
        press(R.id.place);
        choose(R.id.kinds, "chest");
        press(R.id.hidden);
        tap(pixelOf(cell));
        assertThat(text(R.id.notice)).isEqualTo("Placed the chest at " + cell + ", hidden.");
        screenshot("ar");
        press(R.id.players);
        assertThat(map().story().objects()).isEmpty();
        assertThat(view().renderer.marks.selected())
                .as("a selection would give the chest away")
                .isEmpty();
        assertThat(top().findViewById(R.id.tools).isShown()).isFalse();
        screenshot("players");
        press(R.id.players);
        press(R.id.place);
        tap(pixelOf(cell));
        choose(R.id.card_actions, "REVEAL");
        press(R.id.fog);
        press(R.id.undo);
        press(R.id.redo);
        assertThat(map().story().objects()).containsExactly(new MapObject("chest", cell.x(), cell.y()));
    }

    private void swapBundles() throws IOException {
        press(R.id.new_map);
        share("marsh.jar", SampleBundles.marsh(SampleBundles.marshYaml("mud")));
        choose(R.id.biome, "marsh");
        press(R.id.generate);
        assertThat(text(R.id.title)).endsWith(" Marsh");

        menu(R.id.bundles);
        press(android.R.id.button1);
        pick(offer("picky.jar", SampleBundles.picky("0")));
        assertThat(text(R.id.hash).replace(" ", ""))
                .isEqualTo(settle().pendingBundle().orElseThrow().facts().sha256());
        screenshot("trust");
        press(android.R.id.button1);
        generate("marsh", "picky", "1");
        assertThat(map().piecesInUse()).extracting(Piece::tile).containsExactly("mud");

        share("picky-2.jar", SampleBundles.picky("c.options() - 1"));
        press(android.R.id.button1);
        generate("marsh", "picky", "1");
        assertThat(map().piecesInUse()).extracting(Piece::tile).containsExactly("reeds");
        menu(R.id.bundles);
        screenshot("bundles");
        press(android.R.id.button2);
    }

    private void share(String name, byte[] bytes) {
        lifecycle.newIntent(new Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_STREAM, offer(name, bytes)));
        settle();
    }

    private void turnThePhone() {
        generate("forest", "heuristic", "5");
        MainActivity before = activity();
        rotate();
        frame();
        assertThat(activity()).isSameAs(before);
        verify(ar.sessions().get(0)).setDisplayGeometry(anyInt(), eq(1520), eq(720));
        assertThat(top().<CheckBox>findViewById(R.id.fog).isChecked())
                .as("the tool that was held")
                .isTrue();
        press(R.id.place);
        tap(pixelOf(openCell()));
        assertThat(map().story().objects()).hasSize(1);
        assertThat(ar.anchors).hasSize(1);
        screenshot("ar-wide");
    }

    private void dieAndComeBack() {
        TileMap before = map();
        Bundle saved = new Bundle();
        lifecycle.pause().stop().saveInstanceState(saved).destroy();
        app.die();
        launch(new Intent(Intent.ACTION_MAIN), saved);
        assertThat(map()).isNotSameAs(before);
        assertThat(map().story().objects()).isEqualTo(before.story().objects());
        TileMap after = map();
        assertThat(IntStream.range(0, 15 * 15))
                .allMatch(cell -> after.at(cell).tile().equals(before.at(cell).tile()));
        assertThat(DesktopDevice.policies(settle(), "marsh")).contains("picky");
        frame();
        assertThat(text(R.id.hint)).as("an anchor does not outlive its session").startsWith("Tap the surface");
        press(R.id.undo);
        assertThat(map().story().objects()).isEmpty();
    }
}
