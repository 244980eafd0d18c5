<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
  <TextView android:id="@+id/goals_label" style="@style/Text.Faint.Label"/>
  <HorizontalScrollView style="@style/Strip">
    <RadioGroup android:id="@+id/goal" style="@style/Chips"/>
  </HorizontalScrollView>
  <LinearLayout android:id="@+id/goal_dials" android:layout_width="match_parent"
      android:layout_height="wrap_content" android:orientation="vertical" android:visibility="gone">
    <TextView android:id="@+id/goal_meaning" style="@style/Text.Faint.Label"/>
    <TextView style="@style/Text.Faint.Label" android:text="@string/at_least" android:labelFor="@+id/goal_least"/>
    <SeekBar android:id="@id/goal_least" style="@style/Dial"/>
    <TextView style="@style/Text.Faint.Label" android:text="@string/at_most" android:labelFor="@+id/goal_most"/>
    <SeekBar android:id="@id/goal_most" style="@style/Dial"/>
  </LinearLayout>
</merge>
