<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:orientation="vertical"
    android:fitsSystemWindows="true">
  <TextView style="@style/Text.Heading" android:text="@string/self_test" android:padding="16dp"/>
  <org.biomeforge.android.app.MapView android:id="@+id/map" android:importantForAccessibility="no"
      android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="2"/>
  <ScrollView android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="3">
    <TextView android:id="@+id/report" style="@style/Text" android:fontFamily="monospace" android:textSize="12sp"
        android:padding="16dp" android:textIsSelectable="true"/>
  </ScrollView>
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:padding="16dp"
      android:gravity="center_vertical">
    <TextView android:id="@+id/verdict" style="@style/Text" android:layout_weight="1"
        android:text="@string/self_test_running" android:accessibilityLiveRegion="polite"/>
    <Button android:id="@+id/copy" style="@style/Primary" android:text="@string/copy"/>
  </LinearLayout>
</LinearLayout>
