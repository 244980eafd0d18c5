package org.biomeforge.android.app;

import android.content.Context;
import android.content.SharedPreferences;
import android.view.Menu;
import android.view.MenuItem;
import org.biomeforge.android.space.Viewport;

/** The user's choices for AR, which last over a restart, and their place in the menu. */
final class ArMenu {
    private static final String OCCLUSION = "occlusion";
    private static final String MARKER = "marker";

    private final SharedPreferences choices;

    ArMenu(Context context) {
        choices = context.getSharedPreferences("ar", Context.MODE_PRIVATE);
    }

    void applyTo(ArFrameReader reader) {
        reader.features.useDepth(choices.getBoolean(OCCLUSION, true));
        reader.followsMarker = choices.getBoolean(MARKER, true);
    }

    /** It offers only what this phone can do. */
    void addTo(Menu parent, ArFrameReader reader, Viewport viewport) {
        Menu menu = parent.addSubMenu(Menu.NONE, R.id.ar_settings, Menu.NONE, R.string.ar_settings);
        menu.add(Menu.NONE, R.id.ar_inch, Menu.NONE, R.string.ar_inch)
                .setEnabled(!reader.isPlacing() && !viewport.isOnMarker() && !viewport.isAnInchACell())
                .setOnMenuItemClickListener(item -> {
                    viewport.snapToInch();
                    return true;
                });
        if (reader.features.supportsDepth) {
            offer(menu.add(Menu.NONE, R.id.ar_occlusion, Menu.NONE, R.string.ar_occlusion), OCCLUSION, reader);
        }
        if (reader.features.marker) {
            offer(menu.add(Menu.NONE, R.id.ar_marker, Menu.NONE, R.string.ar_marker), MARKER, reader);
        }
    }

    private void offer(MenuItem item, String choice, ArFrameReader reader) {
        boolean isOn = choices.getBoolean(choice, true);
        item.setCheckable(true).setChecked(isOn).setOnMenuItemClickListener(clicked -> {
            choices.edit().putBoolean(choice, !isOn).apply();
            applyTo(reader);
            return true;
        });
    }
}
