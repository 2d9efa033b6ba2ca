<a><r id="1"><decimal>-12.50</decimal><integer>123456789012345678901</integer><uri>a:b/c?d#e</uri><letter>é</letter>
<duration>-P1DT2H3M4.5S</duration><period>P1Y2M3D</period><offset>2024-01-02T03:04:05-08:00</offset>
<local>2024-01-02T24:00:00</local><date>-0044-03-15</date><clock>03:04:05.678</clock><zoned>03:04:05Z</zoned>
<month>2024-12</month><year>12024</year><day>--02-29</day><mail>Sat, 07 Sep 2002 09:42:31 GMT</mail>
<pattern>31/12/1999</pattern><r id="2"><r id="3"/></r></r></a>
