"""Writes the binary fixtures beside this file. Needs biom-format, h5py, NumPy and openpyxl."""

import datetime
import os

import biom
import h5py
import numpy
import openpyxl

os.chdir(os.path.dirname(os.path.abspath(__file__)))

SPECIES = ["Quercus robur", "Fagus sylvatica", "Acer campestre"]
COUNTS = [[5, 0], [1, 2], [1, 3]]
TABLE = [["Species", "North", "South"]] + [[name] + [n or None for n in row] for name, row in zip(SPECIES, COUNTS)]


def write_biom(path, counts):
    table = biom.Table(numpy.array(counts), SPECIES, ["North", "South"])
    with h5py.File(path, "w") as file:
        table.to_hdf5(file, "Unseen's tests")


def write_workbook(path, sheets, hidden=()):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    workbook.save(path)


write_biom("woodland.biom", COUNTS)
write_biom("proportions.biom", [[0.5, 0], [0.25, 2], [0.25, 3]])

with h5py.File("not-biom.h5", "w") as file:
    file["temperature"] = [1, 2, 3]

with h5py.File("huge-shape.biom", "w") as file:
    file.create_dataset("observation/ids", shape=(2_000_000_000,), dtype="S8", chunks=(1024,))

write_workbook(
    "woodland.xlsx",
    {
        "Notes": [["Counted in spring."], ["Year", 2024]],
        "Counts": [["Woodland survey"], []] + [[None] + row for row in TABLE] + [[None, "Total", "=SUM(C4:C6)"]],
        "Old": TABLE,
    },
    hidden=["Old"],
)
write_workbook(
    "many-sheets.xlsx",
    {
        "Table": TABLE,
        "Records": [["Site", "Species", "Count"], [1, "oak", 2], [1, "ash", 3.0000000000000004], [2, "oak", "4"]],
        "Dates": [["Plot", "Visited", "oak", "ash"], ["A", datetime.date(2024, 5, 1), 1, 2]],
        "Frequencies": [["frequency", "count"], [1, 2], [5, 1]],
        "Typo": [["Species", "North"], ["oak", 1], ["ash", "l"], ["elm", 2]],
        "Uncalculated": [["Species", "North"], ["oak", 1], ["ash", "=1+1"], ["elm", 2]],
    },
)
