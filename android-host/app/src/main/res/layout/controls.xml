<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:padding="8dp">
  <LinearLayout style="@style/Caption" android:orientation="vertical" android:gravity="center_vertical"
      android:background="@drawable/panel" android:minHeight="48dp" android:paddingHorizontal="16dp">
    <TextView android:id="@+id/title" style="@style/Text.Title" android:text="@string/app_name"/>
    <TextView android:id="@+id/facts" style="@style/Text.Faint" android:maxLines="1" android:ellipsize="end"
        android:visibility="gone"/>
  </LinearLayout>

  <LinearLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="end">
    <CheckBox android:id="@+id/ar" style="@style/Round.Toggle" android:drawableStart="@drawable/icon_ar"
        android:contentDescription="@string/ar" android:tooltipText="@string/ar"/>
    <CheckBox android:id="@+id/players" style="@style/Round.Toggle" android:drawableStart="@drawable/icon_players"
        android:contentDescription="@string/players_view" android:tooltipText="@string/players_view"/>
    <ImageButton android:id="@+id/more" style="@style/Round" android:src="@drawable/icon_more"
        android:contentDescription="@string/more"/>
  </LinearLayout>

  <LinearLayout style="@style/Messages" android:orientation="vertical">
    <org.biomeforge.android.app.JoinBanner android:layout_width="wrap_content" android:layout_height="wrap_content"
        android:layout_marginBottom="8dp"/>
    <TextView android:id="@+id/hint" style="@style/Text.Bubble"/>
    <TextView android:id="@+id/notice" style="@style/Text.Bubble" android:maxLines="10" android:ellipsize="end"/>
    <Button android:id="@+id/copy" style="@style/Plain" android:text="@string/copy" android:visibility="gone"
        android:background="@drawable/panel" android:paddingHorizontal="16dp" android:layout_marginBottom="8dp"/>
    <LinearLayout android:id="@+id/busy" android:layout_width="wrap_content" android:layout_height="wrap_content"
        android:background="@drawable/panel" android:gravity="center_vertical" android:minHeight="48dp"
        android:paddingStart="16dp" android:paddingEnd="4dp" android:visibility="gone">
      <ProgressBar android:layout_width="20dp" android:layout_height="20dp" android:importantForAccessibility="no"/>
      <TextView android:id="@+id/task" style="@style/Text" android:paddingHorizontal="12dp"/>
      <Button android:id="@+id/cancel" style="@style/Plain" android:text="@string/cancel"/>
    </LinearLayout>
  </LinearLayout>

  <LinearLayout android:id="@+id/cutaway" style="@style/Cutaway" android:gravity="center"
      android:background="@drawable/panel" android:visibility="gone">
    <ImageButton android:id="@+id/level_up" style="@style/Round" android:src="@drawable/icon_up"
        android:contentDescription="@string/level_up" android:tooltipText="@string/level_up"/>
    <TextView android:id="@+id/level" style="@style/Text.Faint" android:accessibilityLiveRegion="polite"/>
    <ImageButton android:id="@+id/level_down" style="@style/Round" android:src="@drawable/icon_down"
        android:contentDescription="@string/level_down" android:tooltipText="@string/level_down"/>
  </LinearLayout>

  <LinearLayout style="@style/Trays" android:orientation="vertical">
    <include layout="@layout/trays"/>
  </LinearLayout>

  <include layout="@layout/card"/>

  <LinearLayout android:id="@+id/actions" style="@style/Actions">
    <ImageButton android:id="@+id/undo" style="@style/Round" android:src="@drawable/icon_undo"
        android:contentDescription="@string/undo" android:layout_marginEnd="6dp"/>
    <ImageButton android:id="@+id/redo" style="@style/Round" android:src="@drawable/icon_redo"
        android:contentDescription="@string/redo" android:layout_marginEnd="6dp"/>
    <Space android:layout_width="0dp" android:layout_height="0dp" android:layout_weight="1"/>
    <ImageButton android:id="@+id/maps" style="@style/Round" android:src="@drawable/icon_maps"
        android:contentDescription="@string/maps" android:tooltipText="@string/maps" android:layout_marginEnd="6dp"/>
    <Button android:id="@+id/new_map" style="@style/Primary" android:text="@string/new_map"
        android:drawableStart="@drawable/icon_add" android:paddingStart="14dp" android:paddingEnd="20dp"/>
  </LinearLayout>

  <LinearLayout android:id="@+id/tools" style="@style/Tools" android:background="@drawable/panel"
      android:padding="4dp">
    <CheckBox android:id="@+id/clear" style="@style/Tool"
        android:text="@string/clear" android:drawableTop="@drawable/icon_clear"/>
    <CheckBox android:id="@+id/block" style="@style/Tool"
        android:text="@string/block" android:drawableTop="@drawable/icon_block"/>
    <CheckBox android:id="@+id/paint" style="@style/Tool"
        android:text="@string/paint" android:drawableTop="@drawable/icon_paint"/>
    <CheckBox android:id="@+id/reroll" style="@style/Tool"
        android:text="@string/reroll" android:drawableTop="@drawable/icon_dice"/>
    <CheckBox android:id="@+id/place" style="@style/Tool"
        android:text="@string/place" android:drawableTop="@drawable/icon_place"/>
    <CheckBox android:id="@+id/fog" style="@style/Tool"
        android:text="@string/fog" android:drawableTop="@drawable/icon_fog"/>
  </LinearLayout>
</FrameLayout>
