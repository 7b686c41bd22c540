"""``python -m estimators``: fit a model to a file."""

import argparse
import atexit
import csv
import gc
import sys
from collections.abc import Sequence
from typing import Any

from estimators.errors import InputError

_EPILOG = """\
models:
  cumulative_logit, cumulative_probit, cumulative_cloglog, cumulative_cauchit,
  adjacent_category, continuation_ratio, baseline_category, stereotype
associations:
  independence, uniform, category_exch, time_exch, rc, global_exch,
  {exchangeable,ar1,toeplitz,unstructured}_{restrictive,flexible},
  lipsitz_exchangeable, lipsitz_unstructured, parsons_uniform, parsons_ar1
covariances:
  sandwich, naive, mancl_derouen, kauermann_carroll, fay_graubard, morel,
  br_sandwich, parsons, first_term, fisher, printed
measures:
  odds_ratio, risk_difference, risk_ratio, mean_difference, win_probability
examples:
  python -m estimators trial.csv "pain ~ C(visit) * arm" --id patient --time visit \\
      --compare arm --by visit --anova --report trial.html
  python -m estimators wide.csv "pain ~ C(visit) + arm" --id patient --time visit --wide p1,p2,p3
  python -m estimators pupils.csv "score ~ arm" --id school,class
exit status:
  0 converged, 1 not converged, 2 bad input
"""


def _items(text: str) -> list[str]:
    return [item.strip() for item in next(csv.reader([text], skipinitialspace=True), [])]


def _assignment(text: str) -> tuple[str | None, list[str]]:
    """NAME=A,B as the name and the items; A,B has no name."""
    name, equals, values = text.partition("=")
    items = _items(values if equals else text)
    if not items:
        raise argparse.ArgumentTypeError(f"{text!r} gives no value")
    return name.strip() if equals else None, items


def _df(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


class _Last(argparse.Action):
    """Store a flag's value, and say so if that replaces another."""

    _is_given = False

    def __call__(self, parser: Any, namespace: Any, value: Any, flag: str | None = None) -> None:
        if self._is_given and getattr(namespace, self.dest) != value:
            print(f"Note: {flag} is given more than once; only the last counts.", file=sys.stderr)
        self._is_given = True
        setattr(namespace, self.dest, value)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m estimators",
        usage="%(prog)s file formula --id COLUMN [--time COLUMN] [options]",
        description="Fit a GEE to repeated or clustered ordinal or nominal responses.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.register("action", None, _Last)
    parser.add_argument("file", help="CSV, TSV, Parquet, Excel, SPSS, Stata, SAS or R file")
    parser.add_argument("formula", help='such as "y ~ C(time) + x"')
    repeated: dict[str, Any] = {"type": _assignment, "action": "append", "default": []}

    add = parser.add_argument_group("the data").add_argument
    add("--id", metavar="COLUMN", help="the subject or cluster; A,B if it takes several columns")
    add("--time", metavar="COLUMN", help="the visit; leave it out for clusters without visits")
    add("--categories", type=_items, metavar="A,B,C", help="the response's order, lowest first")
    add("--visits", type=_items, metavar="A,B,C", help="the visits' order")
    add("--na", **repeated, metavar="[COLUMN=]A,B", help="codes for missing; may be repeated")
    add("--wide", **repeated, metavar="[NAME=]A,B,C", help="a column per visit, in their order")
    add("--weights", metavar="COLUMN", help="sampling weights")
    add("--frequency", metavar="COLUMN", help="how many identical subjects each stands for")
    add("--encoding", help="of a text file; default: its byte-order mark, UTF-8, then cp1252")
    add("--decimal", choices=[".", ","], metavar="MARK", help="where the file leaves it open")
    add("--sheet", help="the Excel sheet, or the data frame of an R file")

    add = parser.add_argument_group("the model").add_argument
    add("--model", default="cumulative_logit")
    add("--descending", action="store_true", help="model the higher categories, such as y = 1")
    add("--association", help="default: uniform; time_exch if nominal; independence if no --time")
    add("--add", type=float, help="constant for the cells of sparse local odds ratio tables")
    add("--category-specific", type=_items, metavar="TERMS", help="a slope per cut")
    add("--cuts-by-visit", action="store_true", help="cut points for each visit")
    add("--cut-degree", type=int, metavar="N", help="cut points as a polynomial of this degree")
    add("--dropout", metavar="FORMULA", help='weight by a model for staying: "~ previous + arm"')
    add("--max-weight", type=float, metavar="W", help="cap the weights of --dropout")
    add("--bias-reduction", action="store_true", help="for small samples and separation")
    add("--cov-type", help="default: the method's own")
    add("--use-t", action=argparse.BooleanOptionalAction, help="t intervals, on N - P df")
    add("--df", type=_df, help="of tests and intervals: a number, or fay_graubard")
    add("--tol", type=float, default=1e-6)
    add("--max-iter", type=int, default=200, metavar="N")

    add = parser.add_argument_group("the output").add_argument
    add("--odds-ratios", action="store_true", help="show exp(slope) too")
    add("--anova", action="store_true", help="a Wald test of each term, of type III")
    add("--compare", metavar="VARIABLE", help="its levels against the first")
    add("--by", type=_items, action="extend", metavar="A,B", help="compare at each level of these")
    add("--measure", help="of the comparison; default: odds_ratio")
    add("--at", **repeated, metavar="VARIABLE=A,B", help="compare at these fixed values")
    add("--format", choices=["text", "csv", "json"], default="text")
    add("--report", metavar="FILE.html", help="also write a page with tests and figures")
    return parser


def spare_garbage_collection() -> None:
    """For a command's own process, in which imports and compiling make many objects that stay.

    By default, a tenth of a short run's time would go on searching them, at the exit too.
    """
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.id is None and not options.wide:
        parser.error("the following arguments are required: --id")
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="backslashreplace")
    from estimators.shell import run  # Imported here so that --help is quick.

    try:
        return run(options, _items(options.id or ""))
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 2
