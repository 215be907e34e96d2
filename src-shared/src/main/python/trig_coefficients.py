"""Prints the polynomial coefficients of Trig.java, with the truncation error of each polynomial.

Each is a Chebyshev fit, in 60 digits, to what is left of a function after its leading term. Needs mpmath.
"""

from collections.abc import Callable

from mpmath import atan, chebyfit, cos, mp, mpf, nstr, pi, sin, sqrt, tan

mp.dps = 60
RADIAN = pi / 180
MARGIN = mpf("1.0001")  # Argument reduction rounds, and may land just outside the interval.


def fit(name: str, remainder: Callable[[mpf], mpf], limit: mpf, terms: int, weight: mpf) -> None:
    """Fits remainder(x) by a polynomial in x^2 for x up to limit; weight turns its error into the function's."""
    squares = [mpf(10) ** -20, (limit * MARGIN) ** 2]
    coefficients, error = chebyfit(lambda z: remainder(sqrt(z)), squares, terms, error=True)
    print(f"// {name}: relative error below {nstr(error * weight, 2)}")
    for power, value in enumerate(reversed(coefficients)):
        print(f"static final double {name}{power} = {float(value)!r};")


def tail(name: str, value: mpf) -> None:
    print(f"static final double {name} = {float(value - mpf(float(value)))!r};")


fit("SIN", lambda x: (sin(x * RADIAN) - x * RADIAN) / x**3, 45, 6, 45**3 / sin(pi / 4))
fit("VERSINE", lambda x: (1 - cos(x * RADIAN)) / x**2, 45, 7, 45**2 / (1 - cos(pi / 4)))
fit("ATAN", lambda x: (atan(x) - x) / x**3, tan(pi / 8), 11, tan(pi / 8) ** 3 / (pi / 8))
tail("RADIAN_TAIL", RADIAN)
tail("EIGHTH_TURN_TAIL", pi / 4)
