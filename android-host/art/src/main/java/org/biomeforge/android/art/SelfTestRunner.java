package org.biomeforge.android.art;

import java.nio.file.Paths;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.SelfTest;

/** Prints the report of those steps of the app's self-test that need no GPU and no camera. */
public final class SelfTestRunner {
    private SelfTestRunner() {}

    /** Takes the APK and a folder to work in. */
    public static void main(String[] arguments) {
        Device device = ApkDevice.of(Paths.get(arguments[0]), Paths.get(arguments[1]), ApkDevice::loadDex);
        int models = new SelfTest(device, System.out::println).run().size();
        System.out.println(models + " models are ready to draw");
    }
}
