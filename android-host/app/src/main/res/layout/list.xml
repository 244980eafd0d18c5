<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical"
      android:paddingHorizontal="24dp" android:paddingTop="12dp">
    <LinearLayout android:id="@+id/rows" android:layout_width="match_parent" android:layout_height="wrap_content"
        android:orientation="vertical"/>
    <TextView android:id="@+id/advice" style="@style/Text.Faint" android:paddingVertical="8dp"/>
  </LinearLayout>
</ScrollView>
