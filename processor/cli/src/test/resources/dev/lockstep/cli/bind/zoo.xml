<?xml version="1.0" encoding="UTF-8"?>
<zoo xmlns="urn:zoo" xmlns:s="urn:site" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
     xsi:schemaLocation="urn:zoo zoo.xsd" version="1.0" rating="5" id="z" xml:lang="nl" s:region="north">
  <name> Artis </name>
  <s:address><street xmlns="">Plantage Kerklaan</street><s:town>Amsterdam</s:town></s:address>
  <owner><firm><title>Natura</title><staff>300</staff></firm></owner>
  <sponsor><person>Ada</person></sponsor>
  <sponsor><unknown/></sponsor>
  <sponsor><person>Bo</person></sponsor>
  <animal xsi:type="Puppy" weeks="9" diet="leaves &amp; fruit"><name>Pip</name><born>2024-05-17+02:00</born></animal>
  <animal xsi:type="Stray"><name>Nobody</name></animal>
  <animal xsi:type="Dog" diet="MEAT"><name>Rex</name><trick>sit</trick><trick/></animal>
  <guard><name>Max</name></guard>
  <guard xsi:type="Puppy" weeks="3"><name>Min</name></guard>
  <dovecote height="2.5"/>
  <shed area="12.5"/>
  <barn xsi:type="AviaryType"/>
  <barn/>
  <shed xsi:type="AviaryType" height="1.5"/>
  <aviary/>
  <opens>09:00:00</opens><closes>17:30:00.0Z</closes>
  <opens>10:00:00+01:00</opens><closes>16:00:00</closes>
  <ticket currency="EUR">25.50</ticket>
  <reduced currency="EUR">9.00</reduced>
  <values tags="old big">
    <flag>false</flag>
    <huge>123456789012345678901234567890</huge>
    <wide>4294967295</wide>
    <digits>999999999</digits>
    <moment>2024-05-17T09:30:00</moment>
    <moment>2024-05-17T09:30:00.500+00:00</moment>
    <span>P1Y2M3DT4H</span>
    <year>1838</year>
    <link>a b</link>
    <photo>AQID</photo>
    <key>CAFE</key>
    <row/>
    <rows>1 2</rows><rows/><rows>3</rows>
    <size>meat</size>
    <meal>none</meal>
    <weight xsi:nil="true"/>
    <remark xsi:nil="true"/>
  </values>
  <groups><a>1</a><b>2</b><c>3</c><d>4</d><f>5</f></groups>
  <groups><b>2</b><d>4</d><c>3</c></groups>
  <leaflet>Come <em>and <em>see</em></em> <em>us</em><br/><s:icon xsi:nil="true"/>soon.</leaflet>
  <clashes build="x">
    <class/><hashCode/><build/><first-name/><firstName/><größe>L</größe><_/><java>a</java><addJava>b</addJava>
  </clashes>
  <open>
    <anything>Some <b>markup</b></anything>
    <extensions><s:note s:by="me">Hello</s:note></extensions>
    <s:note>One</s:note><s:more><name/></s:more>
  </open>
</zoo>
