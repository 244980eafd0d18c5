<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
  <TextView android:id="@+id/banner_text" style="@style/Text" android:layout_weight="1"
      android:paddingHorizontal="16dp" android:paddingVertical="14dp" android:accessibilityLiveRegion="polite"/>
  <Button android:id="@+id/banner_details" style="@style/Plain" android:layout_gravity="center_vertical"
      android:text="@string/joined_details"/>
</merge>
