<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column" android:focusableInTouchMode="true"
        android:defaultFocusHighlightEnabled="false">
      <TextView style="@style/Text.Faint.Label" android:text="@string/name" android:labelFor="@+id/name"/>
      <EditText android:id="@id/name" style="@style/Text.Field.Wide" android:inputType="textCapWords"
          android:maxLength="80"/>
      <TextView android:id="@+id/facts" style="@style/Text.Faint.Label"/>
      <LinearLayout android:id="@+id/play_options" style="@style/Column">
        <CheckBox android:id="@+id/bring_heroes" style="@style/Text.Check"/>
        <CheckBox android:id="@+id/under_fog" style="@style/Text.Check" android:text="@string/under_fog"/>
      </LinearLayout>
    </LinearLayout>
  </ScrollView>
  <LinearLayout android:id="@+id/choices" style="@style/Column">
    <Button android:id="@+id/play" style="@style/Primary.Wide"/>
    <LinearLayout style="@style/ButtonRow">
      <Button android:id="@+id/delete" style="@style/Plain" android:text="@string/delete"/>
      <Button android:id="@+id/duplicate" style="@style/Plain" android:text="@string/duplicate"/>
      <Button android:id="@+id/done" style="@style/Plain" android:text="@string/done"/>
    </LinearLayout>
  </LinearLayout>
  <LinearLayout android:id="@+id/deleting" style="@style/Column" android:visibility="gone">
    <TextView android:id="@+id/question" style="@style/Text" android:paddingHorizontal="20dp" android:paddingTop="16dp"
        android:accessibilityLiveRegion="polite"/>
    <LinearLayout style="@style/ButtonRow">
      <Button android:id="@+id/cancel" style="@style/Plain" android:text="@string/cancel"/>
      <Button android:id="@+id/really_delete" style="@style/Plain" android:text="@string/delete"
          android:textColor="@color/error"/>
    </LinearLayout>
  </LinearLayout>
</LinearLayout>
