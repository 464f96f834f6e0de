"""What a small call costs in Python beyond its time in C++. Run it with `python/check BUILD cost`."""

import math
import subprocess
import sys
import timeit

import planarc

TURNS = 5  # the two sides alternate, so that both see the machine at its best
ROUNDS = 100
CALLS = 20


def main() -> None:
    cubic = planarc.Polynomial("y^2 = x^3 - x")
    disc, square = planarc.Shape("x^2 + y^2 <= 1"), planarc.Shape("M0,0 H2 V2 H0 Z")
    works = {
        "analyze of a Polynomial": timeit.Timer(lambda: planarc.analyze(cubic)),
        "analyze of text": timeit.Timer(lambda: planarc.analyze("y^2 = x^3 - x")),
        "solve of two texts": timeit.Timer(lambda: planarc.solve("x^2 + y^2 = 1", "y = x^3")),
        "arrange of two texts": timeit.Timer(lambda: planarc.arrange(["x^2 + y^2 = 1", "y = x^3"])),
        "& of two shapes": timeit.Timer(lambda: disc & square),
    }
    native, own = dict.fromkeys(works, math.inf), dict.fromkeys(works, math.inf)
    for _ in range(TURNS):
        for name, time in zip(works, subprocess.check_output(sys.argv[1]).split(), strict=True):
            native[name] = min(native[name], float(time))
            own[name] = min(own[name], min(works[name].repeat(ROUNDS, CALLS)) / CALLS * 1e6)
    print(f"{'microseconds':24}{'C++':>8}{'Python':>8}{'more':>8}")
    for name in works:
        print(f"{name:24}{native[name]:8.1f}{own[name]:8.1f}{own[name] - native[name]:8.1f}")


if __name__ == "__main__":
    main()
