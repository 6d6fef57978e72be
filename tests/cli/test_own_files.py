"""Which files `-o` may replace."""

from pathlib import Path

import pytest

ROD = "title: Rod\ngiven: {F: 8 kN, A: 50 mm^2}\nequations: [sigma = F/A]\nfind: {sigma: MPa}\n"


@pytest.mark.parametrize("ending", ["md", "txt", "tex", "html", "pdf", "docx"])
def test_a_document_replaces_an_earlier_one_and_never_the_users(run, ending):
    target, notes = Path(f"key.{ending}"), Path(f"notes.{ending}")
    notes.write_text("# My notes\n")
    contents = set()
    for title in ("Rod", "Tie"):
        Path("p.yaml").write_text(ROD.replace("Rod", title))
        assert run("solve", "p.yaml", "-o", target.name).exit_code == 0
        contents.add(target.read_bytes())
    assert len(contents) == 2
    assert "not a document that the solver wrote" in run("solve", "p.yaml", "-o", notes.name).stderr
    assert notes.read_text() == "# My notes\n"
