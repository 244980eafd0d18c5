package org.biomeforge.android.art;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.biomeforge.android.draw.RenderModel;
import org.biomeforge.android.draw.ViewPlan;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Viewport;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.CardAction;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.MapLabel;
import org.biomeforge.android.work.NewMapForm;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.Tool;
import org.biomeforge.android.work.ToolController;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.MapSize;
import org.biomeforge.scene.shapes.ArMarker;

/**
 * Uses the app as a script says, and prints a line for each step: the step, what the user was told, the tiles in use, the
 * hash of the map's file, the card, and the numbers of labels and triangles. A step's words are parted by tabs.
 */
public final class ScriptRunner {
    /** Between the parts of a printed line. */
    static final String SEPARATOR = " | ";

    private final Device device;
    private final Path inputs;
    private final Consumer<String> out;
    private final Semaphore changes = new Semaphore(0);
    private AppController controller;
    private ToolController tools;
    private String seed = "1";

    private ScriptRunner(Device device, Path inputs, Consumer<String> out) {
        this.device = device;
        this.inputs = inputs;
        this.out = out;
        controller = start();
        tools = toolsFor(controller);
    }

    /** Takes the APK, a folder to work in, the script and the device's language. */
    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.forLanguageTag(arguments[3]));
        Device device = ApkDevice.of(Paths.get(arguments[0]), Paths.get(arguments[1]), ApkDevice::loadDex);
        run(device, Paths.get(arguments[2]), System.out::println);
    }

    /** @param script the files that it names lie beside it */
    static void run(Device device, Path script, Consumer<String> out) throws IOException {
        ScriptRunner runner = new ScriptRunner(device, script.resolveSibling(""), out);
        try {
            for (String step : Files.readAllLines(script)) {
                runner.take(step.split("\t", -1));
            }
        } finally {
            runner.controller.close();
        }
    }

    private AppController start() {
        AppController started = new AppController(device);
        started.addListener(changes::release);
        return started;
    }

    private static ToolController toolsFor(AppController controller) {
        Random random = new Random(1);
        return new ToolController(controller, () -> Integer.toString(random.nextInt()));
    }

    private void take(String... words) {
        ScreenState before = settle();
        controller.tell("");
        switch (words[0]) {
            case "seed" -> seed = words[1];
            case "generate" -> controller.generate(form(words[1], words[2], words[3], before.choices()));
            case "large" ->
                controller.generate(form(words[1], "", "", before.choices()).withSize(MapSize.parse(words[2])));
            case "marker" -> controller.tell("marker " + Arrays.hashCode(ArMarker.pixels()));
            case "receive" -> receive(words[1]);
            case "use" -> use(Tool.valueOf(words[1]), words.length > 2 ? words[2] : MapObject.TRAP);
            case "tap" -> tools.tap(besideTarget(Integer.parseInt(words[1])));
            case "card" -> press(CardAction.valueOf(words[1]));
            case "edit" -> controller.edit(EditSpec.of(EditType.named(words[1])));
            case "rename" -> controller.library().rename(before.table().mapId(), words[1]);
            case "duplicate" -> controller.library().duplicate(before.table().mapId());
            case "delete" -> controller.library().delete(before.table().mapId());
            case "travel" -> controller.library().show(words[1], true, true);
            case "campaign" -> addCampaignToItself();
            case "undo" -> controller.undo();
            case "cut" -> controller.moveCutaway(-1);
            case "players" -> controller.showToPlayers(!before.isForPlayers());
            case "restart" -> {
                controller.close();
                controller = start();
                tools = toolsFor(controller);
            }
            default -> throw new IllegalArgumentException("no such step: " + words[0]);
        }
        out.accept(String.join(" ", words) + SEPARATOR + describe(settle()));
    }

    /** An empty generator or policy is the one that the app offers first. */
    private NewMapForm form(String biome, String generator, String policy, Choices choices) {
        NewMapForm usual = NewMapForm.BLANK
                .withSeed(seed)
                .switchTo(choices.findBiome(biome).orElseThrow(), choices);
        NewMapForm form = usual.withGenerator(generator).withPolicy(policy).fitTo(choices);
        boolean isAsAsked = (generator.isEmpty() || generator.equals(form.generator()))
                && (policy.isEmpty() || policy.equals(form.policy()));
        if (!isAsAsked) {
            throw new IllegalArgumentException(biome + " is not offered with " + generator + " " + policy);
        }
        return form;
    }

    private void receive(String name) {
        controller.receive(() -> name, () -> Files.newInputStream(inputs.resolve(name)));
        settle().pendingBundle().ifPresent(bundle -> controller.answer(bundle, true));
    }

    /** A trap is placed hidden. */
    private void use(Tool tool, String kind) {
        tools.toggle(tool);
        tools.options().setKind(kind);
        tools.options().setHidden(kind.equals(MapObject.TRAP));
        tools.tap(besideTarget(0));
        tools.toggle(tool);
    }

    private void press(CardAction action) {
        if (!tools.card().filter(card -> card.actions().contains(action)).isPresent()) {
            controller.tell(action + " is not offered.");
        } else {
            tools.perform(action);
        }
    }

    private void addCampaignToItself() {
        CompletableFuture<byte[]> file = new CompletableFuture<>();
        controller.library().export(file::complete, () -> {});
        settle();
        controller.receive(() -> "campaign.zip", () -> new ByteArrayInputStream(file.getNow(new byte[0])));
    }

    /** So many cells east of the middle. */
    private Cell besideTarget(int east) {
        TileMap map = settle().displayed().orElseThrow().map();
        return new Cell(map.width() / 2 + east, map.height() / 2, map.extent().levels() / 2);
    }

    private String describe(ScreenState screen) {
        DisplayedMap displayed = screen.displayed().orElseThrow();
        List<String> parts = new ArrayList<>();
        String outcome = !screen.message().trace().isEmpty()
                ? "fault: "
                : screen.message().isError() ? "refused: " : "";
        parts.add(outcome + screen.message().text().replace('\n', ' '));
        parts.add(displayed.map().piecesInUse().stream()
                .map(Piece::tile)
                .distinct()
                .sorted()
                .collect(Collectors.joining(",")));
        parts.add(hashOfFile());
        tools.card().ifPresent(card -> parts.add(card.title() + ", " + card.facts() + " " + card.actions()));
        parts.add(MapLabel.of(displayed).size() + " labels");
        parts.add(displayed.model().triangles() + " triangles");
        parts.add(trianglesOnMarker(displayed.model()) + " drawn");
        return String.join(SEPARATOR, parts);
    }

    /** What a phone would draw from a seat behind the printed marker. */
    private static long trianglesOnMarker(RenderModel model) {
        Viewport viewport = new Viewport();
        viewport.useAr(true);
        viewport.useMarker(true);
        viewport.hold(model.bounds);
        Matrix4 toClip =
                new Matrix4().perspective(0.65, 0.5, 0.05, 30).move(0, 0, -0.6).tilt(0.6);
        viewport.track(toClip);
        viewport.project(toClip);
        ViewPlan plan = new ViewPlan(model);
        plan.update(toClip, 2000);
        return plan.triangles();
    }

    private String hashOfFile() {
        CompletableFuture<byte[]> file = new CompletableFuture<>();
        controller.export(file::complete, () -> {});
        String complaint = settle().message().text();
        if (!file.isDone()) {
            throw new IllegalStateException(complaint);
        }
        try {
            return new BigInteger(1, MessageDigest.getInstance("SHA-256").digest(file.join())).toString(16);
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private ScreenState settle() {
        while (controller.screen().job().isPresent()) {
            changes.acquireUninterruptibly();
        }
        return controller.screen();
    }
}
