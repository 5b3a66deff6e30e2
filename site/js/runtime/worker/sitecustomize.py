"""Import compiled modules from packs held in memory. Python runs this first, because of its name.

A pack is a marshalled dict, compressed with Zstandard. The packs of a build share out the standard library
and the third-party packages module by module, which zip archives cannot do for a package, and importing
from a dict spares zipimport's file reads and second unmarshalling. Only built-in and frozen modules can be
imported here.
"""

import _frozen_importlib
import _sre
import gc
import marshal
import os
import sys

import _zstd

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from types import CodeType, ModuleType
    from typing import Any

SITE_PACKAGES = f"/lib/python{sys.version_info.major}.{sys.version_info.minor}/site-packages"
#: Imported at the start by code that seldom goes on to use them. Each is run when it is first looked into.
DORMANT = ("bz2", "hmac", "ipaddress", "lzma", "platformdirs", "tarfile")


class PartMissing(BaseException):
    """A module is in a part that is not mounted; the argument names the part.

    Not an ImportError, nor even an Exception: code that treats a module as optional, or any failure as a
    damaged file, must not swallow it. `encodings` would remember the codec as unknown for good.
    """


class Folder:
    """Lists a packed package's modules for `pkgutil`, which is how the core finds its calculators."""

    def __init__(self, package: str) -> None:
        self.package = package

    def find_spec(self, name: str, target: object = None) -> None:
        """`Packs` has been asked already."""

    def iter_modules(self, prefix: str = "") -> list[tuple[str, bool]]:
        places = ((name.rpartition("."), path) for name, (path, _) in packs.modules.items())
        return [
            (prefix + own, path.endswith("/__init__.py"))
            for (parent, _, own), path in places
            if parent == self.package
        ]


class Packs:
    """The finder and loader of the mounted packs."""

    def __init__(self) -> None:
        self.modules: dict[str, tuple[str, bytes]] = {}  # name: (file name, marshalled code)
        self.elsewhere: dict[str, str] = {}  # name: the part that has it
        self.lazy: list[str] = []  # packages that calculators import when first used
        self.imported: list[str] = []
        self.generated: dict[str, bytes] = {}  # source that the library wrote: marshalled code
        self.patterns: dict[tuple[str | bytes, int], Any] = {}  # regular expression, flags: its program

    def mount(self, path: str) -> None:
        """Make the modules and data files of a pack available, and remove the pack's file."""
        with open(path, "rb") as file:
            pack = marshal.loads(_zstd.ZstdDecompressor().decompress(file.read()))
        os.remove(path)
        self.modules.update(pack["modules"])
        self.elsewhere.update(pack.get("elsewhere", {}))
        self.lazy += pack.get("lazy", [])
        self.generated.update(pack.get("generated", {}))
        self.patterns.update(pack.get("patterns", {}))
        for name, content in pack["data"].items():
            target = f"{SITE_PACKAGES}/{name}"
            os.makedirs(os.path.dirname(target), exist_ok=True)
            with open(target, "wb") as file:
                file.write(content)

    def find_spec(
        self, name: str, path: object = None, target: object = None
    ) -> "_frozen_importlib.ModuleSpec | None":
        if name not in self.modules and name not in self.elsewhere:
            return None
        spec = _frozen_importlib.ModuleSpec(name, self)  # type: ignore[arg-type]
        return spec if name in DORMANT else self._locate(spec)

    def _locate(self, spec: "_frozen_importlib.ModuleSpec") -> "_frozen_importlib.ModuleSpec":
        if spec.name not in self.modules:
            raise PartMissing(self.elsewhere[spec.name])
        spec.origin = f"{SITE_PACKAGES}/{self.modules[spec.name][0]}"
        spec.has_location = True
        if spec.origin.endswith("/__init__.py"):
            spec.submodule_search_locations = [folder := os.path.dirname(spec.origin)]
            sys.path_importer_cache[folder] = Folder(spec.name)
        return spec

    def create_module(self, spec: object) -> None:
        """Leave it to Python."""

    def exec_module(self, module: "ModuleType") -> None:
        if module.__name__ in DORMANT:
            vars(module)["__getattr__"] = lambda attribute: self._wake(module, attribute)
        else:
            self._run(module)

    def _wake(self, module: "ModuleType", attribute: str) -> object:
        if attribute == "__file__":  # `inspect` asks this of every module.
            raise AttributeError(attribute)
        scope = vars(module)
        spec = self._locate(scope["__spec__"])
        scope["__file__"] = spec.origin
        if spec.submodule_search_locations:
            scope.update(__path__=spec.submodule_search_locations, __package__=spec.name)
        del scope["__getattr__"]
        try:
            self._run(module)
        except PartMissing:
            self.exec_module(module)
            raise
        return getattr(module, attribute)

    def _run(self, module: "ModuleType") -> None:
        """Run a module. What the library would compile while the page starts, the build has compiled."""
        name, scope = module.__name__, vars(module)
        self.imported.append(name)
        if name == "dataclasses":
            scope["exec"] = lambda source, *scopes: exec(self._generate(source, "exec"), *scopes)
        elif name == "collections":  # for `namedtuple`
            scope["eval"] = lambda source, *scopes: eval(self._generate(source, "eval"), *scopes)
        exec(marshal.loads(self.modules[name][1]), scope)
        if name == "re._compiler":
            scope["compile"] = self._with_patterns(scope["compile"])

    def _generate(self, source: str, mode: str) -> "CodeType":
        if source not in self.generated:
            self.generated[source] = marshal.dumps(compile(source, "<string>", mode, dont_inherit=True))
        code: CodeType = marshal.loads(self.generated[source])
        return code

    def _with_patterns(self, slowly: "Callable[..., object]") -> "Callable[..., object]":
        def compile_pattern(pattern: str | bytes, flags: int = 0) -> object:
            program = self.patterns.get((pattern, flags))
            return _sre.compile(pattern, *program) if program else slowly(pattern, flags)

        return compile_pattern


gc.disable()  # The start makes little garbage; host.install() turns collection on again.
packs = Packs()
packs.mount("/start.pack")
sys.meta_path.insert(sys.meta_path.index(_frozen_importlib.FrozenImporter) + 1, packs)
