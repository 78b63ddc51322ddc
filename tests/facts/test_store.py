import polars as pl

from cregla.facts.store import Spill


def test_frames_come_back_alike_from_memory_and_from_disk():
    frames = [pl.DataFrame({"value": range(start, start + 100)}) for start in range(4)]
    spill = Spill(bytes_in_memory=2000)
    found = [spill.get(piece) for piece in [spill.put(frame) for frame in frames]]
    assert all(map(pl.DataFrame.equals, found, frames))
    assert [spill.get(piece) is spill.get(piece) for piece in range(4)] == [True, True, False, False]
