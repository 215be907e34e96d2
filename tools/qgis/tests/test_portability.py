"""The source is written in the forms that both Qt 5 and Qt 6 builds of QGIS accept."""

import ast
import importlib
import unittest

from . import HERE

SOURCES = {file: ast.parse(file.read_text(encoding="utf-8"), feature_version=(3, 8))
           for file in (HERE.parent / "gt_geodesic").glob("*.py")}


class PortabilityTest(unittest.TestCase):
    def test_qt_is_imported_only_through_qgis(self):
        for file in SOURCES:
            self.assertNotRegex(file.read_text(encoding="utf-8"), r"PyQt[56]|PySide|\bexec_\(|QRegExp", file.name)

    def test_enum_values_are_named_through_their_enum(self):
        unscoped = []
        for file, tree in SOURCES.items():
            names = vars(importlib.import_module("gt_geodesic." + file.stem))
            for node in ast.walk(tree):
                if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id[0] == "Q":
                    value = getattr(names[node.value.id], node.attr)
                    if isinstance(value, int) and type(value) is not int:
                        unscoped.append(f"{file.name}: {node.value.id}.{node.attr}")
        self.assertEqual(unscoped, [])
