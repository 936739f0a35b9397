"""Writes the files of this folder."""

import subprocess

import h5py
import numpy as np
import scipy.io

i, j, n = np.indices((3, 3, 5))
BATCH = 100.0 * n + 10 * i + j + 1

for version in ("earliest", "latest"):
    with h5py.File(f"{version}.h5", "w", libver=version) as file:
        limits = {"first": (None, 3, 5), "middle": (4, None, 9), "last": (3, 3, None)}
        limits |= {"bounded": (7, 8, 9), "every": (None, None, None)}
        for name, limit in limits.items():
            file.create_dataset(name, data=BATCH, maxshape=limit, chunks=(2, 2, 2))
        file.create_dataset("lzf", data=BATCH, compression="lzf", fletcher32=True)
        file.create_dataset("gzip", data=BATCH, compression="gzip", shuffle=True, chunks=(2, 3, 4))
        file.create_dataset("checked", data=BATCH + 0.5, fletcher32=True)
        file.create_dataset("scaled", data=BATCH, scaleoffset=2)
        file["complex"] = BATCH - 2j * BATCH
        file["complex"].attrs["settings"] = file["opaque"] = np.void(b"settings")
        view = h5py.VirtualLayout(BATCH.shape, "f8")
        view[:] = h5py.VirtualSource(file["last"])
        file.create_virtual_dataset("virtual", view)

# More chunks than one page of an extensible array holds; only the last few are written.
with h5py.File("paged.h5", "w", libver="latest") as file:
    paged = file.create_dataset("H", (140_000,), "i2", maxshape=(None,), chunks=(1,))
    paged[-3:] = [1, 2, 3]

with h5py.File("cells-v73.mat", "w", userblock_size=512) as file:
    for k in range(5):
        file[f"#refs#/{k}"] = BATCH[:, :, k].T
        file[f"#refs#/{k}"].attrs["MATLAB_class"] = np.bytes_("double")
    cells = [[file[f"#refs#/{k}"].ref] for k in range(5)]
    file.create_dataset("C", data=cells, dtype=h5py.ref_dtype)
    file["C"].attrs["MATLAB_class"] = np.bytes_("cell")
with open("cells-v73.mat", "r+b") as header:
    header.write(b"MATLAB 7.3 MAT-file")

scipy.io.savemat("octave-text.mat", {"H": BATCH})
SCRIPT = """
    load octave-text.mat; save_header_format_string("# Created by Octave");
    C = squeeze(num2cell(H, [1 2])); Z = H - 2i * H; mixed = {H(:, :, 1), Z(:, :, 2)};
    s.note = "# name: H\\n# type: scalar\\n5"; s.M = H(1:2, :, 1); D = 2 * eye(2); R = 1:2:6;
    S = sparse(2, 1, 7); uneven = {1, [1 2]}; grid = {1, 2; 3, 4}; words = ["ab"; "cd"];
    save octave-text.mat
    save -zip octave-zip.mat
    save -v7 octave-v7.mat
    save -v6 octave-v6.mat C mixed
    save -hdf5 octave.h5 C s
"""
subprocess.run(["octave", "--no-gui", "--norc", "--no-history", "--eval", SCRIPT], check=True)
