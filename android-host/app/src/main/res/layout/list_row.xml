<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="center_vertical"
    android:paddingVertical="6dp">
  <LinearLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
      android:orientation="vertical">
    <TextView android:id="@+id/title" style="@style/Text"/>
    <TextView android:id="@+id/facts" style="@style/Text.Faint"/>
  </LinearLayout>
  <ImageButton android:id="@+id/remove" style="@style/Round" android:src="@drawable/icon_remove"
      android:backgroundTint="@color/raised"/>
</LinearLayout>
