<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="center_vertical"
    android:background="@drawable/row" android:paddingVertical="8dp" android:paddingStart="12dp"
    android:paddingEnd="4dp">
  <ImageView android:id="@+id/thumbnail" android:layout_width="56dp" android:layout_height="56dp"
      android:background="@drawable/field" android:outlineProvider="background" android:scaleType="centerCrop"
      android:importantForAccessibility="no"/>
  <LinearLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1"
      android:orientation="vertical" android:paddingStart="12dp">
    <TextView android:id="@+id/title" style="@style/Text.Title"/>
    <TextView android:id="@+id/facts" style="@style/Text.Faint"/>
  </LinearLayout>
  <ImageButton android:id="@+id/more" style="@style/Round.Flat" android:src="@drawable/icon_more"/>
</LinearLayout>
