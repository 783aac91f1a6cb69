<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <meta><time>20260105-0915</time><unit>GBITPERSEC</unit></meta>
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Porto"><coordinates><x>-8.6</x><y>41.2</y></coordinates></node>
   <node id="Málaga"><coordinates><x>-4.4</x><y>36.7</y></coordinates></node>
   <node id="Madrid"><coordinates><x>-3.7</x><y>40.4</y></coordinates></node>
  </nodes>
  <links>
   <link id="L1"><source>Porto</source><target>Málaga</target></link>
   <link id="L2"><source>Málaga</source><target>Madrid</target></link>
   <link id="L3"><source>Madrid</source><target>Porto</target></link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D1"><source>Porto</source><target>Málaga</target><demandValue> 200.5 </demandValue></demand>
  <demand id="D3"><source>Málaga</source><target>Madrid</target><demandValue> 500 </demandValue></demand>
 </demands>
</network>
