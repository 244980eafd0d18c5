<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/SheetFrame">
  <ScrollView style="@style/SheetScroll">
    <LinearLayout style="@style/Column">
      <TextView android:id="@+id/heading" style="@style/Text.Heading.OfSheet"/>
      <TextView android:id="@+id/facts" style="@style/Text.Faint" android:paddingHorizontal="20dp"/>
      <TextView android:id="@+id/reach" style="@style/Text" android:paddingHorizontal="20dp" android:paddingTop="8dp"
          android:visibility="gone"/>
      <TextView android:id="@+id/rooms_label" style="@style/Text.Faint.Label" android:text="@string/rooms"/>
      <LinearLayout android:id="@+id/rooms" style="@style/Column"/>
      <TextView style="@style/Text.Faint.Label" android:text="@string/measures"/>
      <LinearLayout android:id="@+id/measures" style="@style/Column"/>
    </LinearLayout>
  </ScrollView>
  <Button android:id="@+id/done" style="@style/Primary.Wide" android:text="@string/done"/>
</LinearLayout>
