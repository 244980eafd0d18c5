<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent">
  <org.biomeforge.android.app.MapView android:id="@+id/map" android:contentDescription="@string/map_description"
      android:layout_width="match_parent" android:layout_height="match_parent"
      android:focusable="true" android:defaultFocusHighlightEnabled="false"/>
  <org.biomeforge.android.app.MapOverlay android:id="@+id/labels" android:importantForAccessibility="no"
      android:layout_width="match_parent" android:layout_height="match_parent"/>
  <FrameLayout android:id="@+id/overlay" android:fitsSystemWindows="true"
      android:layout_width="match_parent" android:layout_height="match_parent"/>
</FrameLayout>
