"""Each export is read back by the rules of its importer, and compared with `solver solve --variants`."""

import base64
import io
import json
import random
import re
import zipfile
from decimal import Decimal
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.helpers import PROBLEMS, problem_text

GRADES = [
    0,
    100,
    90,
    83.33333,
    80,
    75,
    70,
    66.66667,
    60,
    50,
    40,
    33.33333,
    30,
    25,
    20,
    16.66667,
    14.28571,
    12.5,
    11.11111,
    10,
    5,
]
GAP = re.compile(r"\{(\d*):([A-Z]+):(.*?)(?<!\\)\}", re.S)
ALL = ["bar.yaml", "spring.yaml", "quiz.yaml"]


def solved(run, file, count):
    problems = json.loads(run("solve", file, "--variants", count, "--format", "json").stdout)["problems"]
    return [{key: answer["value"] for key, answer in each["answers"].items()} for each in problems]


def moodle(kind):
    return ElementTree.parse("exam/moodle.xml").findall(f"question[@type='{kind}']")


def gaps(question):
    """Weight, kind, and for each alternative its share, text and feedback."""
    for weight, kind, body in GAP.findall(question.findtext("questiontext/text")):
        parts = [
            re.fullmatch(r"(=|%.*?%)(.*?)(?:(?<![\\&])#(.*))?", each, re.S).groups()
            for each in re.split(r"(?<!\\)~", body)
        ]
        texts = [[unescape(re.sub(r"\\([}#])", r"\1", text or "")) for text in each[1:]] for each in parts]
        yield (
            int(weight),
            kind,
            [(100 if each[0] == "=" else float(each[0][1:-1]), *own) for each, own in zip(parts, texts, strict=True)],
        )


def canvas():
    archive = zipfile.ZipFile("exam/qti.zip")
    manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
    files = [each.get("href") for each in manifest.iterfind(".//{*}file")]
    assert sorted(archive.namelist()) == sorted(["imsmanifest.xml", *files])
    return *(ElementTree.fromstring(archive.read(name)) for name in files[:2]), files[2:]


def groups():
    return canvas()[0].findall(".//{*}section/{*}section")


def test_moodle_numerical_has_the_solvers_values_and_then_the_mistakes(exam, run):
    assert exam(ALL, "--versions", 4, "--format", "moodle", "--decimal-comma").exit_code == 0
    for question, answers in zip(moodle("numerical"), solved(run, "bar.yaml", 4), strict=True):
        right, wrong = question.findall("answer")
        assert (right.get("fraction"), wrong.get("fraction"), question.findtext("defaultgrade")) == ("100", "0", "4")
        assert float(right.findtext("text")) == pytest.approx(answers["sigma"], rel=1e-9)
        assert float(right.findtext("tolerance")) == pytest.approx(answers["sigma"] / 100, rel=1e-5)
        assert float(wrong.findtext("text")) == pytest.approx(answers["sigma"] / 4)
        assert "diameter for the radius" in wrong.findtext("feedback/text")
        assert question.findtext("showunits") == "3" and r"in \(\mathrm{MPa}\)" in question.findtext(
            "questiontext/text"
        )
        assert re.search(r"\$\$.*\d\{,\}\d.*\$\$", question.findtext("generalfeedback/text"))
    numbers = [each.text for each in ElementTree.parse("exam/moodle.xml").iter("idnumber")]
    assert len(set(numbers)) == len(numbers) == 9


def test_moodle_cloze_has_whole_weights_in_the_ratio_of_the_points(exam, run):
    result = exam(["spring.yaml"], "--versions", 3, "--format", "moodle")
    assert "out of 11. Set its mark in the quiz to 5.5" in result.stderr
    for question, answers in zip(moodle("cloze"), solved(run, "spring.yaml", 3), strict=True):
        for (weight, kind, [(share, text, _)]), value, points in zip(
            gaps(question), answers.values(), (5, 6), strict=True
        ):
            assert (weight, kind, share) == (points, "NUMERICAL", 100) and re.fullmatch(r"-?[\d.]+:[\d.]+", text)
            assert list(map(float, text.split(":"))) == pytest.approx([value, value / 100], rel=1e-5)


def test_moodle_categories_double_a_slash_and_keep_problems_apart(exam, edit):
    edit("bar.yaml", "title: Bar", "title: N/mm2 <b>")
    exam(["bar.yaml", "bar.yaml"], "--format", "moodle", title="Test 1/2")
    paths = [each.findtext("category/text") for each in moodle("category")]
    assert paths == [f"top/Test 1//2/N//mm2 &lt;b&gt;{ending}" for ending in ("", " (2)")]


@pytest.mark.parametrize(("right", "wrong"), [(3, 2), (7, 13), (1, 3), (12, 2), (0, 3)])
def test_moodle_select_all_uses_listed_shares_and_punishes_ticking_everything(exam, right, wrong):
    options = [{"text": f"option {index}", "if": f"x > {index}"} for index in range(right + wrong)]
    Path("p.yaml").write_text(problem_text({"x": right}, [], {"which": {"pick": "all", "options": options}}, points=1))
    assert exam(["p.yaml"], "--format", "moodle").exit_code == 0
    if right == 12:
        [(_, kind, alternatives)] = gaps(*moodle("cloze"))
        assert kind == "MR" and [share for share, *_ in alternatives] == [100] * 12 + [-50] * 2
        return
    [question] = moodle("multichoice")
    shares = [float(each.get("fraction")) for each in question.findall("answer")]
    assert all(abs(share) in GRADES for share in shares) and question.findtext("single") == "false"
    assert sum(share for share in shares if share > 0) == pytest.approx(100, abs=0.001) and sum(shares) < 0.001
    assert ("None of these" in "".join(question.itertext())) == (right == 0)


def test_moodle_gaps_survive_awkward_text(exam, edit):
    awkward = r"a } b # c ~ d < $\frac{1}{2}$ \\"
    edit("bar.yaml", "used the diameter for the radius", f"'{awkward}'")
    edit("bar.yaml", "statement: A bar", r"statement: Not {1:NUMERICAL:=3} {#1} ]]> \\(x <i> $a<b$. A bar")
    edit(
        "bar.yaml",
        "{sigma: MPa}",
        f"{{sigma: MPa, c: {{why: So., options: [{{text: '{awkward}', correct: true}}, =x]}}}}",
    )
    assert exam(["bar.yaml"], "--format", "moodle").exit_code == 0
    [question] = moodle("cloze")
    (_, _, [_, (_, _, feedback)]), (_, kind, [first, second]) = gaps(question)
    assert r"a } b # c ~ d &lt; \(\frac{1}{2}\)" in feedback
    assert (kind, first[0], second[:2]) == ("MCV", 100, (0, "(B) =x")) and "a } b # c ∼ d &lt;" in first[1]
    text = question.findtext("questiontext/text")
    assert not re.search(r"\{#|<i>|\\\(x", text) and "]]&gt;" in text and r"\(a\lt" in text


def test_moodle_embeds_each_picture_in_the_field_that_shows_it(exam):
    exam([str(PROBLEMS / "keyseat-location.yaml")], "--format", "moodle")
    [question] = moodle("multichoice")
    for field in (question.find("questiontext"), question.find("generalfeedback")):
        [file], [name] = field.findall("file"), re.findall(r'src="@@PLUGINFILE@@/(.*?)"', field.findtext("text"))
        assert file.get("name") == name and base64.b64decode(file.text).startswith(b"\x89PNG")


def test_canvas_has_a_group_for_each_answer_with_the_solvers_values(exam, run):
    result = exam(ALL, "--versions", 3, "--format", "qti")
    assert "spring: each answer is an item" in result.stderr and "no place for typical mistakes" in result.stderr
    quiz, settings, _ = canvas()
    assert settings.get("identifier") == quiz[0].get("ident") and settings.findtext("{*}points_possible") == "11.5"
    assert [each.findtext(".//{*}points_per_item") for each in groups()] == ["4", "2.5", "3", "2"]
    columns = [
        [each[key] for each in solved(run, file, 3)]
        for file, key in zip([*ALL[:2], ALL[1]], ("sigma", "a.x", "b.U"), strict=True)
    ]
    for group, column in zip(groups(), columns, strict=False):
        for item, value in zip(group.findall("{*}item"), column, strict=True):
            [exact], [low], [high] = (
                [Decimal(each.text) for each in item.iterfind(f".//{{*}}{tag}")]
                for tag in ("varequal", "vargte", "varlte")
            )
            assert (float(exact), float(high - exact)) == pytest.approx(
                (value, value / 100), rel=1e-5
            ) and high - exact == exact - low
            assert "carries" in item.findtext(".//{*}mattext")
            solution = item.findtext("{*}itemfeedback[@ident='general_fb']//{*}mattext")
            assert "$$" in solution and r"\[" not in solution
    idents = [each.get("ident") for tag in ("item", "section") for each in quiz.iterfind(f".//{{*}}{tag}")]
    assert len(set(idents)) == len(idents) and all(re.fullmatch(r"\w+", each) for each in idents)


def test_canvas_choices_name_every_option_and_give_feedback(exam, run):
    exam(["quiz.yaml", {"file": "bar.yaml", "choices": 4}], "--format", "qti")
    metals, bar = (group.find("{*}item") for group in groups())
    texts = {
        each.get("ident"): each.findtext(".//{*}mattext")
        for item in (metals, bar)
        for each in item.iterfind(".//{*}response_label")
    }
    assert all(ident.isdigit() for ident in texts) and len(texts) == 9
    assert [texts[each.text] for each in metals.iterfind(".//{*}and/{*}varequal")] == [
        "(A) steel",
        "(B) brass",
        "(C) lead",
    ]
    assert [texts[each.text] for each in metals.iterfind(".//{*}not/{*}varequal")] == ["(D) wood", "(E) glass"]
    [answers] = solved(run, "bar.yaml", 1)
    for proceeds, value in (("No", answers["sigma"]), ("Yes", answers["sigma"] / 4)):
        ident = bar.findtext(f".//{{*}}respcondition[@continue='{proceeds}']//{{*}}varequal")
        assert float(re.search(r"[\d.]+", texts[ident])[0]) == pytest.approx(value, rel=0.005)
    assert "diameter for the radius" in bar.findtext(f"{{*}}itemfeedback[@ident='{ident}_fb']//{{*}}mattext")


def test_canvas_scales_a_small_answer_and_ships_pictures_as_files(exam):
    Path("p.yaml").write_text(problem_text({"x": "0.04 mm"}, ["y = x"], {"y": "m"}, points=1))
    assert "multiple of 1e-6" in exam(["p.yaml", str(PROBLEMS / "keyseat-location.yaml")], "--format", "qti").stderr
    small, keyseat = groups()
    assert (small.findtext(".//{*}varequal"), small.findtext(".//{*}varlte")) == ("40", "40.4")
    assert "10^{-6}" in small.findtext(".//{*}mattext")
    assert re.findall(r'src="%24IMS-CC-FILEBASE%24/(.*?)"', "".join(keyseat.itertext())) == canvas()[2]


@pytest.mark.parametrize("format", ["moodle", "qti"])
def test_what_a_platform_cannot_hold_is_reported(exam, format):
    files = [str(PROBLEMS / f"{name}.yaml") for name in ("shaft-design-equation", "three-tie-rods", "tube-stock-size")]
    result = exam([{"draw": 1, "points": 6, "from": files}], "--format", format)
    assert result.exit_code == 0
    for words in ("a.d (3 points), which is a formula", "yield_order", "drawing some of several"):
        assert words in result.stderr
    assert "a.size" not in result.stderr


def test_zero_gets_a_tolerance_and_a_verdict_becomes_a_choice(exam):
    find = {"y": "m", "safe": {"if": "x > [3 m]", "then": "Safe.", "else": "Not safe."}}
    Path("p.yaml").write_text(problem_text({"x": "2 m"}, ["y = x - x"], find, points=2))
    exam(["p.yaml"], "--format", "moodle")
    zero, verdict = gaps(*moodle("cloze"))
    assert zero[2] == [(100, "0:0.02", "")] and verdict[2] == [(0, "Yes", ""), (100, "No", "")]


def feedbacks():
    return [each.text for each in canvas()[0].iterfind(".//{*}itemfeedback[@ident='general_fb']//{*}mattext")]


@pytest.mark.parametrize("others", [{}, {"y": "m"}], ids=["alone", "cloze"])
def test_moodle_finds_no_emoticon_and_the_text_reads_the_same(exam, others):
    words = "the factor (n), the depth (h) :-) and ( ) or $f(y) + \\text{so (n)}$"
    find = {"c": {"why": words, "options": [{"text": words, "correct": True}, "no"]}, **others}
    parts = {"h": {"ask": words, "points": 2, "find": find}}
    Path("p.yaml").write_text(problem_text({"x": "2 m"}, ["y = x"], parts=parts))
    assert exam(["p.yaml"], "--format", "moodle").exit_code == 0
    [question] = moodle("cloze" if others else "multichoice")
    texts = [each.text or "" for each in question.iter("text")]
    texts += [option for _, _, options in gaps(question) for _, option, _ in options]
    assert not re.search(r"\([nhy ]\)|:-\)", "".join(texts))
    seen = re.sub("</?span>", "", question.findtext("questiontext/text"))
    assert (
        "Part (h)" in seen and r"the factor (n), the depth (h) :-) and ( ) or \(f(y ) + \text{so (n}\text{)}\)" in seen
    )


def test_a_cloze_option_keeps_its_spaces_and_has_the_letter_that_the_solution_names(exam):
    options = ["$5~\\mathrm{mm}$", {"text": "$6~\\text{mm~wide}$", "correct": True}]
    find = {"y": "m", "c": {"why": "So.", "options": options}}
    Path("p.yaml").write_text(problem_text({"x": "2 m"}, ["y = x"], find, points=2))
    exam(["p.yaml"], "--format", "moodle")
    [question] = moodle("cloze")
    _, (_, _, alternatives) = gaps(question)
    assert alternatives == [(0, r"(A) \(5\ \mathrm{mm}\)", ""), (100, r"(B) \(6\ \text{mm wide}\)", "")]
    assert "(B) " in question.findtext("generalfeedback/text")


def test_a_choice_without_about_says_what_it_asks(exam):
    choice = {"why": "So.", "options": [{"text": "steel", "correct": True}, "wood"]}
    Path("p.yaml").write_text(problem_text({}, [], {"stiffer_one": choice, "denser_one": choice}, points=2))
    exam(["p.yaml", str(PROBLEMS / "ductile-theories-compared.yaml")], "--format", "moodle")
    named, nearest = (each.findtext("questiontext/text") for each in moodle("cloze"))
    assert re.findall(r"<p>([^<]*)</p><div>\{", named) == ["Stiffer one", "Denser one"]
    assert re.search(r"nearest to the safety factor, \\\(n_\{.*DE.*\?</p><div>\{", nearest)


@pytest.mark.parametrize("format", ["moodle", "qti"])
@pytest.mark.parametrize(
    ("ask", "told"),
    [
        ("Find the energy. Draw the diagram.", True),
        ("Find the energy, and sketch the spring.", True),
        ("Zeichnen Sie die Kennlinie.", True),
        ("Find the energy of the cold-drawn spring in the sketch.", False),
    ],
)
def test_a_drawing_that_stays_in_a_question_is_reported(exam, edit, format, ask, told):
    edit("spring.yaml", "Find the energy.", f"'{ask}'")
    said = exam(["spring.yaml"], "--versions", 2, "--format", format).stderr
    assert said.count("nowhere to draw") == said.count("spring: part (b) says") == told


def test_decimal_commas_come_with_a_word_on_what_students_must_type(exam):
    assert "takes 33,3 as invalid" in exam(["bar.yaml"], "--format", "moodle", "--decimal-comma").stderr
    assert "33,3" not in exam(["bar.yaml"], "--format", "moodle").stderr


def test_figures_are_small_and_still_finer_than_the_screen(exam):
    exam([str(PROBLEMS / "keyseat-location.yaml")], "--format", "moodle")
    [question] = moodle("multichoice")
    content = base64.b64decode(question.findtext("generalfeedback/file"))
    shown = int(re.search(r'width="(\d+)"', question.findtext("generalfeedback/text"))[1])
    image = Image.open(io.BytesIO(content))
    assert len(content) < 20_000 and image.width == pytest.approx(1.5 * shown, abs=2)
    assert image.convert("L").getextrema() == (0, 255)


@pytest.mark.parametrize(("name", "colour"), [("a.jpg", (200, 30, 30)), ("a.png", (200, 30, 30, 128))])
def test_an_authors_image_is_reduced_and_keeps_its_colour(exam, edit, name, colour):
    Image.new("RGBA"[: len(colour)], (3000, 1500), colour).save(name)
    edit("bar.yaml", "points: 4", f"points: 4\nsketch: {{image: {name}}}")
    assert exam(["bar.yaml"], "--format", "moodle").exit_code == 0
    image = Image.open(io.BytesIO(base64.b64decode(moodle("numerical")[0].findtext("questiontext/file"))))
    assert image.size == (576, 288) and image.getpixel((9, 9)) == pytest.approx(colour, abs=3)


def test_a_large_moodle_file_is_reported(exam, edit):
    Image.frombytes("RGB", (400, 300), random.Random(0).randbytes(360_000)).save("a.png")
    edit("bar.yaml", "points: 4", "points: 4\nsketch: {image: a.png}")
    assert "the file is 3 MB" in exam(["bar.yaml"], "--versions", 5, "--format", "moodle").stderr


@pytest.mark.parametrize(
    ("steps", "notice", "has_formulas", "has_numbers_put_in"),
    [
        (5, "", True, True),
        (41, "is shortened", True, False),
        (58, "is shortened", False, False),
        (90, "kept whole", True, True),
    ],
)
def test_canvas_feedback_loses_only_what_it_must(exam, steps, notice, has_formulas, has_numbers_put_in):
    equations = [{"equation": f"x_{index + 1} = x_{index} + s", "why": f"Add {index}"} for index in range(steps)]
    Path("p.yaml").write_text(problem_text({"x_0": "1 m", "s": "2 m"}, equations, {f"x_{steps}": "m"}, points=1))
    said = exam(["p.yaml"], "--format", "qti").stderr
    [feedback] = feedbacks()
    assert notice in said and ("5,120" in said) == bool(notice) and (len(feedback) > 5120) == (notice == "kept whole")
    assert feedback.count(". Add ") == steps and f"= {1 + 2 * steps}" in feedback
    assert ("x_{0} + s" in feedback, r"+ 2\ \mathrm{m}" in feedback) == (has_formulas, has_numbers_put_in)


def test_canvas_feedback_fits_for_the_longest_worked_problems(exam):
    files = [str(PROBLEMS / f"{name}.yaml") for name in ("paper-towel-holder", "tube-stock-size")]
    assert "kept whole" not in exam(files, "--format", "qti").stderr
    assert all(len(each) <= 5120 and "Answer" in each for each in feedbacks())


def test_a_question_that_is_too_long_for_canvas_is_reported(exam, edit):
    edit("bar.yaml", "statement: A bar", "statement: " + "Read on. " * 2000 + "A bar")
    assert "bar: the question is too long" in exam(["bar.yaml"], "--format", "qti").stderr
