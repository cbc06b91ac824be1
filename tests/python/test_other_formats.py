"""Workbooks and LAS files as other programs write them."""

import zipfile
from pathlib import Path

import driftwell
import lasio
import numpy as np
import openpyxl
import pandas as pd
import pytest
import xlsxwriter
from conftest import CASES, command

WELL = CASES.parent / "tests/data/inputs/well.yaml"
SURVEY = [["MD (m)", "Inc", "Azi"], [0, 0, 0], [500, 0, None], [2000, 90, 90.0]]


def surveyed(name):
    return ("--set", f"well.branches.main={{survey: '{Path(name).absolute()}', diameter: 0.22}}")


def vertical_end(name):
    command("run", WELL, *surveyed(name), "-o", "out", "--force")
    return pd.read_csv("out/profile.csv")["vertical_depth_m"].iloc[-1]


def write_book(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


def test_a_survey_is_found_among_the_sheets():
    titles = [["Well 7"], [], ["Total depth (m)", 2000, "Max inclination", 90]]
    indented = [[None, *row] for row in SURVEY]
    write_book("a.xlsx", Cover=[["Depth and inclination"]], Gyro=titles + indented)
    assert vertical_end("a.xlsx") == pytest.approx(500 + 3000 / np.pi)


def test_rival_sheets_are_named_and_one_is_chosen():
    write_book("a.xlsx", Plan=[["MD (m)", "Inc"], [0, 0], [1900, 0]], Final=SURVEY)
    refusal = command("check", WELL, *surveyed("a.xlsx"), status=2).stderr
    assert "of Plan" in refusal
    assert "of Final" in refusal
    assert vertical_end("a.xlsx#plan") == 1900


@pytest.mark.parametrize("inline", [False, True])
def test_samples_keep_the_values_that_a_sheet_shows(inline):
    with xlsxwriter.Workbook("s.xlsx", {"constant_memory": inline}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "well.feeds.deep.ncg_fraction [%]"])
        sheet.write_rich_string(
            0, 2, book.add_format({"bold": True}), "well.head.", "max_rate\n(t/h)"
        )
        sheet.write(1, 0, "<a & b>")
        sheet.write(1, 1, 0.005, book.add_format({"num_format": "0.0%"}))
        sheet.write_formula(1, 2, "=2*18", None, 36)
    command("run", WELL, "--set", "fluid.model=water-co2", "--samples", "s.xlsx", "-o", "out")
    member = pd.read_csv("out/members.csv").iloc[0]
    assert member["name"] == "<a & b>"
    assert member["well.feeds.deep.ncg_fraction"] == pytest.approx(0.005)
    assert member["well.head.max_rate"] == pytest.approx(10)


def test_a_formula_with_no_value_is_no_empty_cell():
    write_book("a.xlsx", Data=[*SURVEY[:3], [2000, "=B3+90", None]])
    assert "a.xlsx#Data:4" in command("check", WELL, *surveyed("a.xlsx"), status=2).stderr


def replace_sheet(text):
    write_book("a.xlsx", Data=SURVEY)
    with (
        zipfile.ZipFile("a.xlsx") as old,
        zipfile.ZipFile("b.xlsx", "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, text if name.endswith("sheet1.xml") else old.read(name))
    return Path("b.xlsx")


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("<a>" + "<b/>" * 20_000_000 + "</a>", "200 times its size"),
        ("<a>" * 100, "64 levels"),
        ('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', "document type"),
        ('<row><c r="XFD1"><v>1</v></c></row>', "at most 1024 cells"),
        ('<row><c t="s"><v>99</v></c></row>', "a string that the workbook lacks"),
        ("<row><c>", "damaged"),
    ],
    ids=range(6),
)
def test_a_workbook_past_a_limit_is_refused(text, why):
    assert why in command("check", WELL, *surveyed(replace_sheet(text)), status=2).stderr


def test_a_workbook_that_understates_its_size_is_refused():
    path = replace_sheet("<a>" + "<b/>" * 20_000_000 + "</a>")
    path.write_bytes(
        path.read_bytes().replace((80_000_007).to_bytes(4, "little"), (9).to_bytes(4, "little"))
    )
    refusal = command("check", WELL, *surveyed(path), status=2).stderr
    assert "200 times its size" in refusal or "damaged" in refusal


@pytest.mark.parametrize("version", [1.2, 2.0])
@pytest.mark.parametrize("wrap", [False, True])
def test_a_las_log_is_read_as_lasio_wrote_it(version, wrap):
    depth = np.arange(0, 6000, 500.0)
    pressure = np.where(depth == 1000, np.nan, 150 + 0.3 * depth)
    log = lasio.LASFile()
    log.append_curve("DEPT", depth, unit="F")
    for k in range(9):
        log.append_curve(f"SP{k}", depth * k, unit="RPS", descr="Spinner")
    log.append_curve("PRES", pressure, unit="PSIA")
    log.append_curve("TEMP", 400 + 0.01 * depth, unit="DEGF")
    log.write("a.las", version=version, wrap=wrap)
    read = driftwell.run(WELL, overrides={"well.log": Path("a.las").absolute()}).tables["log"]
    np.testing.assert_allclose(read["measured_depth_m"], depth * 0.3048)
    np.testing.assert_allclose(read["pressure_Pa"], pressure * 6894.757, rtol=1e-6)
    np.testing.assert_allclose(read["temperature_K"], (400 + 0.01 * depth + 459.67) / 1.8)
