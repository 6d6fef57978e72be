"""Seeded short beams of built-up section, against a dense scan of their levels. Values are in N and mm."""

import random

import numpy as np

from tests.random_runs import Tally, seeds

TENSILE, COMPRESSIVE = 300, 900


def random_section(chance):
    """Its slots, and the width at close levels that lie on both sides of each whole millimetre."""
    b, h, flange, web = (
        chance.randint(40, 120),
        2 * chance.randint(30, 80),
        chance.randint(4, 14),
        chance.randint(3, 12),
    )
    shape, heights = chance.choice(["I", "tee", "box", "drilled"]), (np.arange(100 * h) + 0.5) / 100
    if shape == "drilled":
        size = chance.randint(10, 36)
        centre = chance.randint(20, h - 20)
        bore = {"diameter": f"{size} mm", "centre": f"{centre} mm", "hole": True}
        chords = np.sqrt(np.maximum(size**2 - 4 * (heights - centre) ** 2, 0))
        return {"parts": {"bar": {"width": f"{b} mm", "depth": f"{h} mm"}, "bore": bore}}, heights, b - chords
    in_flange = (heights > h - flange) | ((heights < flange) & (shape != "tee"))
    sizes = {"width": b, "depth": h, "flange": flange, "web": web}
    slots = {"shape": shape} | {key: f"{size} mm" for key, size in sizes.items()}
    return slots, heights, np.where(in_flange, b, 2 * web if shape == "box" else web)


def least_factor(theory, heights, widths, shears, moments, tension):
    areas = widths / 100
    arms = heights - areas @ heights / areas.sum()
    second = areas @ arms**2
    shear = np.outer(shears, np.cumsum(areas * arms) - areas * arms / 2) / second / widths
    normal = tension / areas.sum() - np.outer(moments, arms) / second
    if theory == "distortion energy":
        return TENSILE / np.sqrt(normal**2 + 3 * shear**2).max()
    radius = np.hypot(normal / 2, shear)
    return 1 / ((radius + normal / 2) / TENSILE + (radius - normal / 2) / COMPRESSIVE).max()


def test_no_level_is_worse_than_the_one_that_is_rated():
    tally = Tally()
    for seed in seeds(20):
        chance = random.Random(seed)
        section, heights, widths = random_section(chance)
        length, tension = round(heights[-1] * chance.choice([0.3, 0.5, 1, 1.5, 3])), chance.choice([0, 3e4, -3e4])
        theory = chance.choice(["distortion energy", "coulomb-mohr"])
        if chance.random() < 0.5:
            supports, loads = {"A": {"at": 0, "type": "fixed"}}, [{"force": "10 kN", "at": f"{length} mm"}]
            shears, moments = np.full(11, 10e3), np.linspace(-10e3 * length, 0, 11)
        else:
            supports, loads = {"A": 0, "B": f"{4 * length} mm"}, [{"distributed": "80 N/mm"}]
            x = np.linspace(0, 2 * length, 81)
            shears, moments = 80 * (2 * length - x), 40 * x * (4 * length - x)
        loads += [{"tension" if tension > 0 else "compression": "30 kN"}] if tension else []
        material = {"S_y": f"{TENSILE} MPa"} | ({"S_yc": f"{COMPRESSIVE} MPa"} if theory == "coulomb-mohr" else {})
        beam = {"section": section, "material": material, "supports": supports, "loads": loads}
        found = tally.answers(["static.n"], components={"beam": beam}, checks={"static": {"theory": theory}})
        factor = least_factor(theory, heights, widths, shears, moments, tension)
        tally.compare(seed, found, {"static.n": factor}, 2e-3 * factor)
    tally.conclude(least_share=1)
