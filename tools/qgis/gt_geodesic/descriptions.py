"""What DescribeProcess says about a process."""

from dataclasses import dataclass, replace
from typing import Any, Dict, Optional, Tuple
from xml.etree.ElementTree import Element

NAMESPACE = "geodesic:"


@dataclass(frozen=True)
class Input:
    name: str
    title: str
    abstract: str
    required: bool
    is_layer: bool
    default: Optional[str]
    choices: Tuple[str, ...]

    @property
    def is_column(self) -> bool:
        return self.name.endswith("_column")


@dataclass(frozen=True)
class Process:
    name: str
    title: str
    abstract: str
    inputs: Tuple[Input, ...]

    @property
    def layers(self) -> Tuple[Input, ...]:
        """The first is the one whose rows the results belong to, and whose columns the column inputs name."""
        return tuple(each for each in self.inputs if each.is_layer)

    def has(self, name: str) -> bool:
        return any(each.name == name for each in self.inputs)

    @staticmethod
    def from_xml(description: Element) -> "Process":
        inputs = tuple(_input(each) for each in description.iterfind("{*}DataInputs/{*}Input"))
        name = _text(description, "Identifier")[len(NAMESPACE):]
        return Process(name, _text(description, "Title") or name, _text(description, "Abstract"), inputs)

    @staticmethod
    def from_json(value: Dict[str, Any]) -> "Process":
        inputs = tuple(replace(Input(**each), choices=tuple(each["choices"])) for each in value["inputs"])
        return replace(Process(**value), inputs=inputs)


def takes_a_bare_geometry(description: Element) -> bool:
    """Such a process is no algorithm: it has a namesake for layers."""
    return any(each.text == "application/wkt" for each in description.iterfind("{*}DataInputs//{*}MimeType"))


def _input(element: Element) -> Input:
    name = _text(element, "Identifier")
    return Input(
        name=name,
        title=_text(element, "Title") or name,
        abstract=_text(element, "Abstract"),
        required=element.get("minOccurs", "1") != "0",
        is_layer=element.find("{*}ComplexData") is not None,
        default=element.findtext("{*}LiteralData/{*}DefaultValue"),
        choices=tuple(value.text or "" for value in element.iterfind("{*}LiteralData/{*}AllowedValues/{*}Value")))


def _text(element: Element, child: str) -> str:
    return element.findtext("{*}" + child, "").strip()
