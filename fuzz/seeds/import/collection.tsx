<tileset name="s" tilewidth="4" tileheight="4" tilecount="2" columns="0">
 <tile id="0"><image source="tile.png"/></tile>
 <tile id="7" x="1" y="0" width="3" height="4"><image source="pipe.png"/></tile>
</tileset>
