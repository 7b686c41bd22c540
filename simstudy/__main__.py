import os
import sys
from importlib.util import find_spec


def _runs_on_all_cores(words: list[str]) -> bool:
    """A guess from the arguments alone. A wrong one only wastes an idle core's second."""
    keys = {word.lstrip("+").partition("=")[0] for word in words}
    others = {"n_jobs", "dask", "submit", "status", "report", "data", "-h", "--help"}
    return bool(keys & {"scenario", "study", "sample-size"}) and not keys & others


if __name__ == "__main__":
    library = find_spec("estimators")
    if library and not library.submodule_search_locations:
        print(f"Error: {library.origin} hides the estimators package; rename it.", file=sys.stderr)
        raise SystemExit(2)

    from estimators.cli import spare_garbage_collection
    from simstudy.cli import main

    spare_garbage_collection()

    if not _runs_on_all_cores(sys.argv[1:]):
        raise SystemExit(main())

    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from simstudy.execute.engines import workers_in_advance

    with workers_in_advance():
        raise SystemExit(main())
