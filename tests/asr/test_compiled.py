import numba

from asr.compiled import compiled


def test_code_that_cannot_be_kept_on_disk_still_runs():
    source = {}
    exec("def twice(number): return 2 * number", source)
    twice = compiled("i8(i8)")(source["twice"])
    assert numba.extending.is_jitted(twice)
    assert twice(21) == 42
