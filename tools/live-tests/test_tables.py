"""Jobs on tables in PostGIS."""

import unittest

import postgis
import server
import wps
from features import read, run
from workspace import Workspace


class TableTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.workspace = cls.enterClassContext(Workspace())
        cls.schema = cls.enterClassContext(postgis.Schema(cls.workspace))

    def routes(self, name, count, **feature_type):
        self.schema.run(f"""
            CREATE TABLE {name}(id int PRIMARY KEY, lon2 float8, lat2 float8, geom geometry(Point, 4326));
            INSERT INTO {name} SELECT n, 60, 10, ST_Point(0, n % 50, 4326) FROM generate_series(1, {count}) AS n""")
        return wps.published(self.schema.publish(name, **feature_type))

    def line(self, name, kind, wkt):
        self.schema.run(f"""CREATE TABLE {name}(id int PRIMARY KEY, name text, description text,
            geom geometry({kind}, 4326)); INSERT INTO {name}(id, geom) VALUES (1, 'SRID=4326;{wkt}')""")
        return wps.published(self.schema.publish(name))

    def test_a_table_is_read_once(self):
        self.routes("counted", 12000)
        self.schema.run("""CREATE SEQUENCE reads;
            CREATE VIEW watched AS SELECT * FROM counted WHERE (SELECT nextval('reads')) > 0""")
        layer = wps.published(self.schema.publish("watched"))
        [[before]] = self.schema.run("SELECT nextval('reads')")
        self.assertEqual(12000, len(run("TraceFeatures", features=layer)))
        self.assertEqual([[str(int(before) + 1)]], self.schema.run("SELECT last_value FROM reads"))

    def test_an_edit_while_the_answer_is_written_does_not_reach_it(self):
        request = wps.document("TraceFeatures", wps.raw_output(wps.GEOJSON), {"features": self.routes("edited", 12000)})
        with server.stream("ows", request.encode()) as answer:
            start = answer.read(1000)
            self.schema.run("UPDATE edited SET lat2 = 95")
            self.assertEqual([10] * 12000, [route.number("lat2") for route in read(start + answer.read())])

    def test_a_bad_row_is_named_by_its_id(self):
        layer = self.routes("bad", 9)
        self.schema.run("DELETE FROM bad WHERE id < 5; UPDATE bad SET lat2 = 95 WHERE id = 7")
        with self.assertRaisesRegex(wps.Refusal, r"lat2.*95.*\(feature id bad\.7\)"):
            run("TraceFeatures", features=layer)

    def test_a_layer_that_wfs_cut_short_gets_a_warning(self):
        cut = run("InverseFeatures", features=self.routes("cut", 6, maxFeatures=5))
        self.assertRegex(cut[0].attributes["warning"], "cut short: it has 5 rows")
        whole = run("InverseFeatures", features=self.routes("whole", 5, maxFeatures=5))
        self.assertNotIn("warning", whole[0].attributes)

    def test_null_name_and_description_are_kept(self):
        in_file = self.workspace.publish_rows(
            "texts", "name:String,description:String,geom:Point:srid=4326", "<null>|<null>|POINT(0 0)")
        for layer in self.line("nameless", "LineString", "LINESTRING(0 0,1 1)"), wps.published(in_file):
            [row] = run("Measure", features=layer)
            self.assertLessEqual({"name", "description"}, set(row.attributes))

    def test_m_is_not_written_as_z(self):
        layer = self.line("measured", "LineStringM", "LINESTRING M(0 0 777,1 1 777)")
        for process in "Measure", "Densify":
            for kind in wps.GML2, wps.GML3, wps.GEOJSON:
                with self.subTest(process, kind=kind):
                    self.assertNotRegex(wps.execute(process, kind, features=layer).decode(), r"[ ,]777\b")

    def test_z_reaches_an_imported_table(self):
        densified = wps.chained("Densify", features=self.line("high", "LineStringZ", "LINESTRING Z(0 0 10,2 0 20)"),
                                segments=2)
        wps.post(wps.document("gs:Import", "<wps:RawDataOutput><ows:Identifier>layerName</ows:Identifier>"
                              "</wps:RawDataOutput>", {"features": densified, "workspace": self.workspace.name,
                                                       "store": self.schema.name, "name": "imported"}))
        self.assertEqual([["LINESTRING Z (0 0 10,1 0 15,2 0 20)"]],
                         self.schema.run("SELECT ST_AsText(geom, 9) FROM imported"))
