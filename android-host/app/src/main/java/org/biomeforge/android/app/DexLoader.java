package org.biomeforge.android.app;

import dalvik.system.PathClassLoader;
import java.nio.file.Path;
import org.osgi.framework.BundleReference;

/** Loads a bundle's dex. Its parent knows the bundle's imports and nothing else of the app. */
final class DexLoader extends PathClassLoader implements BundleReference {
    DexLoader(Path jar, ClassLoader imports) {
        super(jar.toString(), imports);
    }

    @Override
    public org.osgi.framework.Bundle getBundle() {
        return ((BundleReference) getParent()).getBundle();
    }
}
