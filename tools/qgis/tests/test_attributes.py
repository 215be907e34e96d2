"""The user's attributes stay in QGIS, and come out as they went in."""

import re

from qgis.core import NULL, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime

from gt_geodesic import columns

from . import ROOT, SCRATCH
from .support import ProviderTest, column, layer, only


class AttributeTest(ProviderTest):
    def test_types_nulls_and_accents_are_kept_and_never_sent(self):
        fields = ("Straße:string(30),big:long,ratio:double(20),open:bool,day:date,at:datetime,blob:binary,"
                  "azimuth:int,dist:double")
        values = ["Zürich <&> ]]> 東京 😀", 2 ** 62 + 1, 0.1 + 0.2, True, QDate(2020, 2, 29),
                  QDateTime(QDate(2020, 1, 2), QTime(3, 4, 5, 6)), QByteArray(b"\0\1"), 45, 0.5]
        nulls = 7 * [NULL] + [90, 10.0]
        points = layer("Point", fields, ("Point(1 2)", *nulls), ("Point(3 4)", *values))
        result = self.run_process("directfeatures", features=points)
        self.assertEqual([feature.attributes()[:9] for feature in result.getFeatures()], [nulls, values])
        self.assertEqual([(each.name(), each.type(), each.length()) for each in result.fields()][:9],
                         [(each.name(), each.type(), each.length()) for each in points.fields()])
        self.assertEqual(set(re.findall(r'"(\w+)":', self.last_job())) - {"type", "features", "geometry", "properties"},
                         {"geodesic_wkb", "azimuth", "dist", "qgis_row_features"})

    def test_an_angle_that_looks_like_a_date_stays_text(self):
        points = layer("Point", "azimuth:string,distance:int", ("Point(0 0)", "10-12-18", 1))
        result = self.run_process("directfeatures", features=points, bad_rows="keep")
        self.assertIn("<q:azimuth>10-12-18<", self.last_job())
        self.assertEqual(result.featureCount(), 1)

    def test_a_whole_number_or_null_in_the_first_row_does_not_type_the_column(self):
        points = layer("Point", "azimuth:string,distance:double",
                       ("Point(0 0)", None, 1), ("Point(0 0)", "45", 1), ("Point(0 0)", "45.7", 1 / 3))
        result = self.run_process("directfeatures", features=points, bad_rows="keep")
        self.assertEqual(column(result, "azimuth1"), [NULL, 45, 45.7])
        self.assertEqual(column(result, "distance"), [NULL, 1, 1 / 3])
        self.assertEqual([bool(error) for error in column(result, "error")], [True, False, False])

    def test_a_clash_of_names_loses_no_value(self):
        lines = layer("LineString", "LENGTH:string,input_LENGTH:int,area:double,error:string,qgis_row_features:int",
                      ("LineString(0 0,1 0)", "long", 7, 2.5, "mine", 9))
        result = self.run_process("measure", features=lines, bad_rows="keep")
        values = dict(zip(result.fields().names(), only(result).attributes()))
        self.assertGreater(values.pop("length"), 111000)
        self.assertEqual(values, {"input_input_LENGTH": "long", "input_LENGTH": 7, "input_area": 2.5, "area": 0,
                                  "input_error": "mine", "error": NULL, "qgis_row_features": 9})

    def test_a_number_that_a_result_repeats_appears_once_but_text_is_kept(self):
        routes = layer(None, "lon1:double,lat1:string,lon2:double,lat2:double", (1.5, "2°30'N", 3, 4))
        result = self.run_process("inversefeatures", features=routes)
        self.assertEqual(result.fields().names()[:5], ["input_lat1", "lon1", "lat1", "lon2", "lat2"])
        self.assertEqual(only(result).attributes()[:5], ["2°30'N", 1.5, 2.5, 3, 4])

    def test_a_row_with_several_results_can_be_saved_in_a_geopackage(self):
        points = layer("Point", "fid:long,azimuth:int,distance:double", ("Point(0 0)", 7, 0, 100),
                       ("Point(1 0)", 9, 0, 200))
        path = self.run_process("tracefeatures", features=points, shape="points", segments=1,
                                OUTPUT=str(SCRATCH / "waypoints.gpkg"))
        result = QgsVectorLayer(path)
        self.assertEqual(column(result, "input_fid"), [7, 7, 9, 9])
        self.assertEqual(column(result, "input_distance"), [100, 100, 200, 200])
        self.assertEqual(column(result, "distance"), [0, 100, 0, 200])

    def test_every_name_that_the_server_looks_for_is_sent(self):
        source = next((ROOT / "geoserver-wps-geodesic").rglob("Quantity.java")).read_text(encoding="utf-8")

        def words(marker):
            found = re.findall(r'"(\w+)"', re.search(marker + "[^;]*", source)[0])
            self.assertTrue(found, marker)
            return found

        names = {"azimuth": words("case AZIMUTH ->"), "distance": words("case DISTANCE, BUFFER_DISTANCE ->")}
        for axis, synonyms in (("lon", words("LONGITUDES =")), ("lat", words("LATITUDES ="))):
            for digit, qualifiers in (("1", words("STARTS =") + [""]), ("2", words("ENDS ="))):
                names[axis + digit] = [name for each in synonyms for word in qualifiers
                                       for name in (each + digit, f"{word} {each}", f"{each}_{word}".upper())]
        for quantity, synonyms in names.items():
            self.assertEqual([name for name in synonyms if not columns.could_hold(name, quantity)], [])
            self.assertFalse(any(columns.could_hold(name, quantity) for name in ("population", "city", "district")))
