<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column"
    android:minHeight="48dp" android:gravity="center_vertical" android:paddingHorizontal="20dp"
    android:paddingVertical="4dp" android:background="?android:attr/selectableItemBackground">
  <TextView android:id="@+id/title" style="@style/Text"/>
  <TextView android:id="@+id/facts" style="@style/Text.Faint"/>
</LinearLayout>
