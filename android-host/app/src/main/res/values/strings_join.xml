<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="join_menu">Join a table…</string>
  <string name="join_menu_joined">The table…</string>
  <string name="join_title">Join a table</string>
  <string name="join_title_another">Join another table</string>
  <string name="join_advice">The game master starts a table on a computer with <tt>biomeforge serve --lan</tt>, and gives you its QR code or link. Your own maps stay on this phone.</string>
  <string name="join_scan">Scan its QR code</string>
  <string name="join_link">Or give its link</string>
  <string name="join_link_hint">http://…</string>
  <string name="join_offered_player">This link joins %1$s as a player.</string>
  <string name="join_offered_master">This link joins %1$s as the game master.</string>
  <string name="join_paste">Paste</string>
  <string name="join_nothing_copied">Nothing has been copied.</string>
  <string name="join">Join</string>
  <string name="join_trying">Reaching the table…</string>
  <string name="join_done">Joined the table at %1$s.</string>

  <string name="joined_title">The table</string>
  <string name="joined_as_player">You are a player at %1$s</string>
  <string name="joined_as_master">You are the game master at %1$s</string>
  <string name="joined_connecting">Reaching the table…</string>
  <string name="joined_live">Connected</string>
  <string name="joined_reconnecting">Reconnecting to the table…</string>
  <string name="joined_ended">This link no longer works</string>
  <string name="joined_no_map">The game master is preparing the next map.</string>
  <string name="joined_details">Details</string>
  <string name="joined_take">Take its biomes and policies</string>
  <string name="joined_take_advice">They follow each save on the computer, replace any of the same name here, and stay when you leave. Code is never taken.</string>
  <string name="joined_taken">On this phone</string>
  <string name="joined_not_taken">Not taken. %1$s</string>
  <string name="joined_leave">Leave the table</string>

  <string name="scan_title">Scan a QR code</string>
  <string name="scan_advice">Point the camera at the table\'s QR code.</string>
  <string name="scan_refused">Scanning needs the camera. Allow it in Android\'s settings, or go back and paste the link.</string>
  <string name="scan_failed">The camera cannot be used. Go back and paste the link instead.</string>
</resources>
