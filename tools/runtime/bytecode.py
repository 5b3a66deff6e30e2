"""Runs in Pyodide: compile a module to bytecode that is small and quick to import."""

import ast
import marshal
from types import CodeType

#: Pyodide builds the signatures of its proxies from docstrings and annotations.
AS_WRITTEN = ("_pyodide/", "pyodide/")
#: These never read the annotations of their own functions.
UNANNOTATED = ("pumpcalc/", "pint/", "flexcache/", "platformdirs/")
#: In a table of locations: the next eight instructions are on the same line, with no columns.
SAME_LINE = 0b1_1101_111


def module_name(path: str) -> str:
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def compiled(path: str, source: bytes) -> bytes:
    """The marshalled code, without docstrings or assertions."""
    tree = ast.parse(source, path)
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef) and path.startswith(UNANNOTATED):
            _drop_annotations(node)
        elif isinstance(node, ast.ClassDef) and any("dataclass" in ast.dump(d) for d in node.decorator_list):
            node.body += ast.parse("__doc__ = '-'").body  # or `dataclass` writes one from the signature
    code = compile(tree, path, "exec", dont_inherit=True, optimize=0 if path.startswith(AS_WRITTEN) else 2)
    return marshal.dumps(code if path.startswith("pumpcalc/") else _without_lines(code))


def _drop_annotations(function: ast.FunctionDef) -> None:
    function.returns = None
    for node in ast.iter_child_nodes(function.args):
        if isinstance(node, ast.arg):
            node.annotation = None


def _without_lines(code: CodeType) -> CodeType:
    """A traceback then gives a function's first line. The true lines are a sixth of the download."""
    eights, left = divmod(len(code.co_code) // 2, 8)
    table = [SAME_LINE, 0] * eights + ([SAME_LINE - 8 + left, 0] if left else [])
    constants = (_without_lines(each) if isinstance(each, CodeType) else each for each in code.co_consts)
    return code.replace(co_linetable=bytes(table), co_consts=tuple(constants))
