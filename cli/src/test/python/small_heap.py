"""Under a 256 MB heap, a million networks must stream, and false or hostile files must be refused
in words, quickly."""

import io
import os
import pickle
import struct
import tempfile
import time
import zipfile
import zlib
from pathlib import Path

import h5py
import numpy as np
import openpyxl
import scipy.io
from harness import expect, finish, run

HEAP = "256m"
FLAGS = ("--noise", 1, "--max-power", 20)
GAINS = np.random.default_rng(1).exponential(size=(40, 40))
ZEROS = bytes(1 << 20)


def npy_header(shape):
    header = io.BytesIO()
    fields = {"descr": "<f8", "fortran_order": False, "shape": shape}
    np.lib.format.write_array_header_1_0(header, fields)
    return header.getvalue()


def truncated_files():
    np.save("whole.npy", GAINS)
    np.savez("whole.npz", GAINS)
    scipy.io.savemat("whole.mat", {"H": GAINS})
    scipy.io.savemat("whole-packed.mat", {"H": GAINS}, do_compression=True)
    with h5py.File("whole.h5", "w") as file:
        file["H"] = GAINS
    book = openpyxl.Workbook()
    for row in GAINS:
        book.active.append([*row])
    book.save("whole.xlsx")
    for whole in sorted(Path().glob("whole*")):
        data = whole.read_bytes()
        for length in (100, len(data) - 30):
            cut = Path(f"cut-{length}-{whole}")
            cut.write_bytes(data[:length])
            yield cut, ("cut short", "damaged")


def false_sizes():
    Path("false.npy").write_bytes(npy_header((10**6, 1000, 1000)) + bytes(800))
    yield "false.npy", ("header is false",)
    with zipfile.ZipFile("false.npz", "w") as archive:
        archive.write("false.npy")
    yield "false.npz", ("header is false",)
    data = Path("whole.mat").read_bytes()
    shapes = (struct.pack("<ii", 40, 40), struct.pack("<ii", 40000, 40000))
    Path("false.mat").write_bytes(data.replace(*shapes, 1))
    yield "false.mat", ("declares the shape",)
    scipy.io.savemat("sparse.mat", {"H": scipy.sparse.eye(50000, format="csc")})
    yield "sparse.mat", ("memory",)
    # Neither file takes room on the disk, since nothing is written into it.
    for name, links, words in (("largest.npy", 10_000, "heap"), ("beyond.npy", 10_001, "limit")):
        np.lib.format.open_memmap(name, "w+", float, (links, links))
        yield name, (words,)
    Path("false-octave.mat").write_text(
        "# name: H\n# type: matrix\n# rows: 40000\n# columns: 40000\n 1 2\n"
    )
    yield "false-octave.mat", ("header is false",)
    for name, layout in {"unwritten.h5": {}, "unwritten-chunks.h5": {"chunks": True}}.items():
        with h5py.File(name, "w") as file:
            file.create_dataset("H", (10**5, 1000, 1000), "f8", **layout)
        yield name, ("never written",)


def bombs():
    with zipfile.ZipFile("bomb.npz", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open("H.npy", "w") as entry:
            entry.write(npy_header((1024, 256, 256)))
            for _ in range(512):
                entry.write(ZEROS)
    yield "bomb.npz", ("zip bomb",)

    with zipfile.ZipFile("whole.xlsx") as book:
        with zipfile.ZipFile("bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name in book.namelist():
                with archive.open(name, "w") as entry:
                    entry.write(book.read(name))
                    for _ in range(512 if "sheet1" in name else 0):
                        entry.write(b" " * len(ZEROS))
    yield "bomb.xlsx", ("zip bomb",)

    size = 512 << 20
    head = struct.pack("<8I", 14, 56 + size, 6, 8, 6, 0, 5, 12)
    head += struct.pack("<4IHH4sII", 256, 256, 1024, 0, 1, 1, b"H", 9, size)
    packer = zlib.compressobj(1)
    packed = packer.compress(head) + b"".join(packer.compress(ZEROS) for _ in range(512))
    packed += packer.flush()
    start = Path("whole.mat").read_bytes()[:128]
    Path("bomb.mat").write_bytes(start + struct.pack("<II", 15, len(packed)) + packed)
    yield "bomb.mat", ("zip bomb",)

    with h5py.File("bomb.h5", "w") as file:
        shape = (1024, 256, 256)
        dataset = file.create_dataset("H", shape, "f8", chunks=(2, 256, 256), compression="gzip")
        chunk = zlib.compress(ZEROS)
        for first in range(0, 1024, 2):
            dataset.id.write_direct_chunk((first, 0, 0), chunk)
    yield "bomb.h5", ("zip bomb",)

    levels = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}'] * 9)}]" for n in range(1, 12)]
    Path("aliases.yaml").write_text("\n".join(["k0: &k0 [1, 2]", *levels]))
    yield "aliases.yaml", ("alias",)
    for name in ("deep.json", "deep.yaml"):
        Path(name).write_text('{"gains": ' + "[" * 10**6)
        yield name, ("32 levels",)
    Path("endless.csv").write_text("1," * (20 << 20))
    yield "endless.csv", ("limit for a line",)
    Path("tall.csv").write_text("1\n" * (20 << 20))
    yield "tall.csv", ("memory",)
    for name, start in {"long.yaml": "noise: ", "long.json": '{"noise": "'}.items():
        Path(name).write_text(start + "x" * (200 << 20))
        yield name, ("too long",)


def pickles():
    np.save("objects.npy", np.array([{}, []], object))
    yield "objects.npy", ("pickled",)
    np.savez("objects.npz", H=np.array([{}, []], object))
    yield "objects.npz", ("pickled",)
    Path("dump.npy").write_bytes(pickle.dumps(GAINS))
    yield "dump.npy", ("pickle",)


def check_refusals():
    for make in (truncated_files, false_sizes, bombs, pickles):
        for file, words in make():
            where = [file] if str(file).endswith(("yaml", "json")) else ["--gains", file]
            started = time.monotonic()
            done = run("solve", *where, *FLAGS, heap=HEAP)
            seconds, message = time.monotonic() - started, done.stderr.strip()
            clear = (
                str(file) in message and "\n" not in message and any(w in message for w in words)
            )
            expect(
                done.returncode == 2 and clear, f"{file}: exit {done.returncode}, {message[:300]}"
            )
            # Only a hang or a full unpacking takes this long; speed is not measured here.
            expect(seconds < 30, f"{file}: the refusal took {seconds:.0f} s")


def check_streamed(name, gains, *flags):
    """Evaluates equal powers, which costs little beside the reading, and compares the rates."""
    run(
        "evaluate",
        "--gains",
        name,
        *flags,
        *FLAGS,
        "--powers",
        1,
        "--out",
        "e.npz",
        heap=HEAP,
        code=0,
    )
    signal = np.diagonal(gains, 0, -2, -1)
    rates = np.log1p(signal / (1 + gains.sum(-1) - signal)) / np.log(2)
    expect(np.allclose(np.load("e.npz")["rates"], rates, 1e-9, 0), f"the rates from {name}")


def check_containers(count=140_000, links=10):
    random = np.random.default_rng(3)
    gains = random.exponential(0.1, (count, links, links))
    with h5py.File("grown.h5", "w", libver="latest") as file:
        layout = {"maxshape": (links, links, None), "chunks": (links, links, 1), "fletcher32": True}
        file.create_dataset("H", data=np.moveaxis(gains, 0, -1), **layout)
    check_streamed("grown.h5", gains, "--batch-axis", "last")
    cells = np.empty(count // 4, object)
    cells[:] = list(gains[: len(cells)])
    scipy.io.savemat("cells.mat", {"H": cells})
    check_streamed("cells.mat", gains[: len(cells)])
    # Three copies of this matrix would not fit in the heap.
    large = random.exponential(0.1, (3000, 3000))
    scipy.io.savemat("large.mat", {"H": large})
    check_streamed("large.mat", large)


def check_million(count=10**6, links=10):
    random = np.random.default_rng(2)
    gains = np.lib.format.open_memmap("H.npy", "w+", float, (count, links, links))
    own = np.arange(links)
    for block in np.split(gains, 100):
        block[:] = random.exponential(0.1 / links, block.shape)
        block[:, own, own] = 0.2 + random.exponential(1, (len(block), links))
    gains.flush()
    overheard = random.exponential(0.1, (count, links))
    np.save("he.npy", overheard)
    arguments = ("--gains", "H.npy", "--eavesdropper", "he.npy", *FLAGS, "--out", "r.npz")
    print(run("solve", *arguments, heap=HEAP, code=0).stdout.splitlines()[0])

    found = dict(np.load("r.npz"))
    expect(found["powers"].shape == (count, links), "a row of powers for each network")
    expect(set(found["status"]) <= {"optimal", "no-secrecy"}, "every network is proved")
    # Rates worked out here from the inputs show that each result stands in its network's row.
    solved = found["status"] == "optimal"
    powers = found["powers"]
    signal, leaked = gains[:, own, own] * powers, overheard * powers
    heard = 1 + np.einsum("nij,nj->ni", gains, powers)
    spied = 1 + leaked.sum(1, keepdims=True)
    rates = np.log2(heard / (heard - signal)) - np.log2(spied / (spied - leaked))
    expect(np.allclose(rates[solved], found["secrecyRates"][solved], 1e-7, 1e-10), "secrecy rates")
    expect(np.allclose(rates[solved].min(1), found["value"][solved], 1e-7, 1e-10), "values")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    check_refusals()
    check_containers()
    check_million()
finish("small heap")
