"""One asymmetric network must give the same powers however NumPy, SciPy, h5py, pandas, openpyxl
or Octave saved it."""

import json
import os
import tempfile
from pathlib import Path

import h5py
import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse
from harness import expect, finish, octave, results

GAINS = np.array([[4000, 60, 0], [150, 2500, 31], [7, 95, 3200]]) * 1e-12
OVERHEARD = np.array([300, 80, 170]) * 1e-12
AMPLITUDES = np.sqrt(GAINS) * np.exp(1j * np.arange(9).reshape(3, 3))
NAMES = ["Büro", "Küche", "Flur"]
SETTINGS = {"noise": "-94 dBm", "maxPower": "20 mW"}
cases = {}


def gains(file, **reading):
    """Registers a way of saving the users' gains, and returns the name of the file to write."""
    cases[file] = {"gains": {"file": file, **reading}, "eavesdroppers": [{"gains": [*OVERHEARD]}]}
    return file.split(":")[0]


def overheard(file, **reading):
    cases[file] = {"gains": GAINS.tolist(), "eavesdroppers": [{"gains": {"file": file, **reading}}]}
    return file.split(":")[0]


def save_with_numpy():
    np.save(gains("c.npy"), GAINS)
    np.save(gains("fortran.npy"), np.asfortranarray(GAINS))
    np.save(gains("big-endian.npy"), GAINS.astype(">f8"))
    np.save(gains("single.npy"), GAINS.astype("f4"))
    np.save(gains("complex.npy"), AMPLITUDES)
    np.save(gains("complex-single.npy"), np.asfortranarray(AMPLITUDES.astype(">c8")))
    np.save(gains("transposed.npy", rows="transmitters"), GAINS.T)
    np.save(gains("amplitude.npy", scale="amplitude"), -np.sqrt(GAINS))
    np.save(gains("nan.npy", missing="zero"), np.where(GAINS > 0, GAINS, np.nan))
    with np.errstate(divide="ignore"):
        np.save(gains("db.npy", scale="db"), 10 * np.log10(GAINS))
        np.savetxt(gains("loss.txt", scale="loss-db"), -10 * np.log10(GAINS))
    for version in (2, 3):
        with open(gains(f"version{version}.npy"), "wb") as file:
            np.lib.format.write_array(file, GAINS, (version, 0))
    np.savez(gains("unnamed.npz"), GAINS)
    np.savez_compressed(gains("packed.npz:H"), he=OVERHEARD, H=GAINS)
    np.savez(gains("accent.npz:Kanäle"), he=OVERHEARD, Kanäle=GAINS)
    np.savetxt(gains("savetxt.txt"), GAINS, header="gains of 3 links")
    np.savetxt(gains("savetxt.csv"), GAINS, delimiter=",", header="a,b,c")
    np.savetxt(gains("savetxt-complex.txt"), AMPLITUDES)
    np.savetxt(gains("savetxt-complex.csv"), AMPLITUDES, delimiter=",")
    Path(gains("printed.txt")).write_text(str(GAINS))
    Path(gains("list.json")).write_text(json.dumps(GAINS.tolist()))
    np.save(overheard("he.npy"), OVERHEARD)
    np.savetxt(overheard("he-column.txt"), OVERHEARD)
    np.savetxt(overheard("he-row.csv"), OVERHEARD[None], delimiter=",")
    np.savetxt(overheard("he-db.csv", scale="db"), 10 * np.log10(OVERHEARD))


def save_with_scipy():
    scipy.io.savemat(gains("plain.mat"), {"H": GAINS, "note": "text"})
    scipy.io.savemat(gains("packed.mat:H"), {"he": OVERHEARD, "H": GAINS}, do_compression=True)
    scipy.io.savemat(gains("complex.mat"), {"H": AMPLITUDES})
    scipy.io.savemat(gains("sparse.mat"), {"H": scipy.sparse.csc_matrix(GAINS)})
    scipy.io.savemat(gains("sparse-complex.mat"), {"H": scipy.sparse.csc_matrix(AMPLITUDES)})
    scipy.io.savemat(gains("struct.mat:s.inner.H"), {"s": {"n": 3, "inner": {"H": GAINS}}})
    scipy.io.savemat(overheard("he.mat"), {"he": OVERHEARD}, oned_as="column")


def save_with_h5py():
    layouts = {
        "plain": {},
        "gzip": {"compression": "gzip", "shuffle": True, "chunks": (2, 2)},
        "lzf": {"compression": "lzf"},
        "checksum": {"compression": "gzip", "fletcher32": True},
        "growing": {"maxshape": (None, 3)},
        "growing-both": {"maxshape": (None, None), "chunks": (2, 2)},
        "big-endian": {"dtype": ">f8"},
    }
    for name, layout in layouts.items():
        for version in ("earliest", "latest"):
            with h5py.File(gains(f"{name}-{version}.h5:/run/H"), "w", libver=version) as file:
                file.create_dataset("run/H", data=GAINS, **layout)
                file["run/he"] = OVERHEARD
    with h5py.File(gains("complex.hdf5"), "w") as file:
        file["H"] = AMPLITUDES


def save_with_pandas():
    plain, named = pd.DataFrame(GAINS), pd.DataFrame(GAINS, NAMES, NAMES)
    for label, frame in {"plain": plain, "named": named}.items():
        for index in (True, False):
            for header in (True, False):
                stem = f"{label}-index-{index}-header-{header}"
                parts = {"index": index, "header": header}
                frame.to_csv(gains(stem + ".csv"), **parts)
                frame.to_csv(gains(stem + ".tsv"), sep="\t", encoding="utf-16", **parts)
                frame.to_csv(
                    gains(stem + "-german.csv"), sep=";", decimal=",", encoding="cp1252", **parts
                )
                frame.to_excel(gains(stem + ".xlsx"), **parts)
                Path(gains(stem + ".txt")).write_text(frame.to_string(**parts))
    named.to_csv(gains("quoted.csv"), quoting=1, encoding="utf-8-sig")
    named.to_csv(gains("quoted-commas.csv"), decimal=",")
    named.reset_index().to_csv(gains("two-indexes.csv"))
    plain.reset_index().to_csv(gains("index-column.csv"), index=False)
    blanks = named.where(named > 0).T.to_string(na_rep="")
    Path(gains("blanks.txt", missing="zero", rows="transmitters")).write_text(blanks)
    plain.where(plain > 0).to_csv(gains("holes.csv", missing="zero"))
    pd.DataFrame(AMPLITUDES).to_csv(gains("complex-frame.csv"))
    pd.DataFrame(GAINS, [1, 2, 3], [1, 2, 3]).to_csv(gains("from-one.csv"))
    Path(gains("markdown.txt")).write_text(
        "| | "
        + " | ".join(NAMES)
        + " |\n|---|---|---|---|\n"
        + "".join(
            f"| {n} | " + " | ".join(map(str, row)) + " |\n"
            for n, row in zip(NAMES, GAINS, strict=True)
        )
    )
    pd.Series(OVERHEARD).to_csv(overheard("he-series.csv"))
    pd.Series(OVERHEARD, NAMES, name="gain").to_csv(overheard("he-named.csv"))
    pd.DataFrame([OVERHEARD]).to_csv(overheard("he-frame.csv"))
    pd.Series(OVERHEARD).to_csv(overheard("he-german.csv"), sep=";", decimal=",", index=False)
    pd.Series(OVERHEARD).to_excel(overheard("he-series.xlsx"))


def save_with_openpyxl():
    book = openpyxl.Workbook()
    book.active.append(["Measured in week 12"])
    sheet = book.create_sheet("Gains 2")
    sheet["B1"] = "Channel gains"
    sheet.merge_cells("B1:E1")
    sheet.append([])
    sheet.append([None, "Rx \\ Tx", *NAMES])
    for name, row in zip(NAMES, GAINS, strict=True):
        sheet.append([None, name, *row])
    sheet["B9"] = "All values are linear."
    book.save(gains("offset.xlsx"))
    book.create_sheet("he").append([*OVERHEARD])
    book.save(gains("sheets.xlsx:Gains 2"))
    overheard("sheets.xlsx:he")


def save_with_octave():
    script = "H = load('plain.mat').H; C = load('complex.mat').H; S = sparse(H); s.H = H; s.n = 3;"
    for option in ("v6", "v7", "hdf5"):
        for name in ("H", "C") + (("S",) if option in ("v6", "v7") else ()):
            script += f"save -{option} {gains(f'octave-{option}-{name}.mat')} {name};"
    for option in ("v6", "v7", "hdf5"):
        script += f"save -{option} {gains(f'octave-{option}-struct.mat:s.H')} s;"
    script += f"""
        save -ascii -double {gains("octave-ascii.txt")} H;
        save -ascii -tabs {gains("octave-tabs.mat")} H;
        save -text {gains("octave-text.mat")} H;
        save -text {gains("octave-text-complex.mat")} C;
        csvwrite('{gains("octave.csv")}', H);
        dlmwrite('{gains("octave-complex.csv")}', C, ';');"""
    octave(script)


def main():
    for save in (
        save_with_numpy,
        save_with_scipy,
        save_with_h5py,
        save_with_pandas,
        save_with_openpyxl,
        save_with_octave,
    ):
        save()
    clean = {"gains": GAINS.tolist(), "eavesdroppers": [{"gains": [*OVERHEARD]}]}
    flipped = {**clean, "gains": GAINS.T.tolist()}
    lines = [json.dumps({**SETTINGS, **case}) for case in (clean, flipped, *cases.values())]
    Path("all.jsonl").write_text("\n".join(lines))
    reference, transposed, *found = results("solve", "all.jsonl", code=None)

    def same(result):
        return np.allclose(result.get("powers", np.nan), reference["powers"], 1e-5, 0)

    expect(not same(transposed), "the transposed network must give other powers")
    expect(len(found) == len(cases), "one result for each file")
    for name, result in zip(cases, found, strict=False):
        expect(same(result), f"{name}: {result.get('message') or result.get('powers')}")
        if name.startswith("named") and "False-header-False" not in name:
            names = [link.get("name") for link in result.get("links", [])]
            expect(names == NAMES, f"{name}: the links are called {names}")
    finish("same powers")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main()
