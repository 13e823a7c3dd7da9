"""This module defines every unit that the program knows. All numbers are stored in N and mm."""

import math
from dataclasses import dataclass
from enum import StrEnum

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Dimension:
    """A dimension is a pair of exponents, one of force and one of length."""

    force: float = 0
    length: float = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(self.force + other.force, self.length + other.length)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(round(self.force * power, 9) + 0.0, round(self.length * power, 9) + 0.0)


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
AREA = LENGTH**2
STRESS = FORCE / AREA
MOMENT = FORCE * LENGTH
DENSITY = FORCE / LENGTH**3


@dataclass(frozen=True)
class Unit:
    """A unit has a printed symbol and a size, which is its value in N and mm."""

    symbol: str
    size: float
    dimension: Dimension

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit(f"{self.symbol}·{other.symbol}", self.size * other.size, self.dimension * other.dimension)

    def __pow__(self, power: int) -> "Unit":
        superscript = "" if power == 1 else str(power).translate(_SUPERSCRIPTS)
        return Unit(self.symbol + superscript, self.size**power, self.dimension**power)


GRAVITY = 9.80665  # m/s²

ONE = Unit("", 1.0, NUMBER)
PERCENT = Unit("%", 0.01, NUMBER)
DEGREE = Unit("°", math.pi / 180, NUMBER)
RADIAN = Unit("rad", 1.0, NUMBER)

MM = Unit("mm", 1.0, LENGTH)
CM = Unit("cm", 10.0, LENGTH)
METRE = Unit("m", 1000.0, LENGTH)
INCH = Unit("in", 25.4, LENGTH)
FOOT = Unit("ft", 304.8, LENGTH)

NEWTON = Unit("N", 1.0, FORCE)
KN = Unit("kN", 1e3, FORCE)
MN = Unit("MN", 1e6, FORCE)
KGF = Unit("kgf", GRAVITY, FORCE)
TONF = Unit("tonf", 1e3 * GRAVITY, FORCE)
POUND = Unit("lb", 0.45359237 * GRAVITY, FORCE)
KIP = Unit("kip", 1e3 * POUND.size, FORCE)

PASCAL = Unit("Pa", 1e-6, STRESS)
KPA = Unit("kPa", 1e-3, STRESS)
MPA = Unit("MPa", 1.0, STRESS)
GPA = Unit("GPa", 1e3, STRESS)
PSI = Unit("psi", POUND.size / INCH.size**2, STRESS)
KSI = Unit("ksi", 1e3 * PSI.size, STRESS)
KGF_PER_CM2 = Unit("kgf/cm²", KGF.size / CM.size**2, STRESS)

PCF = Unit("lb/ft³", POUND.size / FOOT.size**3, DENSITY)
KG_PER_M3 = Unit("kg/m³", GRAVITY / METRE.size**3, DENSITY)


class System(StrEnum):
    """A system of units determines the unit in which a page prints each dimension."""

    US = "US"
    SI = "SI"
    MKS = "MKS"  # tonf, cm and kgf/cm², as in much of Latin America

    def unit(self, dimension: Dimension) -> Unit:
        """Return the customary unit of a dimension, or else build one from the units of force and length."""
        if dimension in _CUSTOMARY[self]:
            return _CUSTOMARY[self][dimension]
        if dimension.force % 1 or dimension.length % 1:
            raise TypeError("a fractional dimension has no unit: use number_in() in an empirical formula")
        force = _CUSTOMARY[self][FORCE]
        length = _CUSTOMARY[self][LENGTH]
        if not dimension.force:
            return length ** int(dimension.length)
        if not dimension.length:
            return force ** int(dimension.force)
        return force ** int(dimension.force) * length ** int(dimension.length)


_CUSTOMARY = {
    System.US: {unit.dimension: unit for unit in (ONE, KIP, INCH, KSI, KIP * FOOT, PCF)},
    System.SI: {unit.dimension: unit for unit in (ONE, KN, MM, MPA, KN * METRE, KN * METRE**2, KG_PER_M3)},
    System.MKS: {
        unit.dimension: unit for unit in (ONE, TONF, CM, KGF_PER_CM2, TONF * METRE, TONF * METRE**2, KG_PER_M3)
    },
}
