<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells Biomeforge which class to make, and what kind of extension it is. -->
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="@ID@">
  <implementation class="@PACKAGE@.@CLASS@"/>
  <service>
    <provide interface="@SERVICE@"/>
  </service>
</scr:component>
