"""Prints the high tides of a harbour."""

from dataclasses import dataclass


@dataclass
class Tide:
    hour: int
    metres: float = 0.0

    def describe(self, width: int = 6) -> str:
        return f"{self.hour:02}:00 {self.metres:>{width}.2f} m {'▲' if self.metres > 4 else ''}"


tides = [
    Tide(5, 4.25),  # spring tide
    Tide(17, 3.9),
]
for tide in sorted(tides, key=lambda tide: -tide.metres):
    print(tide.describe(), end="\n")
