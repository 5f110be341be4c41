#!/usr/bin/python3
"""How far inputs get: cmscheck's mutator beside stock libFuzzer on each document target.

Both get the starting documents alone, the same dictionary, the same objects and the same time.
"""

import tempfile
from pathlib import Path
from typing import Any

from fuzz_common import ROOT, fuzzer_in, parser_for, print_heading, print_row, side_by_side

EDITIONS = ["base", "functional-alias", "v20"]
TYPES = sorted(path.stem for path in (ROOT / "cases/documents/base").glob("*.xml") if "." not in path.stem)
DEFAULTS = {"domain": "example.org", "xui": "sip:user@example.org", "relay-code": "123456",
            "profile-index": "1"}


def write_starts(edition: str, document: str, folder: Path) -> None:
    folder.mkdir()
    for older in EDITIONS[:EDITIONS.index(edition) + 1]:
        for path in (ROOT / "cases/documents" / older).glob(f"{document}.*"):
            text = path.read_text()
            for name, value in {**DEFAULTS, "name": f"{document}-1.xml"}.items():
                text = text.replace("${" + name + "}", value)
            (folder / path.name).write_text(text)


def valid_per_second(summary: Any) -> float:
    return float(summary["schema_valid"] / summary["seconds"])


def cells(summary: Any) -> list[str]:
    rules = summary["rules"]
    when = "" if rules["missed"] else f" in {rules['seconds']:.1f} s"
    return [f"{summary['inputs']:,}", f"{summary['schema_valid'] / max(summary['inputs'], 1):.1%}",
            f"{valid_per_second(summary):.0f}", f"{rules['triggered']}/{rules['total']}{when}"]


def main() -> None:
    parser = parser_for(__doc__)
    parser.add_argument("--edition", action="append", choices=EDITIONS)
    parser.add_argument("--document", action="append", choices=TYPES)
    options = parser.parse_args()
    columns = ["schema-valid", "valid/s", "rules"]
    print_heading("edition", "document", "ours: inputs", *columns, "stock: inputs", *columns, "ratio")
    common = ["--seconds", options.seconds, "--seed", 1]
    for edition in options.edition or EDITIONS:
        for document in options.document or TYPES:
            with tempfile.TemporaryDirectory() as name:
                work = Path(name)
                write_starts(edition, document, work / "seeds")
                # The binary picks its target by the name that it is started by.
                stock = work / f"fuzz-{document}"
                stock.symlink_to(fuzzer_in(options.build, "stock-self"))
                got = side_by_side(
                    options.build, {"ours": fuzzer_in(options.build, stock.name), "stock": stock},
                    ["--edition", edition, "--seeds", work / "seeds", *common], work)
            ratio = valid_per_second(got["ours"]) / valid_per_second(got["stock"])
            print_row(edition, document, *cells(got["ours"]), *cells(got["stock"]), f"{ratio:.0f}")
            for summary in got.values():
                for finding in summary["findings"]:
                    print(f"FINDING: {finding['title']}\n{finding.get('input', '')}")


if __name__ == "__main__":
    main()
