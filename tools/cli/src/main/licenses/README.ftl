<#-- license-maven-plugin fills this in from the dependencies. -->
<#function terms licence>
  <#if licence?matches("(?i).*apache.*2.*")><#return " licenses/Apache-2.0.txt"></#if>
  <#if licence?matches("(?i).*(eclipse public|EPL).*2.*")><#return " licenses/EPL-2.0.txt"></#if>
  <#if licence?matches("(?i).*(lesser|LGPL).*")><#return " licenses/LGPL-2.1.txt"></#if>
  <#if licence?matches("(?i).*EPSG.*")><#return " licenses/EPSG.txt"></#if>
  <#return "">
</#function>
This jar holds gt-geodesic (licenses/LICENSE) and the following software, unchanged apart from the parts left out.
Files are named from META-INF. The sources of the libraries are published on Maven Central; those of GeoTools are at
https://github.com/geotools/geotools. To use another build of a library, put it on the class path before this jar and
run org.gtgeodesic.cli.Main.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version}) ${library.url!""}
<#list entry.getValue() as licence>
    ${licence}${terms(licence)}
</#list>
</#list>

These parts have terms or notices that the list above does not show. Each line gives the folder of the classes, their
name, and the files.

org/geotools/           GeoTools, (c) OSGeo and others     licenses/LGPL-2.1.txt licenses/OGC.txt
org/geotools/           The EPSG dataset, from IOGP        licenses/EPSG.txt
au/com/objectix/        jGridShift                         licenses/LGPL-2.1.txt
org/hsqldb/             HyperSQL                           hsqldb_lic.txt hypersonic_lic.txt
org/ejml/               EJML                               licenses/Apache-2.0.txt
javax/measure/          Units of Measurement API           licenses/Units-of-Measurement.txt
tech/units/             Indriya                            licenses/Units-of-Measurement.txt
tech/uom/               Units of Measurement Libraries     licenses/Units-of-Measurement.txt
si/uom/                 SI Units                           licenses/Units-of-Measurement.txt
systems/uom/            Unit Systems                       licenses/Units-of-Measurement.txt
net/sf/geographiclib/   GeographicLib, used by GeoTools    licenses/GeographicLib.txt
com/fasterxml/jackson/  Jackson                            NOTICE
com/fasterxml/jackson/  FastDoubleParser, in Jackson       FastDoubleParser-LICENSE FastDoubleParser-ThirdParty-LICENSE
com/fasterxml/jackson/  Schubfach, in Jackson              Schubfach-LICENSE
org/apache/commons/     Apache Commons                     NOTICE.txt
