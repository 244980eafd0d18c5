<?xml version="1.0" encoding="utf-8"?>
<resources>
  <!-- The map's actions for screen readers. -->
  <id name="go_north"/>
  <id name="go_east"/>
  <id name="go_south"/>
  <id name="go_west"/>
  <id name="go_up"/>
  <id name="go_down"/>
</resources>
