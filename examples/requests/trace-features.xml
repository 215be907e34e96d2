<?xml version="1.0" encoding="UTF-8"?>
<!-- Routes sent as CSV, returned as GeoJSON with a vertex every 100 km. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>geodesic:TraceFeatures</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>features</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="text/csv"><![CDATA[route,lon1,lat1,lon2,lat2
Tokyo to Los Angeles,139.7798,35.5494,-118.4085,33.9416
Oslo to Anchorage,11.10,60.19,-149.99,61.17]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>max_segment_length</ows:Identifier>
      <wps:Data><wps:LiteralData>100 km</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="application/json">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
