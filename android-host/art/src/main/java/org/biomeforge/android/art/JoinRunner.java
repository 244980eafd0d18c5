package org.biomeforge.android.art;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.biomeforge.android.join.JoinController;
import org.biomeforge.android.join.JoinState;
import org.biomeforge.android.join.QrReader;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Selection;

/** Joins a real table as the player of the hero "ada" and then as its game master, and prints what is seen at each step. */
public final class JoinRunner {
    private final Semaphore changes = new Semaphore(0);
    private final AppController app;
    private final JoinController joining;

    private JoinRunner(Device device) {
        app = new AppController(device);
        joining = new JoinController(app, device, LoopbackHttp::new);
        app.addListener(changes::release);
        joining.addListener(changes::release);
    }

    /** Takes the APK, a folder to work in, a camera's image of the hero's QR code, its width, and the game master's link. */
    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        byte[] image = Files.readAllBytes(Paths.get(arguments[2]));
        int width = Integer.parseInt(arguments[3]);
        String heroLink =
                QrReader.read(image, width, width, image.length / width).orElse("");
        JoinRunner runner =
                new JoinRunner(ApkDevice.of(Paths.get(arguments[0]), Paths.get(arguments[1]), ApkDevice::loadDex));
        try {
            runner.run(heroLink, arguments[4]);
        } finally {
            runner.joining.close();
            runner.app.close();
        }
    }

    private void run(String heroLink, String masterLink) {
        join(heroLink.replace("token=", "token=stale"));
        join(heroLink);
        app.play("ada", EditSpec.of(EditType.MOVE).withFigure("ada").withTo(Selection.cell(2, 0)));
        print();

        join(masterLink);
        app.edit(EditSpec.of(EditType.SET)
                .withFigure("ada")
                .withDetails(new Details().label("Ада").color(0x102030)));
        print();
        joining.takeBundles(true);
        await(() -> !joining.state().table().orElseThrow().bundles().isEmpty());
        System.out.println(app.screen().bundles().get(0).contents());

        joining.leave();
        await(() -> !app.screen().job().isPresent());
        System.out.println(app.screen().table().role());
    }

    private void join(String link) {
        joining.join(link);
        await(() -> !joining.state().isTrying());
        if (joining.state().refusal().isEmpty()) {
            await(() -> joining.state().table().orElseThrow().status() == JoinState.Status.LIVE);
            print();
        } else {
            System.out.println(joining.state().refusal());
        }
    }

    private void print() {
        await(() -> !app.screen().job().isPresent());
        ScreenState screen = app.screen();
        System.out.println(screen.table().role() + " sees "
                + screen.displayed().orElseThrow().map().story().objects().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" and ")));
    }

    private void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            changes.acquireUninterruptibly();
        }
    }
}
