package org.biomeforge.android.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Selection;
import org.biomeforge.scene.Scene;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The largest maps stay under 300,000 triangles and 150 draw calls a frame, as counted in the calls that reach Mesa. */
class BudgetTest {
    @BeforeEach
    void needsMesa() {
        assumeTrue(Mesa.shouldRun());
    }

    private static RenderModel modelOf(TileMap map) {
        return new RenderModel(map, map.extent(), Scene.of(map), DesktopDevice::decode);
    }

    private static RenderModel shown(AppController controller) {
        return DesktopDevice.settle(controller).displayed().orElseThrow().model();
    }

    private static void assertWithinBudget(BudgetProbe probe, RenderModel model) {
        probe.viewsOf(model).forEach(view -> probe.drawFrame(model, view));
        assertThat(probe.mostTriangles).isLessThan(300_000);
        assertThat(probe.mostDrawCalls).isLessThan(150);
    }

    @Test
    void aLargeCityLooksAsInFullDetailAndAnEditSendsOnlyWhatChanged(@TempDir Path folder) {
        try (AppController controller = new AppController(DesktopDevice.device(folder, true));
                BudgetProbe probe = new BudgetProbe(720, 1280)) {
            ScreenState screen = DesktopDevice.settle(controller);
            controller.generate(screen.form()
                    .switchTo(screen.choices().findBiome("city").orElseThrow(), screen.choices())
                    .withSeed("12")
                    .withSize(MapSize.parse("128x128")));
            RenderModel city = shown(controller);
            assertThat(city.triangles()).isGreaterThan(1_500_000);
            assertWithinBudget(probe, city);
            Matrix4 seat = probe.view(city, 1.4, 48, 15);
            BufferedImage before = probe.picture(city, seat);

            controller.edit(EditSpec.of(EditType.CLEAR, Selection.parse("60,90:61,91")));
            RenderModel edited = shown(controller);
            Set<Chunk> old = Set.of(city.chunks);
            assertThat(Stream.of(edited.chunks).filter(chunk -> !old.contains(chunk)))
                    .hasSizeBetween(1, 9);
            probe.gl.sentBytes = 0;
            probe.drawFrame(edited, probe.away());
            assertThat(probe.gl.sentBytes).as("of about 20 MB").isLessThan(1 << 20);
            BufferedImage after = probe.picture(edited, seat);
            assertThat(Mesa.difference(after, before)).isBetween(1e-6, 0.005);

            TileMap map = controller.screen().displayed().orElseThrow().map();
            assertThat(Mesa.difference(probe.picture(modelOf(map), seat), after))
                    .as("built afresh")
                    .isLessThan(1e-3);
            assertThat(BudgetProbe.loss(after, probe.fullDetail(edited, seat), probe.empty()))
                    .isLessThan(6);
        }
    }

    @Test
    void hexesOfHeavyModelsWithHundredsOfImagesFit() {
        List<Piece> hills = IntStream.range(0, 200)
                .mapToObj(kind -> SampleMaps.piece(
                        "hill" + kind, true, Look.plain("hill", true).withModel(List.of(hill(kind)))))
                .toList();
        Random random = new Random(1);
        RenderModel model = modelOf(TileMap.builder(
                        new Extent(Topology.HEX, 256, 256, 1),
                        hills,
                        cell -> random.nextInt(8) == 0 ? random.nextInt(hills.size()) : 0)
                .build());
        assertThat(model.triangles()).isGreaterThan(100_000_000);
        try (BudgetProbe probe = new BudgetProbe(640, 360)) {
            assertWithinBudget(probe, model);
        }
    }

    /** A cone with an image of its own. The first has 2,000 triangles. */
    private static Mesh hill(int kind) {
        int facets = kind == 0 ? 2000 : 12;
        FloatBuffer vertices = FloatBuffer.allocate(3 * facets * Mesh.STRIDE);
        for (int facet = 0; facet < facets; facet++) {
            vertices.put(new float[] {0, 0.8f, 0, 0, 1, 0, 1, 1, 1, 0.5f, 0.5f});
            for (int end = 1; end >= 0; end--) {
                float x = (float) Math.cos(2 * Math.PI * (facet + end) / facets);
                float z = (float) Math.sin(2 * Math.PI * (facet + end) / facets);
                vertices.put(new float[] {0.45f * x, 0, 0.45f * z, x, 0, z, 1, 1, 1, x, z});
            }
        }
        return new Mesh(vertices.array(), image(3 + kind % 20, 0x010305 * kind));
    }

    private static Art image(int side, int rgb) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(Mesa.pixels(image), rgb);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return Art.image(rgb + ".png", png.toByteArray());
    }

    @Test
    void eachOfManyImagesShowsOnItsOwnTileWithNothingOfAnother() {
        List<Piece> signs = IntStream.range(0, 100)
                .mapToObj(kind -> SampleMaps.piece(
                        "sign" + kind,
                        true,
                        Look.plain("sign", true)
                                .withImage(image(3 + 2 * kind, kind % 2 == 0 ? 0xFF0000 : 0x0000FF), false)))
                .toList();
        RenderModel model = modelOf(
                TileMap.builder(Extent.square(10, 10), signs, cell -> cell).build());
        try (BudgetProbe probe = new BudgetProbe(100, 100)) {
            Matrix4 above = probe.view(model, 0.5 / Math.tan(Math.toRadians(33)), 90, 0);
            BufferedImage picture = probe.picture(model, above);
            for (int pixel = 0; pixel < 100 * 100; pixel++) {
                Color seen = new Color(Mesa.pixels(picture)[pixel]);
                boolean isRed = pixel / 10 % 2 == 0;
                assertThat(isRed ? seen.getRed() : seen.getBlue()).isGreaterThan(200);
                assertThat(isRed ? seen.getBlue() : seen.getRed()).isZero();
            }
            assertThat(probe.mostDrawCalls).isLessThan(10);
        }
    }

    @Test
    void aThinTwoSidedSlabKeepsItsTopAtEveryDistance() {
        FloatBuffer vertices = FloatBuffer.allocate(12 * Mesh.STRIDE);
        float[][] square = {{-1, -1}, {-1, 1}, {1, 1}, {-1, -1}, {1, 1}, {1, -1}};
        for (float[] corner : square) {
            vertices.put(new float[] {corner[1] / 2, 0.5f, corner[0] / 2, 0, -1, 0, 0, 0, 0, 0, 0});
        }
        for (float[] corner : square) {
            vertices.put(new float[] {corner[0] / 2, 0.51f, corner[1] / 2, 0, 1, 0, 1, 1, 1, 0, 0});
        }
        Look look = Look.plain("slab", true).withModel(List.of(new Mesh(vertices.array(), image(2, 0xFF0000))));
        RenderModel model = modelOf(
                TileMap.builder(Extent.square(200, 200), List.of(SampleMaps.piece("slab", true, look)), cell -> 0)
                        .build());
        try (BudgetProbe probe = new BudgetProbe(64, 64)) {
            for (double distance : new double[] {0.02, 0.06, 0.2}) {
                assertThat(new Color(probe.picture(model, probe.view(model, distance, 80, 0))
                                        .getRGB(32, 32))
                                .getRed())
                        .isGreaterThan(200);
            }
        }
    }

    @Test
    void aStackOfScatteredBlocksIsMergedToFit() {
        Piece air = SampleMaps.piece("air", true, Look.plain("air", true));
        Piece block =
                SampleMaps.piece("block", false, Look.plain("block", false).withColor(0xB09070));
        Random random = new Random(1);
        RenderModel model = modelOf(TileMap.builder(
                        new Extent(Topology.STACKED, 64, 64, 16),
                        List.of(air, block),
                        cell -> random.nextInt(4) == 0 ? 0 : 1)
                .build());
        try (BudgetProbe probe = new BudgetProbe(360, 640)) {
            assertWithinBudget(probe, model);
            Matrix4 seat = probe.view(model, 1.6, 40, 30);
            BufferedImage picture = probe.picture(model, seat);
            Mesa.keep(picture, "merged");
            assertThat(BudgetProbe.loss(picture, probe.fullDetail(model, seat), probe.empty()))
                    .isLessThan(6);
        }
    }

    /** Prints the figures of docs/evidence/android-drawing.md for the maps in a folder, and keeps both pictures of each. */
    @Test
    @EnabledIfSystemProperty(named = "test.maps", matches = ".+")
    void savedMapsFit(@TempDir Path folder) throws IOException {
        try (AppController controller = new AppController(DesktopDevice.device(folder, true));
                Stream<Path> files = Files.list(Path.of(System.getProperty("test.maps")))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                DesktopDevice.settle(controller);
                controller.receive(() -> name, () -> Files.newInputStream(file));
                RenderModel model = shown(controller);
                assertThat(controller.screen().message().isError()).as(name).isFalse();
                report(name, model);
            }
        }
    }

    private static void report(String name, RenderModel model) {
        try (BudgetProbe probe = new BudgetProbe(1080, 1920)) {
            assertWithinBudget(probe, model);
            Matrix4 seat = probe.view(model, 1.4, 48, 15);
            ViewPlan plan = new ViewPlan(model);
            plan.update(seat, 1920);
            BufferedImage picture = probe.picture(model, seat);
            BufferedImage full = probe.fullDetail(model, seat);
            Mesa.keep(picture, name + "-drawn");
            Mesa.keep(full, name + "-full");
            System.out.printf(
                    "| %s | %,d | %,d | %d | %.1f | %.1f |%n",
                    name,
                    model.triangles(),
                    probe.mostTriangles,
                    probe.mostDrawCalls,
                    plan.pixelsOfError(),
                    BudgetProbe.loss(picture, full, probe.empty()));
        }
    }
}
