"""A paper can be answered from the paper, and gives nothing away."""

import json
import random
import re
import zipfile
from copy import deepcopy
from pathlib import Path

import pytest

from solver.assembly.givens import Changes
from solver.library.catalogue import built_in_data
from solver.library.facts import wording
from solver.pipeline.problem import LoadedProblem
from solver.report.documents import piece_of
from solver.report.style import Style
from solver.wiring.specs import group_spec, kind_names, kind_spec
from tests.exams.changed_inputs import outcomes, shipped
from tests.helpers import text_of

AXLE = """\
title: Axle
statement: A steel axle is bent and twisted.
points: 4
components:
  axle:
    is: shaft
    material: {S_ut: 700 MPa}
    section: {shape: round, diameter: 40 mm}
    loads: [{bending: 310 N*m}, {torque: 125 N*m}]
    rotating: true
checks: {fatigue: {finish: as-forged}}
find: {n: }
"""
OVERHANG = """\
title: Overhang
statement: A beam carries {{ P }}.
given: {P: 6 kN, L: 2 m}
components:
  beam:
    supports: {A: 0, B: L}
    stations: {C: L/2}
    loads: [{force: P, at: 3*L/2}]
find: {beam.A.R: kN, beam.C.V: kN, beam.C.M: kN*m}
"""
BOLT = "title: Bolt\ncomponents:\n  bolted_joint: {thread: M16, F_i: 50 kN}\nfind: {T: N*m}\n"
SPRING = """\
title: Valve spring
components:
  compression_spring:
    {wire: music, diameter: 3 mm, mean: 24 mm, active: 8, load: {min: 0, max: 150 N}}
find: {n_f: }
"""


def solved(text):
    return LoadedProblem(text, None).solve(Changes())


def paper(text, detail="statement"):
    return " ".join(piece_of(solved(text), "text", Style(detail=detail)).text.split())


def pictured(text):
    return piece_of(solved(text), "md", Style(detail="statement", pictures="figures")).text


def test_values_words_and_defaults_are_on_the_paper_and_not_added_to_the_key():
    added = ("bending moment 310 N·m", "torque 125 N·m", "as-forged surface", "factors from Shigley's 11th edition")
    for words in (*added, "rotating", "Goodman's line", "700 MPa", "40 mm"):
        assert words in paper(AXLE)
    assert not any(words in paper(AXLE, "full") for words in added)


@pytest.mark.parametrize(
    ("sentence", "gone"),
    [
        ("It is forged.", "as-forged"),
        ("Use Goodman.", "Goodman's line"),
        ("It turns.", "rotating"),
        ("It is bent by 310 N·m.", "bending moment 310 N·m"),
    ],
)
def test_what_the_text_says_is_not_repeated(sentence, gone):
    text = AXLE.replace("twisted.", f"twisted. {sentence}").replace(", {torque: 125 N*m}", "")
    assert gone not in paper(text)


def test_a_text_that_names_two_choices_or_the_opposite_settles_nothing():
    assert "Goodman's line" in paper(AXLE.replace("twisted.", "twisted. Gerber and Goodman drew lines."))
    assert "310 N·m" in paper(AXLE.replace("twisted.", "twisted. It is 310 mm long."))


def test_a_default_is_printed_only_where_a_marked_answer_rests_on_it():
    assert "zinc-plated bolt" in paper(BOLT) and "torque factor 0.2" in paper(BOLT)
    # T = K F d.
    assert solved(BOLT).answers["T"].value == pytest.approx(0.2 * 50e3 * 0.016)
    assert "zinc" not in paper(BOLT.replace("T: N*m", "A_t: mm^2"))
    assert "zinc" not in paper(BOLT.replace("T: N*m", "A_t: mm^2, T: {unit: N*m, points: 0}"))
    assert "0.2" not in paper(BOLT.replace("thread: M16", "thread: M16, finish: black"))


def test_a_default_that_is_asked_for_stays_off():
    asked = paper(BOLT.replace("T: N*m", "K: "))
    assert "zinc-plated" in asked and "0.2" not in asked


def test_a_default_is_not_claimed_where_other_slots_replace_it():
    belt = {"title": "Belt", **deepcopy(kind_spec("flat_belt").example)}
    assert "unit_weight" in belt["components"]["flat_belt"] and "mass neglected" not in paper(json.dumps(belt))
    del belt["components"]["flat_belt"]["unit_weight"]
    assert "mass neglected" in paper(json.dumps(belt))


def test_a_spring_has_its_criterion_and_both_ends_of_its_load():
    assert "Gerber's parabola" in paper(SPRING) and "from 0 to 150 N" in paper(SPRING)


def test_what_is_looked_up_or_worked_out_stays_off():
    text = """\
title: Lever
statement: A force of {{ F }} acts on an arm of {{ a }}.
given: {F: 2 kN, a: 150 mm}
components:
  bar: {material: AISI 1020 HR, section: {shape: round, diameter: 30 mm}, loads: [{bending: F*a}]}
checks: {static: {}}
find: {n: }
"""
    assert paper(text).count("AISI 1020 HR") == 1 and "distortion-energy theory" in paper(text)
    assert not re.search("210|F a|300", paper(text))
    assert "distortion" not in paper(text + "ask: Choose a failure theory, and find the factor.\n")


def test_a_sketch_is_not_repeated_unless_it_is_only_told_in_words():
    sketched = OVERHANG + "sketch: beam\n"
    assert "support B at" in pictured(OVERHANG) and "support B at" not in pictured(sketched)
    assert "support B at L" in paper(sketched) and "downward force P at 3 L / 2" in paper(sketched).replace(
        "L/2", "L / 2"
    )
    # The list uses a symbol that the statement does not.
    assert "P = 6 kN" in paper(OVERHANG)


def test_the_stated_senses_are_those_of_the_key():
    # A holds the beam down with P/2. So the forces left of C add up to a downward one, and the beam hogs.
    assert [answer.value for answer in solved(OVERHANG).answers.values()] == pytest.approx([-3, -3, -3])
    for words in ("reactions as positive upward", "left of the cut add up to an upward", "positive when sagging"):
        assert words in paper(OVERHANG)
    assert "reactions as" not in paper(OVERHANG + "ask: Upward forces are positive.\n")


def test_a_sense_does_not_betray_the_sign_and_a_magnitude_has_none():
    assert "reactions as positive upward" in paper(OVERHANG.replace("3*L/2", "L/4"))
    assert "positive whichever way" in paper(re.sub("find: .*", "find: {M_max: kN*m}", OVERHANG))
    two_planes = OVERHANG.replace("3*L/2}", "3*L/2}, {force: P, at: L/4, plane: horizontal}")
    assert "positive" not in paper(two_planes)


def test_the_sense_that_an_answer_states_is_on_the_paper():
    text = "title: T\ngiven: {F: 2 kN}\nequations: [N = -F]\nfind: {N: {unit: kN, about: 'force, tension positive'}}\n"
    assert "Take N as positive in tension." in paper(text)


def test_the_senses_of_a_hanging_bar_follow_its_sketch():
    text = """\
title: Hanger
components:
  bar:
    drawn: hanging
    supports: {A: {at: 0, type: fixed}}
    stations: {B: 1 m}
    loads: [{axial: 5 kN, at: 2 m}, {torque: 40 N*m, at: 2 m}]
find: {bar.A.R_x: kN, bar.B.T: N*m, bar.A.R_T: N*m}
"""
    assert [answer.value for answer in solved(text).answers.values()] == pytest.approx([5, 40, 40])
    assert "axial reactions as positive upward" in paper(text)


def test_a_part_has_what_it_changes():
    text = AXLE.replace(
        "find: {n: }", "parts:\n  a: {find: {n: }}\n  b: {checks: {fatigue: {criterion: gerber}}, find: {n: }}"
    )
    head, first, second = re.split(r"Part \([ab]\)", paper(text))
    assert "310 N·m" in head and "Goodman" not in head
    assert "Goodman" in first and "Gerber" in second and "Goodman" not in second


def test_the_limit_of_a_check_is_printed():
    text = "title: Stop\ngiven: {F: 90 N}\nequations: [x = F/k]\nchecks: {travel: 'x <= [12 mm]'}\nfind: {k: N/mm}\n"
    assert "x ≤ 12 mm" in paper(text)


@pytest.mark.parametrize("format", ["md", "html", "tex", "moodle", "qti"])
def test_every_export_has_it(exam, format):
    Path("axle.yaml").write_text(AXLE)
    Path("overhang.yaml").write_text(OVERHANG)
    assert exam(["axle.yaml", "overhang.yaml"], "--format", format).exit_code == 0
    if format == "qti":
        with zipfile.ZipFile(next(Path("exam").glob("*.zip"))) as package:
            printed = " ".join(package.read(name).decode() for name in package.namelist() if name.endswith(".xml"))
    else:
        printed = text_of(next(Path("exam").glob("*.xml" if format == "moodle" else f"papers/*.{format}")))
    assert "forged surface" in printed and "positive upward" in printed


def every_slot():
    pending, seen = [(name, kind_spec(name)) for name in kind_names()], set()
    for holder, spec in pending:
        for key, slot in spec.slots.items():
            if slot.group and slot.group not in seen:
                seen.add(slot.group)
                pending.append((slot.group, group_spec(slot.group)))
            yield holder, key, slot


def test_each_word_default_and_sense_of_the_library_has_its_wording():
    for holder, key, slot in every_slot():
        names = (f"{holder}.{key}", key)
        if slot.choices:
            table = next(wording("words")[name] for name in names if name in wording("words"))
            assert "{}" in table or table.keys() >= set(slot.spellings.values()), names
        elif slot.default:
            assert any(name in wording("defaults") for name in names), names
    kinds = (entries for kind, entries in built_in_data("data/senses.yaml").items() if kind != "stances")
    assert {entry["positive"] for entries in kinds for entry in entries} <= wording("senses").keys()


@pytest.mark.parametrize("path", shipped(), ids=lambda path: path.stem)
def test_a_change_that_moves_a_marked_answer_changes_the_paper(path):
    def sample(changes):
        return random.Random(path.name).sample(changes, min(len(changes), 5))

    assert [change for change, result in outcomes(path, sample) if result == "not on the paper"] == []
