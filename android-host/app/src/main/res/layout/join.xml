<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="match_parent" android:fitsSystemWindows="true">
  <LinearLayout android:layout_width="@dimen/join_width" android:layout_height="wrap_content"
      android:layout_gravity="center_horizontal" android:orientation="vertical" android:paddingVertical="16dp">
    <LinearLayout android:id="@+id/joined" style="@style/Column" android:layout_marginBottom="24dp">
      <TextView style="@style/Text.Heading.OfSheet" android:text="@string/joined_title"/>
      <TextView android:id="@+id/joined_role" style="@style/Text.Join"/>
      <TextView android:id="@+id/joined_status" style="@style/Text.Join" android:layout_marginTop="2dp"
          android:accessibilityLiveRegion="polite"/>
      <LinearLayout android:id="@+id/joined_bundles" style="@style/Column" android:layout_marginTop="8dp">
        <Switch android:id="@+id/joined_take" style="@style/Text.Check" android:text="@string/joined_take"/>
        <TextView style="@style/Text.Faint.Label" android:layout_marginTop="0dp"
            android:text="@string/joined_take_advice"/>
        <LinearLayout android:id="@+id/rows" style="@style/Column" android:paddingHorizontal="20dp"/>
      </LinearLayout>
      <Button android:id="@+id/joined_leave" style="@style/Plain.Join" android:layout_marginTop="12dp"
          android:layout_marginStart="20dp" android:text="@string/joined_leave"/>
    </LinearLayout>

    <TextView android:id="@+id/join_heading" style="@style/Text.Heading.OfSheet"/>
    <TextView android:id="@+id/join_advice" style="@style/Text.Join" android:textColor="@color/faint_ink"
        android:text="@string/join_advice"/>
    <Button android:id="@+id/join_scan" style="@style/Primary.Wide" android:text="@string/join_scan"/>
    <TextView style="@style/Text.Faint.Label" android:layout_marginTop="16dp" android:text="@string/join_link"
        android:labelFor="@+id/join_link"/>
    <EditText android:id="@id/join_link" style="@style/Text.Field.Wide" android:hint="@string/join_link_hint"
        android:inputType="textUri|textNoSuggestions"
        android:imeOptions="actionGo|flagNoExtractUi|flagNoPersonalizedLearning"/>
    <TextView android:id="@+id/join_outcome" style="@style/Text.Join" android:accessibilityLiveRegion="polite"/>
    <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:gravity="end"
        android:paddingHorizontal="20dp" android:layout_marginTop="12dp">
      <Button android:id="@+id/join_paste" style="@style/Plain" android:text="@string/join_paste"
          android:layout_marginEnd="8dp"/>
      <Button android:id="@+id/join" style="@style/Plain.Join" android:filterTouchesWhenObscured="true"/>
    </LinearLayout>
  </LinearLayout>
</ScrollView>
