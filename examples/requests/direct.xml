<?xml version="1.0" encoding="UTF-8"?>
<!-- The point 1000 miles north-west of a start. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>geodesic:Direct</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>lon1</ows:Identifier>
      <wps:Data><wps:LiteralData>-76.823167</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>lat1</ows:Identifier>
      <wps:Data><wps:LiteralData>38.888228</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>azimuth</ows:Identifier>
      <wps:Data><wps:LiteralData>315</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>distance</ows:Identifier>
      <wps:Data><wps:LiteralData>1000 mi</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
