<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent">
  <TextureView android:id="@+id/viewfinder" android:layout_width="match_parent" android:layout_height="match_parent"
      android:importantForAccessibility="no"/>
  <FrameLayout android:layout_width="match_parent" android:layout_height="match_parent"
      android:fitsSystemWindows="true">
    <ImageView android:id="@+id/scan_frame" android:layout_width="200dp" android:layout_height="200dp"
        android:layout_gravity="center" android:src="@drawable/scan_frame" android:importantForAccessibility="no"/>
    <TextView android:id="@+id/hint" style="@style/Text.Bubble" android:layout_gravity="center_horizontal"
        android:layout_margin="16dp"/>
    <Button android:id="@+id/cancel" style="@style/Plain.Join" android:layout_gravity="bottom|center_horizontal"
        android:layout_margin="16dp" android:text="@string/cancel"/>
  </FrameLayout>
</FrameLayout>
