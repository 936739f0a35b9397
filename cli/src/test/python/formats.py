"""Every numeric array in other projects' files must read as SciPy, NumPy or h5py read it, and
anything else must be refused by name. So must large arrays of every type, which are made here."""

import itertools
import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

import h5py
import numpy as np
import scipy.io
import scipy.sparse
from harness import ROOT, SHARED_DATA, expect, finish, octave


def numeric(value):
    value = value.toarray() if scipy.sparse.issparse(value) else value
    return value if value.dtype.kind in "biufc" else None


def batch(cells):
    """Returns a row or a column of equal cells as one array, and None for any other cell array."""
    arrays = [None if cell is None else numeric(cell) for cell in cells.ravel()]
    regular = arrays and max(cells.shape) == cells.size and all(a is not None for a in arrays)
    return np.stack(arrays, -1) if regular and len({a.shape for a in arrays}) == 1 else None


def in_mat5(name, value):
    if value.dtype == object:
        yield name, batch(value)
    elif value.dtype.names and value.size == 1:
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
    elif node.attrs.get("MATLAB_class") == b"cell":
        cells = np.empty(node.shape, object)
        for index, reference in np.ndenumerate(node[:]):
            cells[index] = next(in_mat73(name, node.file[reference]))[1]
        yield name, batch(cells)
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
        for name, value in h5py.File(file).items():
            yield name, None if value.is_virtual or value.external else numeric(value[...])
    elif file.stem.startswith("octave"):
        yield from variables(file.with_name("from-octave.mat"))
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
    for version in ("earliest", "latest"):
        with h5py.File(folder / f"{version}.h5", "w", libver=version) as file:
            add_layouts(file, random)
            add_neighbours(file, small)
    save_from_octave(folder)
    return sorted(folder.iterdir())


def add_layouts(file, random):
    """Adds datasets that have grown along each set of axes, under each kind of chunk index."""
    filters = [
        {},
        {"compression": "lzf", "fletcher32": True},
        {"compression": "gzip", "shuffle": True, "fletcher32": True},
    ]
    for k, limits in enumerate(itertools.product((7, 12, None), repeat=3)):
        for j, options in enumerate(filters):
            # LZF leaves the chunks of the first half as they are, and marks them so.
            values = random.random((7, 7, 7))
            values[4:] = values[4:].round(1)
            grown = file.create_dataset(
                f"grown{k}-{j}", (1, 1, 1), "f8", maxshape=limits, chunks=(2, 3, 4), **options
            )
            grown.resize(values.shape)
            grown[:] = values
    many = random.integers(1, 1000, (2, 70_000), "i2")
    for k, limits in enumerate([many.shape, (None, 70_000), (2, None), (None, None)]):
        options = {"maxshape": limits, "chunks": (1, 1), "fletcher32": k % 2 == 1}
        file.create_dataset(f"many{k}", data=many, **options)
        gaps = file.create_dataset(f"gaps{k}", many.shape, "i2", **options)
        gaps[1, -3000:-1500] = many[1, :1500]
    file.create_dataset("single", data=many[:, :9], chunks=(2, 9), compression="gzip")
    for name in ("implicit", "compact"):
        settings = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        settings.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
        if name == "compact":
            settings.set_layout(h5py.h5d.COMPACT)
        else:
            settings.set_chunk((1, 2))
        space = h5py.h5s.create_simple((2, 9), (2, 9) if name == "compact" else (3, 14))
        h5py.h5d.create(file.id, name.encode(), h5py.h5t.IEEE_F64LE, space, settings)
        file[name][:] = many[:, :9]


def add_neighbours(file, values):
    """Adds what is not an array of numbers, beside and on arrays that are."""
    file["complex"] = values
    file["number"] = 2.5
    file["opaque"] = np.void(b"settings")
    for holder in (file, file["complex"]):
        for k in range(12):
            holder.attrs[f"blob{k}"] = np.void(b"settings")
    view = h5py.VirtualLayout(values.shape, values.dtype)
    view[:] = h5py.VirtualSource(file["complex"])
    file.create_virtual_dataset("virtual", view)
    file.create_dataset("external", (2,), "f8", external=[("elsewhere.bin", 0, 16)])


def save_from_octave(folder):
    """Saves the same variables as text, gzipped text and -v7, which SciPy reads as the truth."""
    octave(f"""
        cd("{folder}"); rand("seed", 1);
        a = rand(3, 4); b = rand(2, 3, 4, 2) * 1e-12; c = a + 1i * rand(3, 4); d = b - 2i * b;
        e = pi; f = 1 - 2i; g = int16([1 -2 3; 4 5 6]); h = a > 0.5; k = eye(3) * 2; m = 1:5;
        n = 0:0.25:1.1; p = sparse([1 3], [2 4], [0.5 2], 3, 5); q = p * 1i; r = [Inf -Inf NaN];
        s.H = a; s.note = "# name: a\\n# type: scalar\\n5"; s.inner.G = c; t = {{a, c, 2 * a}};
        u = {{a; a'}}; v = {{a, a; a, a}}; w = ["ab"; "cd"]; x = struct("H", {{1, 2}}); z = true;
        y = {{full(p), p}}; empty = zeros(0, 3); small = single([1.5 0.25]); global wide; wide = a;
        save -v7 from-octave.mat
        handle = @(x) x + a; turn = eye(3)(:, [2 1 3]);
        save octave.mat
        save -zip octave-zipped.mat""")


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
    for (file, name, value), line in zip(wanted, lines, strict=False):
        place = f"{file.name}:{name}"
        if value is None or line.startswith("refused"):
            expect(
                value is None and re.search(rf"{re.escape(place)}({{\d+}})? is ", line),
                f"{place}: {line[:200]}",
            )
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
