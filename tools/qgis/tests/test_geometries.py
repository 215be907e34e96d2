"""Geometries of every kind survive the trip, or the user is told what does not."""

import math

from qgis.core import NULL, QgsWkbTypes

from .support import MILLIMETRE, ProviderTest, column, layer, only, xy


class GeometryTest(ProviderTest):
    def densified(self, kind, *wkts, **options):
        """With a spacing so wide that no vertex is added, unless the options say otherwise."""
        source = layer(kind, "n:int", *((wkt, i) for i, wkt in enumerate(wkts)))
        result = self.run_process("densify", features=source, **(options or {"segments": 1}))
        self.assertEqual(column(result, "n"), list(range(len(wkts))))
        return [feature.geometry() for feature in result.getFeatures()]

    def test_coordinates_keep_every_digit(self):
        vertices = [(0.1 + 0.2, 1e-20), (-123.45678901234567, 45.000000000000014)]
        (line,) = self.densified("LineString", "LineString(%r %r,%r %r)" % (vertices[0] + vertices[1]))
        self.assertEqual(xy(line), vertices)
        (point,) = self.densified("Point", "Point(%r %r)" % vertices[0])
        self.assertEqual(xy(point), vertices[:1])
        self.assert_warned()

    def test_null_and_empty_geometries_keep_their_rows_in_order(self):
        results = self.densified("LineString", None, "LineString EMPTY", "LineString(0 0,1 1)", None)
        self.assertEqual([each.asWkt() for each in results], ["", "", "MultiLineString ((0 0, 1 1))", ""])

    def test_parts_and_holes_survive_a_first_feature_that_has_none(self):
        wkts = ["MultiPolygon (((0 0, 1 0, 0 1, 0 0)))",
                "MultiPolygon (((0 0, 9 0, 0 9, 0 0),(1 1, 1 2, 2 1, 1 1)),((20 0, 21 0, 20 1, 20 0)))"]
        self.assertEqual([each.asWkt() for each in self.densified("MultiPolygon", *wkts)], wkts)

    def test_a_layer_of_mixed_types_is_not_made_all_points(self):
        results = self.densified("GeometryCollection", "GeometryCollection(Point(1 2))",
                                 "GeometryCollection(LineString(0 0,1 1),MultiPoint(3 4))")
        self.assertEqual([each.asWkt() for each in results], [
            "GeometryCollection (Point (1 2))", "GeometryCollection (LineString (0 0, 1 1),Point (3 4))"])

    def test_geometries_that_qgis_calls_invalid_go_through(self):
        crossing, short = self.densified("Polygon", "Polygon((0 0,2 2,2 0,0 1,0 0))", "Polygon((0 0,1 0,0 1))")
        self.assertLessEqual({(0, 0), (2, 2), (2, 0), (0, 1)}, set(xy(crossing)))
        self.assertEqual(xy(short), [(0, 0), (1, 0), (0, 1), (0, 0)])

    def test_z_and_m_are_kept(self):
        (line,) = self.densified("LineStringZM", "LineStringZM(0 0 10 1,2 0 20 2)", segments=2)
        self.assertEqual(line.asWkt(9), "MultiLineStringZM ((0 0 10 1, 1 0 15 1.5, 2 0 20 2))")
        (line,) = self.densified("LineStringM", "LineStringM(0 0 1,2 0 2)", segments=2)
        self.assertEqual(line.asWkt(9), "MultiLineStringM ((0 0 1, 1 0 1.5, 2 0 2))")
        self.assert_warned()

    def test_the_first_release_gets_gml_and_no_new_input_and_the_loss_of_m_is_announced(self):
        self.pose_as_the_first_release()
        (line,) = self.densified("LineStringZM", "LineStringZM(0 0 10 1,2 0 20 2)", segments=2)
        self.assertEqual(line.asWkt(9), "MultiLineStringZ ((0 0 10, 1 0 15, 2 0 20))")
        self.assert_warned("The M values of places cannot be sent")
        self.run_process("measure", features=layer("Polygon", "", ("Polygon((0 0,1 0,0 1,0 0))",)))
        for job in self.stage.sent("Execute"):
            self.assertNotRegex(job.body, "line_type|area_unit|geodesic_wkb")

    def test_each_kind_of_warning_is_one_line_of_the_log(self):
        wide, tie = "Polygon((-170 -50,170 -50,170 60,-170 60,-170 -50))", "Polygon((0 0,2 2,2 0,0 2,0 0))"
        source = layer("Polygon", "", (wide,), ("Polygon((0 0,1 0,0 1,0 0))",), (wide,), (tie,))
        result = self.run_process("measure", features=source)
        self.assertEqual([bool(each) for each in column(result, "warning")], [True, False, True, True])
        self.assert_warned("places, 2 features (ids 1, 3): ", "places, 1 feature (id 4): ")
        self.assertIn("line_type=straight", self.feedback.warnings[0])

    def test_the_loss_of_z_is_announced(self):
        points = layer("PointZ", "azimuth:int,distance:int", ("PointZ(0 0 5)", 0, 10))
        self.assertEqual(self.run_process("directfeatures", features=points).wkbType(), QgsWkbTypes.Point)
        self.assert_warned("The Z values of places")

    def test_measure_returns_the_very_geometries_with_curves_z_and_m(self):
        arc = "CircularStringZM (0 0 1 2, 0.001 0.00002 3 4, 0.002 0 5 6)"
        radius = (0.001 ** 2 + 0.00002 ** 2) / (2 * 0.00002)
        degrees = 2 * radius * math.asin(0.001 / radius)  # 4 cm more than two chords.
        result = self.run_process("measure", features=layer("CircularStringZM", "", (arc,), (None,)),
                                  ellipsoid="6378137,0")
        self.assertEqual([feature.geometry().asWkt(9) for feature in result.getFeatures()], [arc, ""])
        length, missing = column(result, "length")
        self.assertAlmostEqual(length, 6378137 * math.radians(degrees), delta=MILLIMETRE)
        self.assertEqual(missing, NULL)
        self.assert_warned("The curves of places")

    def test_a_curve_polygon_with_straight_sides_needs_no_warning(self):
        source = layer("CurvePolygon", "", ("CurvePolygon(CompoundCurve((0 0,1 0,0 1,0 0)))",))
        result = self.run_process("densify", features=source, segments=1)
        self.assertEqual(only(result).geometry().asWkt(), "MultiPolygon (((0 0, 1 0, 0 1, 0 0)))")
        self.assert_warned()
