<?xml version="1.0" encoding="UTF-8"?>
<!-- Hands the result of Direct to a stock process, which projects it to Web Mercator. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <ows:Identifier>gs:Reproject</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>features</ows:Identifier>
      <wps:Reference mimeType="text/xml" xlink:href="http://geoserver/wps" method="POST">
        <wps:Body>
          <wps:Execute service="WPS" version="1.0.0">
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
              <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0">
                <ows:Identifier>result</ows:Identifier>
              </wps:RawDataOutput>
            </wps:ResponseForm>
          </wps:Execute>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>targetCRS</ows:Identifier>
      <wps:Data><wps:LiteralData>EPSG:3857</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="text/xml; subtype=wfs-collection/1.0">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
