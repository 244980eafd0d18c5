<?xml version="1.0" encoding="utf-8"?>
<menu xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:id="@+id/about_map" android:title="@string/about_map"/>
  <item android:id="@+id/open_map" android:title="@string/open_map"/>
  <item android:id="@+id/save_map" android:title="@string/save_map"/>
  <item android:id="@+id/share_map" android:title="@string/share_map"/>
  <item android:id="@+id/grid" android:title="@string/grid" android:checkable="true"/>
  <item android:id="@+id/reset_view" android:title="@string/reset_view"/>
  <item android:id="@+id/join_table" android:title="@string/join_menu"/>
  <item android:id="@+id/bundles" android:title="@string/bundles"/>
  <item android:id="@+id/self_test" android:title="@string/self_test"/>
</menu>
