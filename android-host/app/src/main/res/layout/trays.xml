<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
  <Button android:id="@+id/name_placed" style="@style/Plain" android:text="@string/name_placed"
      android:background="@drawable/panel" android:paddingHorizontal="16dp" android:layout_marginBottom="8dp"
      android:visibility="gone"/>
  <LinearLayout android:id="@+id/place_tray" style="@style/Tray">
    <CheckBox android:id="@+id/hidden" style="@style/Text" android:text="@string/hidden" android:textSize="14sp"
        android:minHeight="48dp" android:paddingEnd="12dp"/>
    <HorizontalScrollView style="@style/TrayStrip">
      <RadioGroup android:id="@+id/kinds" style="@style/Chips"/>
    </HorizontalScrollView>
  </LinearLayout>
  <LinearLayout android:id="@+id/paint_tray" style="@style/Tray">
    <Button android:id="@+id/turn" style="@style/Plain" android:minWidth="88dp"/>
    <HorizontalScrollView style="@style/TrayStrip">
      <RadioGroup android:id="@+id/tiles" style="@style/Chips"/>
    </HorizontalScrollView>
  </LinearLayout>
  <LinearLayout android:id="@+id/reroll_tray" style="@style/Tray">
    <Button android:id="@+id/reroll_goals" style="@style/Plain" android:layout_width="match_parent"
        android:maxLines="2" android:ellipsize="end"/>
  </LinearLayout>
  <LinearLayout android:id="@+id/fog_tray" style="@style/Tray">
    <Button android:id="@+id/sight" style="@style/Plain" android:text="@string/sight_button"
        android:paddingHorizontal="4dp"/>
    <HorizontalScrollView style="@style/TrayStrip">
      <RadioGroup android:id="@+id/fog_edits" style="@style/Chips"/>
    </HorizontalScrollView>
  </LinearLayout>
</merge>
