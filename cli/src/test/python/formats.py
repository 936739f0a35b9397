"""Every numeric array in other projects' files must read as SciPy, NumPy or h5py read it, and
anything else must be refused by name. So must large arrays of every type, which are made here."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import h5py
import numpy as np
import scipy.io
import scipy.sparse
from harness import ROOT, SHARED_DATA, expect, finish


def numeric(value):
    value = value.toarray() if scipy.sparse.issparse(value) else value
    return value if value.dtype.kind in "biufc" else None


def in_mat5(name, value):
    if value.dtype.names and value.size == 1:
        for field in value.dtype.names:
            yield from in_mat5(f"{name}.{field}", value[field].item())
    else:
        yield name, numeric(value)


def joined(data):
    return data["real"] + 1j * data["imag"] if data.dtype.names else data


def in_mat73(name, node):
    if "MATLAB_sparse" in node.attrs:
        shape = (int(node.attrs["MATLAB_sparse"]), len(node["jc"]) - 1)
        if "data" not in node:
            yield name, np.zeros(shape)
        else:
            parts = (joined(node["data"][:]), node["ir"][:], node["jc"][:])
            yield name, scipy.sparse.csc_matrix(parts, shape).toarray()
    elif isinstance(node, h5py.Group):
        for field, child in node.items():
            yield from in_mat73(f"{name}.{field}", child)
    elif node.attrs.get("MATLAB_class") == b"char":
        yield name, None
    elif "MATLAB_empty" in node.attrs:
        yield name, np.zeros(node[:])
    else:
        yield name, numeric(joined(node[:]).T)


def variables(file):
    """Yields each variable's name and its values, or None if it is not an array of numbers."""
    if file.suffix == ".npy":
        yield "", numeric(np.load(file))
    elif file.suffix == ".npz":
        yield from ((name, numeric(value)) for name, value in np.load(file).items())
    elif file.suffix == ".h5":
        yield from ((name, numeric(value[:])) for name, value in h5py.File(file).items())
    elif h5py.is_hdf5(file):
        for name, node in h5py.File(file).items():
            yield from () if name.startswith("#") else in_mat73(name, node)
    else:
        for name, value in scipy.io.loadmat(file).items():
            yield from () if name.startswith("__") else in_mat5(name, value)


def make_files(folder):
    random = np.random.default_rng(1)
    small = random.uniform(-1, 1, (5, 4, 3)) + 1j * random.uniform(-1, 1, (5, 4, 3))
    typed = {"bool": small.real > 0}
    for kind in ("i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8", "c8", "c16"):
        for order, label in (("<", "little"), (">", "big")):
            if kind[0] in "iu":
                limits = np.iinfo(kind)
                values = random.integers(limits.min, limits.max, small.shape, kind)
            else:
                values = small if kind[0] == "c" else small.real
            typed[f"{kind}_{label}"] = values.astype(order + kind)
    np.savez(folder / "types.npz", **typed)
    scipy.io.savemat(folder / "types.mat", typed)
    # Over 4 MB, so that compressed data pass through the temporary file.
    large = random.exponential(size=(6000, 10, 10))
    np.savez_compressed(folder / "large.npz", H=np.asfortranarray(large))
    scipy.io.savemat(folder / "large.mat", {"H": large}, do_compression=True)
    with h5py.File(folder / "types.h5", "w") as file:
        file.update(typed)
        file.create_dataset("gzip", data=large, compression="gzip", chunks=(701, 3, 4))
        file.create_dataset("lzf", data=large[:500], compression="lzf")
        file.create_dataset("shuffled", data=large[:500].round(1), compression="lzf", shuffle=True)
    return sorted(folder.iterdir())


def check(files):
    wanted = [(file, name, value) for file in files for name, value in variables(file)]
    classes = os.pathsep.join(
        str(ROOT / path) for path in ("cli/target/hushlink.jar", "io/target/test-classes")
    )
    lines = subprocess.run(
        ["java", "-cp", classes, "org.hushlink.io.array.ArrayDump"],
        input="".join(f"{file}\t{name}\n" for file, name, _ in wanted),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout.splitlines()
    expect(len(lines) == len(wanted), "one line for each variable")
    for (file, name, value), line in zip(wanted, lines):
        place = f"{file.name}:{name}"
        if value is None or line.startswith("refused"):
            expect(value is None and f"{place} is " in line, f"{place}: {line[:200]}")
            continue
        shape, real, imaginary = map(json.loads, line.split("\t"))
        flat = value.ravel().astype(complex)
        same = np.array_equal(real, flat.real, True) and np.array_equal(imaginary, flat.imag, True)
        expect(tuple(shape) == value.shape and same, f"{place}: shape {shape} or its values differ")
    refused = sum(value is None for _, _, value in wanted)
    print(f"{len(files)} files: {len(wanted) - refused} arrays of numbers, {refused} other things")


with tempfile.TemporaryDirectory() as scratch:
    check(make_files(Path(scratch)))
if SHARED_DATA.exists():
    endings = (".mat", ".npy", ".npz")
    check(sorted(f for f in (SHARED_DATA / "formats").rglob("*") if f.suffix in endings))
else:
    print("The other projects' files are not here, so only those made here were read.")
finish("formats")
