"""What the build writes, without a browser."""

import json
import marshal
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import pumpcalc
from tools import CACHE, ROOT, BuildError
from tools.cache import cached, digest
from tools.environment import NODE
from tools.runtime import ZSTD
from tools.site import build
from tools.site.markup import integrity, json_script
from tools.site.page import Page


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def pins(name):
    return dict(
        re.findall(r"^([\w-]+)==(\S+)", (ROOT / f"requirements/{name}.txt").read_text(), re.MULTILINE)
    )


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    build(folder)
    return folder


def test_build_from_nothing_in_another_place_is_identical(dist, tmp_path):
    for name in ("core", "site", "tools", "requirements", "tests/cases", "docs"):
        shutil.copytree(ROOT / name, tmp_path / name, copy_function=shutil.copyfile)
    shutil.copyfile(ROOT / "pyproject.toml", tmp_path / "pyproject.toml")
    # Only what is downloaded is shared.
    shutil.copytree(CACHE / "wheels", tmp_path / ".cache/wheels")
    for name in ("pyodide", "ws", "pdfjs-dist", "esbuild-wasm"):
        shutil.copytree(ROOT / "node_modules" / name, tmp_path / "node_modules" / name)
    variables = {**os.environ, "PYTHONPATH": "core", "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    subprocess.run([sys.executable, "-m", "tools.site"], cwd=tmp_path, env=variables, check=True)
    first, second = contents(dist), contents(tmp_path / "dist")
    assert {path: digest(data) for path, data in first.items()} == {
        path: digest(data) for path, data in second.items()
    }


def test_assets_are_named_by_their_content(dist):
    assets = contents(dist / "assets")
    assert len(assets) > 10
    assert [path for path, data in assets.items() if f".{digest(data)}." not in path] == []


def test_addresses_are_relative_and_lead_to_files(dist):
    page = (dist / "index.html").read_text("utf-8")
    manifest = json.loads((dist / "manifest.webmanifest").read_text())
    addresses = re.findall(r'(?:href=|src=|"url":|"worker":)"([^"#?]+)', page)
    addresses += [icon["src"] for icon in manifest["icons"]]
    assert {"pumpcalc.html", "validation.html", "licences.html"} < set(addresses)
    assert [a for a in addresses if a.startswith("/") or not (dist / a).exists()] == []
    assert (dist / ".nojekyll").exists()


def test_service_worker_lists_every_file_that_the_site_needs(dist):
    listed = dict(re.findall(r'"([^"]+)": "(sha256-[^"]+)"', (dist / "sw.js").read_text()))
    unsaved = {"sw.js", "pumpcalc.html", ".nojekyll"}
    assert listed == {path: integrity(data) for path, data in contents(dist).items() if path not in unsaved}


@pytest.mark.parametrize("name", ["index.html", "pumpcalc.html", "licences.html", "validation.html"])
def test_policy_is_strict_and_comes_before_what_it_governs(dist, name):
    page = (dist / name).read_text("utf-8")
    match = re.search(r'"Content-Security-Policy" content="([^"]+)"', page)
    assert match[1].startswith("default-src 'none'")
    assert not re.search(r"'unsafe-|\*|https?:", match[1])
    assert not re.search("<script|<link|<style", page[: match.start()])


def test_every_shipped_package_has_its_notice(dist):
    headings = re.findall("<h2>(.*?)</h2>", (dist / "licences.html").read_text("utf-8"))
    found = {heading.lower().replace("_", "-") for heading in headings}
    assert found == {f"{name} {version}" for name, version in pins("browser").items()} | {
        "pyodide and python",
        f"pdf.js {json.loads((ROOT / 'package.json').read_bytes())['dependencies']['pdfjs-dist']}",
    }


# Symbols of what Pyodide's Makefile.envs links and its src/js vendors, by the name that the notices use.
WITHIN_PYODIDE = {
    "hiwire": "hiwire_new",
    "error-stack-parser": "ErrorStackParser",
    "stackframe": "StackFrame",
    "@arrowood.dev/socket": "startTls",
    "MiniLZ4": "MiniLZ4",
    "libc++abi": "__cxa_throw",
    "libffi": "ffi_call",
    "SQLite": "sqlite3_open",
    "liblzma": "lzma_code",
    "bzip2": "BZ2_",
    "Zstandard": "ZSTD_",
    "zlib": "inflateInit",
}


def test_notices_name_what_pyodide_holds(dist):
    shipped = b"".join(path.read_bytes() for path in dist.glob("assets/python/pyodide*"))
    notices = (dist / "licences.html").read_text("utf-8")
    assert [name for name, symbol in WITHIN_PYODIDE.items() if symbol.encode() not in shipped] == []
    assert [name for name in WITHIN_PYODIDE if name not in notices] == []


def test_browser_and_native_packages_are_the_same_versions():
    browser, native = pins("browser"), pins("build")
    del browser["micropip"]
    assert browser == {name: native[name] for name in browser}


def unpacked(content):
    expand = subprocess.run([*NODE, ZSTD, "--expand"], input=content, capture_output=True, check=True)
    return marshal.loads(expand.stdout)


def pack(dist, part):
    (path,) = dist.glob(f"assets/python/{part}.*")
    return unpacked(path.read_bytes())


def test_wheel_and_the_later_parts_are_the_whole_core(dist):
    (wheel,) = dist.glob(f"assets/python/pumpcalc-{pumpcalc.__version__}-*.whl")
    sources = {path.relative_to(ROOT / "core").as_posix() for path in ROOT.glob("core/**/*.py")}
    modules = unpacked(zipfile.ZipFile(wheel).read("pumpcalc.pack"))["modules"]
    drawings, pdf, *others = (pack(dist, p)["modules"] for p in ("drawings", "pdf", "logs", "files", "rest"))
    paths = [path for each in (modules, drawings, pdf, *others) for path, _code in each.values()]
    assert sorted(path for path in paths if path.startswith("pumpcalc/")) == sorted(sources)
    assert [name for name in modules if re.search("importers|batch|cli|pdfs|pictures", name)] == []
    assert [name for name in drawings if re.search(r"pdf\.|pdfs|playa", name)] == []
    assert "playa.document" in pdf and not pack(dist, "pdf")["data"]


def test_pictures_pdfs_and_workbooks_download_nothing_of_each_other(dist):
    parts = json.loads(re.search(r'"parts":(\{.*?\})', (dist / "index.html").read_text("utf-8"))[1])
    assert not {"pdf", "spreadsheets", "rest"} & set(parts["drawings"])
    assert not {"spreadsheets", "rest"} & set(parts["pdf"])
    assert not {"pdf", "drawings", "rest"} & set(parts["spreadsheets"])


def test_build_replaces_an_earlier_build_but_no_other_folder(dist, tmp_path):
    (tmp_path / "thesis.txt").write_text("years of work")
    with pytest.raises(BuildError, match="holds other files"):
        build(tmp_path)
    assert contents(tmp_path) == {"thesis.txt": b"years of work"}

    earlier = shutil.copytree(dist, tmp_path / "earlier")
    (earlier / "assets/stale.js").touch()
    build(earlier)
    assert contents(earlier).keys() == contents(dist).keys()


def test_data_cannot_end_its_script_element():
    value = {"text": "</script><!--<script>"}
    inside = re.fullmatch(r"<script [^>]*>([^<]*)</script>", json_script("data", value))[1]
    assert json.loads(inside) == value


def link(folder, **sources):
    """The source of each bundle in the order of publishing, and the paths that the page starts with."""
    (folder / "js/runtime").mkdir(parents=True)
    for name, source in {"runtime/engine": "", **sources}.items():
        (folder / f"js/{name}.js").write_text(source)
    published = {}

    def publish(path, source):
        published[path] = source
        return Path(path).stem.upper()

    return published, list(Page(folder, None).link(publish, lambda _path, address: address))


def test_what_is_imported_later_is_published_but_not_preloaded(tmp_path):
    published, first = link(
        tmp_path,
        main='import "./both.js"; import "./own.js"; await import("./later.js"); alert("./own.js");',
        later='import "./both.js"; import "./leaf.js";',
        **{name: f'console.log("in {name}");' for name in ("both", "own", "leaf")},
    )
    main, shared = first
    assert main == list(published)[-1] == "js/main.js"
    assert [name for name in ("both", "own", "leaf") if f"in {name}" in published[main]] == ["own"]
    assert "in both" in published[shared] and "in leaf" in published["js/later.js"]
    for text in ('import("LATER")', f'import"{Path(shared).stem.upper()}"', 'alert("./own.js")'):
        assert text in published[main]


def test_missing_export_stops_the_build(tmp_path):
    with pytest.raises(BuildError, match=r"No matching export.*gone"):
        link(tmp_path, main='import { gone } from "./other.js"; gone();', other="export const here = 1;")


def test_step_that_fails_is_not_cached(tmp_path, monkeypatch):
    monkeypatch.setattr("tools.cache.CACHE", tmp_path)

    def fail(folder):
        (folder / "half").touch()
        raise OSError

    with pytest.raises(OSError):
        cached("test", "key", fail)
    assert contents(cached("test", "key", lambda folder: (folder / "whole").touch())) == {"whole": b""}
    assert contents(cached("test", "key", fail)) == {"whole": b""}
