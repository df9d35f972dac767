"""Prints the seconds that echopype takes from a recording to NASC, on one thread and with no classification."""

import sys
import time

import dask
import echopype

dask.config.set(scheduler="synchronous")
path = sys.argv[1]
with open(path, "rb") as recording:
    is_ek60 = recording.read(8).endswith(b"CON0")

started = time.perf_counter()
data = echopype.open_raw(path, sonar_model="EK60" if is_ek60 else "EK80")
modes = {} if is_ek60 else {"waveform_mode": "CW", "encode_mode": "power"}
sv = echopype.calibrate.compute_Sv(data, **modes)
sv = echopype.consolidate.add_location(echopype.consolidate.add_depth(sv), data)
echopype.commongrid.compute_NASC(sv, range_bin="50m", dist_bin="1nmi").load()
print(time.perf_counter() - started)
