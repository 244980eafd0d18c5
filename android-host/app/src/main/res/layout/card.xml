<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/card" style="@style/Card"
    android:background="@drawable/panel" android:visibility="gone"
    android:orientation="vertical" android:paddingHorizontal="4dp" android:paddingBottom="4dp"
    android:clickable="true" android:focusable="false" android:soundEffectsEnabled="false"
    android:importantForAccessibility="no">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content">
    <LinearLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
        android:orientation="vertical" android:paddingStart="12dp" android:paddingTop="8dp" android:paddingBottom="4dp"
        android:accessibilityLiveRegion="polite">
      <TextView android:id="@+id/card_title" style="@style/Text.Title"/>
      <TextView android:id="@+id/card_facts" style="@style/Text.Faint" android:maxLines="2" android:ellipsize="end"/>
      <TextView android:id="@+id/card_note" style="@style/Text" android:textSize="14sp"
          android:maxLines="@integer/note_lines" android:ellipsize="end"/>
      <TextView android:id="@+id/card_prompt" style="@style/Text.Faint" android:textColor="@color/accent"/>
    </LinearLayout>
    <ImageButton android:id="@+id/deselect" style="@style/Round.Flat" android:src="@drawable/icon_close"
        android:contentDescription="@string/close"/>
  </LinearLayout>
  <GridLayout android:id="@+id/card_actions" android:layout_width="match_parent" android:layout_height="wrap_content"/>
</LinearLayout>
